#include "core/batch/playtest.h"
#include "core/formats/formats.h"
#include "core/game/audience.h"
#include "core/import/read.h"
#include "tests/support/private_pack.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/desk.h"
#include "widgets/export/pack/difficulty_curve.h"
#include "widgets/export/pack/overview_window.h"
#include "widgets/play/play_session.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

namespace sokosmith::test {

class PackTest : public QObject {
    Q_OBJECT

    static void openPack(Desk& desk, bool withPrivate) {
        const Collection pack = io::readBytes(packText(withPrivate).toStdString()).collection;
        desk.open(pack.levels).setNotes(pack.notes);
    }

    /// What the export gives in each of its formats, with these switches on.
    static QStringList exportsOf(const QString& action, bool withPrivate,
                                 const QStringList& switches = {}) {
        Desk desk({corridorLevel});
        openPack(desk, withPrivate);
        QStringList outputs;
        for (int format = 0, count = 1; format < count; ++format) {
            desk.use(action);
            const QMainWindow& window = desk.window;
            if (auto* scope = window.findChild<QComboBox*>("scope"))
                scope->setCurrentIndex(1);
            if (auto* formats = window.findChild<QComboBox*>("format")) {
                count = formats->count();
                formats->setCurrentIndex(format);
            }
            for (const QString& name : switches + QStringList{"caption"})
                if (auto* box = window.findChild<QCheckBox*>(name))
                    box->setChecked(true);
            outputs << withoutStamps(desk.exported());
        }
        return outputs;
    }

    static QString linesOf(const Desk& desk, const QString& list) {
        QStringList lines;
        for (const QListWidgetItem* item :
             desk.find<QListWidget>(list).findItems({}, Qt::MatchContains))
            lines << item->text().replace('\n', ": ");
        return lines.join('|');
    }

    static void clickLine(const Desk& desk, const QString& name, int row) {
        auto& list = desk.find<QListWidget>(name);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.item(row)).center());
    }

    static QString titlesOf(const Desk& desk) {
        QString titles;
        for (int row = 0; row < desk.document().levelCount(); ++row)
            titles += desk.document().titleAt(row);
        return titles;
    }

