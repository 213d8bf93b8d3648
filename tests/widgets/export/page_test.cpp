#include "core/game/problem.h"
#include "core/game/replay.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/screenshots.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/export/film.h"
#include "widgets/export/page.h"

#include <QBuffer>
#include <QImageReader>
#include <QProcess>
#include <QTemporaryDir>

#include <numeric>
#include <random>

namespace sokosmith::test {

class PageTest : public QObject {
    Q_OBJECT

    /// As walker.js writes it. In a walk `z` is undo and `!` restart.
    static QString endingOf(const Board& level, const QString& walk) {
        std::string moves;
        for (const QChar mark : walk) {
            if (mark == '!' || mark == 'z')
                moves.resize(mark == '!' || moves.empty() ? 0 : moves.size() - 1);
            else if (!replay(level, moves).solved)
                moves = replay(level, moves.append(1, mark.toLatin1())).lurd;
        }
        const Replay played = replay(level, moves);
        const auto named = [](Cell cell) {
            return QStringLiteral("%1,%2").arg(cell.row).arg(cell.column);
        };
        QStringList cells;
        QStringList bonds;
        for (const Cell piece : pieceCells(played.board))
            cells << named(piece);
        if (const auto* atoms = std::get_if<sokobond::Board>(&played.board))
            for (const sokobond::Bond& bond : atoms->bonds)
                bonds << QStringList(bond.order, named(bond.first + bond.second));
        else
            cells << named(playerCell(played.board).value());
        cells.sort();
        bonds.sort();
        return QStringList{QString::fromStdString(moves), cells.join(' '), bonds.join(' '),
                           played.solved ? "true" : "false"}
            .join('|');
    }

    static QStringList play(QByteArray html, const QStringList& walks) {
        QFile walker(SOKOSMITH_SOURCE_DIR "/tests/widgets/export/walker.js");
        const QTemporaryDir folder;
        QFile page(folder.filePath("page.html"));
        if (!walker.open(QIODevice::ReadOnly) || !page.open(QIODevice::WriteOnly))
            return {};
        page.write(html.replace(
            "</body>", "<script id=walks type=application/json>[\"" + walks.join("\",\"").toUtf8() +
                           "\"]</script><script>" + walker.readAll() + "</script></body>"));
        page.close();
        QProcess browser;
        // Chromium's sandbox refuses to run as root, as tests in a container do. It opens only this
        // page.
        browser.start("chromium",
                      {"--headless", "--no-sandbox", "--disable-gpu",
                       "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
                       "--user-data-dir=" + folder.filePath("profile"), "--dump-dom",
                       "file://" + page.fileName()});
        if (!browser.waitForFinished(300'000))
            qWarning("chromium: %s", qPrintable(browser.errorString()));
        return QString::fromUtf8(browser.readAllStandardOutput())
            .section("<body>BEGIN\n", 1)
            .section("\nEND", 0, 0)
            .split('\n');
    }

private slots:
    void randomWalksEndAsTheyDoInCore() {
        Collection collection;
        QStringList walks;
        QStringList expected;
        std::mt19937 random(15); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        int modified = 0;
        for (int seed = 0; seed < 700; ++seed) {
            const Board board =
                seed % 7 == 0 ? Board(randomSokoban(seed)) : Board(randomSokobond(seed, 6, 7));
            if (whyInvalid(board))
                continue;
            collection.levels.push_back({.board = board});
            QString walk;
            for (int step = 0; step < 60; ++step)
                walk += random() % 90 == 0 ? '!' : "urdlurdlurdlz"[random() % 13];
            walks << walk;
            expected << endingOf(board, walk);
            const auto* atoms = std::get_if<sokobond::Board>(&board);
            if (atoms && !atoms->corners.empty()) {
                sokobond::Board without = *atoms;
                without.corners.clear();
                modified += endingOf(without, walk) != expected.last();
            }
        }
        QVERIFY2(modified > 30, "too few walks meet a modifier");
        const std::string hostile = "</script><img src=x><b>@DATA@ <!--";
        collection.notes.setValue("Collection", hostile);
        collection.levels.back().title = hostile;
        collection.levels.back().notes.lines = {hostile};
        expected << QString::fromStdString(hostile).toHtmlEscaped();

        std::vector<int> rows(collection.levels.size());
        std::iota(rows.begin(), rows.end(), 0);
        ui::Page page = ui::Page::of(collection, rows);
        const QStringList shown = play(page.toHtml(), walks);
        page.skin = inventedSkin(1);
        QCOMPARE(play(page.toHtml(), walks), shown);
        QCOMPARE(shown.size(), expected.size());
        for (int level = 0; level < shown.size(); ++level)
            QCOMPARE(shown[level], expected[level]);
    }

    void anAnimationShowsEachMoveAndAStoryboardEachPart() {
        for (const auto& [text, moves] :
             {std::pair(corridorLevel, "udRR"), std::pair(pairLevel, "durr")}) {
            const Level level{.board = boardOf(text)};
            QByteArray bytes = ui::renderAnimation(level, moves, {}, 20);
            QBuffer buffer(&bytes);
            QImageReader reader(&buffer, "gif");
            QList<QImage> frames;
            for (QImage frame; reader.read(&frame);)
                frames << frame.copy();
            QVERIFY(frames.size() >= 5);
            QVERIFY(frames.first() != frames.last());
            // Two moves that undo each other bring back the first picture, so no frame leaves a
            // trace.
            QVERIFY(frames.count(frames.first()) >= 2);
            QVERIFY(!QImage::fromData(
                         ui::renderStoryboard(level, moves, {}, ui::PictureFormat::Png, 20, 4))
                         .isNull());
        }
        QCOMPARE(ui::storyboardCuts(boardOf(corridorLevel), "RudR"), std::vector({0, 1, 4}));
        QCOMPARE(ui::storyboardCuts(boardOf(pairLevel), "drur"), std::vector({0, 4}));
    }
};

SOKOSMITH_TEST(PageTest)

} // namespace sokosmith::test

#include "page_test.moc"