private slots:
    void nothingPrivateGoesOut_data() {
        QTest::addColumn<QString>("action");
        for (const char* action : {"exportLevels", "exportSolutions", "exportPicture", "exportFilm",
                                   "exportPage", "exportSheet"})
            QTest::newRow(action) << action;
    }

    /// A picture cannot be searched for a word, so each file must be that of a pack with no secret.
    void nothingPrivateGoesOut() {
        QFETCH(QString, action);
        const QStringList outputs = exportsOf(action, true);
        QVERIFY(outputs == exportsOf(action, false));
        QVERIFY(outputs.filter("secret").isEmpty());
        QVERIFY(!outputs.first().isEmpty());
        QVERIFY(outputs != exportsOf(action, true, {"withDrafts", "withEmails"}) ||
                action == "exportSolutions" || action == "exportFilm");
    }

    void eachSwitchLetsOutItsOwnPart() {
        const QMap<QString, QString> parts{{"withDrafts", "secret draft"},
                                           {"withNotes", "To do: a secret"},
                                           {"withMusts", "box 2,2 moves"},
                                           {"withEmails", "secret4@example.co.uk"}};
        for (const QString& name : parts.keys()) {
            const QString page = exportsOf("exportPage", true, {name}).first();
            QVERIFY(page.contains("Mind the wall.") && page.contains("Welcome."));
            for (const QString& other : parts.keys())
                QCOMPARE(page.contains(parts[other]), other == name);
        }
        QCOMPARE(io::readBytes(exportsOf("exportLevels", true, parts.keys()).first().toStdString())
                     .collection,
                 io::readBytes(packText(true).toStdString()).collection);
    }

    void anExportTakesTheSelection() {
        const Desk desk({corridorLevel, hallLevel, corneredLevel});
        desk.workspace.setSelectedLevels({desk.document().idAt(0), desk.document().idAt(2)});
        desk.use("exportLevels");
        const Collection read = io::readBytes(desk.exported().toStdString()).collection;
        QCOMPARE(read.levels.size(), 2U);
        QVERIFY(read.levels[1].board == boardOf(corneredLevel));
    }

    void theExportListsFindingsAndAClickLeadsThere() {
        Desk desk({corridorLevel});
        desk.open({{"A", boardOf(pairLevel)},
                   {"B", boardOf(corridorLevel), {{"Must: the player visits 1,1"}}},
                   {"C", boardOf(corneredLevel), {{"Draft: yes"}}}});
        desk.use("exportPage");
        QTRY_COMPARE_WITH_TIMEOUT(desk.label("exportFlawsSummary"),
                                  "Findings: 1. Click one to go there.", 60'000);
        QCOMPARE(desk.label("note"), "Drafts left out: 1");
        desk.find<QCheckBox>("withDrafts").click();
        QTRY_VERIFY(linesOf(desk, "exportFlawsList").endsWith("|#3 C: It cannot be solved."));
        QVERIFY(linesOf(desk, "exportFlawsList").startsWith("#2 B: It is cooked"));
        clickLine(desk, "exportFlawsList", 0);
        QCOMPARE(desk.level().title, "B");
        QCOMPARE(ui::PlaySession::of(desk.workspace).timeline().moves(), "RR");
    }

    void theOverviewSortsReordersAndFollowsEdits() {
        Desk desk({corridorLevel});
        desk.open({{"A", boardOf("#########\n#@$    .#\n#########\n")},
                   {"B", boardOf(corneredLevel)},
                   {"C", boardOf(corridorLevel)}});
        desk.use("packOverview");
        QTRY_COMPARE(linesOf(desk, "flawsList"), "#2 B: It cannot be solved.");
        QTRY_COMPARE(desk.find<ui::DifficultyCurve>().chart().series.front().points.size(), 2);
        desk.find<QComboBox>("overviewOrder").setCurrentText("Pushes");
        QCOMPARE(titlesOf(desk), "ABC");
        desk.find<QPushButton>("keepOrder").click();
        QCOMPARE(titlesOf(desk), "CAB");

        auto& grid = desk.find<QListView>("overviewGrid");
        QAbstractItemModel& model = *grid.model();
        const std::unique_ptr<QMimeData> dragged(model.mimeData({model.index(2, 0)}));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, 0, 0, {}));
        QCOMPARE(titlesOf(desk), "BCA");

        QTest::mouseClick(grid.viewport(), Qt::LeftButton, {},
                          grid.visualRect(model.index(0, 0)).center());
        desk.find<QPushButton>("overviewDraft").click();
        QVERIFY(isDraft(desk.document().levelAt(0)));
        QTRY_COMPARE(desk.label("flawsSummary"), "The check found nothing.");
        desk.document().setBoard(desk.document().idAt(2), boardOf(corridorLevel), {});
        QTRY_COMPARE(linesOf(desk, "flawsList"), "#3 A: It is the same as level 2.");
    }

    void pastedResultsGoToTheirLevels() {
        Desk desk({corridorLevel});
        desk.open({{"A", boardOf(pairLevel)},
                   {"B", boardOf(corridorLevel), {{"Must: at least 3 moves"}}}});
        const auto heading = [](const char* level, const QString& title) {
            const io::PageKey key = io::pageKeyOf(boardOf(level));
            return QString::fromStdString("Level " + key.id + '/' + key.turn + ": ") + title;
        };
        QGuiApplication::clipboard()->setText(
            "Sokosmith results 1\nTester: <b>Bo #00ff\n" + heading(corridorLevel, "1. Old") +
            "\nAttempts: 1\nSolved: RR.\n" + heading(pairLevel, "2. A") +
            "\nAttempts: 4\nTried: dr.\n" + heading(hallLevel, "3. Gone") +
            "\nAttempts: 1\nTried: r.\nEnd of results");
        desk.use("packOverview");
        for (int time = 0; time < 2; ++time)
            desk.find<QPushButton>("pasteResults").click();
        QCOMPARE(desk.document().undoStack().count(), 1);
        QVERIFY(desk.label("pastedResults").endsWith("no such board now: 3. Gone"));
        QTRY_VERIFY(linesOf(desk, "testersList")
                        .endsWith("|#1 A: <b>Bo #00ff gave up at move 2. Attempts: 4"));
        QVERIFY(linesOf(desk, "testersList").startsWith("#2 B: <b>Bo #00ff cooked it"));
        clickLine(desk, "testersList", 1);
        QCOMPARE(desk.level().title, "A");
        QCOMPARE(ui::PlaySession::of(desk.workspace).timeline().moves(), "dr");
        const Collection saved = io::readBytes(desk.bytes().toStdString()).collection;
        QCOMPARE(saved.levels[0].solutions, desk.level().solutions);
    }
};

SOKOSMITH_TEST(PackTest)

} // namespace sokosmith::test

#include "pack_test.moc"
