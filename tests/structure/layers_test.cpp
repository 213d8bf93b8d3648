// Holds the source to the shape that docs/architecture.md describes.
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <set>

namespace sokosmith::test {
namespace {

/// The folders in one folder, from the lowest layer up. "*" is every other one.
using Layers = QList<QStringList>;

const Layers gameLayers{{"rules"},
                        {"model"},
                        {"deadlock", "heuristics"},
                        {"space", "repair", "two_way"},
                        {"solver", "optimal", "optimizer"}};

const QHash<QString, Layers> layersIn{
    {"", {{"core"}, {"widgets"}, {"app"}}},
    {"app", {{"cli", "gui", "plugin", "python"}}},
    {"core",
     {{"base", "grid"},
      {"search"},
      {"sokoban", "sokobond"},
      {"game"},
      {"solve"},
      {"design", "formats"},
      {"import"},
      {"api", "batch"}}},
    {"core/sokoban", gameLayers},
    {"core/sokobond", gameLayers},
    {"widgets", {{"common"}, {"board"}, {"document"}, {"shell"}, {"*"}}},
};

qsizetype layerOf(const Layers& layers, const QString& folder) {
    for (qsizetype layer = 0; layer < layers.size(); ++layer)
        if (layers[layer].contains(folder) || layers[layer].contains("*"))
            return layer;
    return -1;
}

/// Where two paths part, the included one must lie in a lower layer.
bool mayInclude(const QString& file, const QString& header) {
    const QStringList from = file.split('/');
    const QStringList to = header.split('/');
    const qsizetype depth = std::ranges::mismatch(from, to).in1 - from.begin();
    const auto layers = layersIn.find(from.first(depth).join('/'));
    if (layers == layersIn.end())
        return true;
    const qsizetype lower = layerOf(*layers, to[depth]);
    return lower >= 0 && lower < layerOf(*layers, from[depth]);
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

    const QDir root_{SOKOSMITH_SOURCE_DIR};
    QMap<QString, QString> sources_; ///< By their paths from the root.

    QStringList filesWith(const QString& text, const QString& outside) const {
        const QRegularExpression inText(text);
        const QRegularExpression inPath(outside);
        QStringList files;
        for (auto source = sources_.begin(); source != sources_.end(); ++source)
            if (source->contains(inText) && !source.key().contains(inPath))
                files << source.key();
        return files;
    }

private slots:
    void initTestCase() {
        for (const char* top : {"app", "core", "widgets"}) {
            for (QDirIterator files(root_.filePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                sources_[root_.relativeFilePath(file.fileName())] = file.readAll();
            }
        }
        QVERIFY(sources_.contains("core/game/rules.h"));
    }

    void theRuleKnowsAWrongArrow() {
        QVERIFY(mayInclude("core/solve/a.cpp", "core/search/b.h"));
        QVERIFY(mayInclude("widgets/solver/compare/a.cpp", "widgets/solver/b.h"));
        QVERIFY(!mayInclude("core/search/a.cpp", "core/game/b.h"));
        QVERIFY(!mayInclude("core/formats/a.cpp", "core/design/b.h"));
        QVERIFY(!mayInclude("core/formats/a.cpp", "widgets/common/b.h"));
        QVERIFY(!mayInclude("core/formats/a.cpp", "core/unlisted/b.h"));
        QVERIFY(!mayInclude("core/sokoban/rules/a.cpp", "core/sokoban/model/b.h"));
        QVERIFY(!mayInclude("widgets/play/a.cpp", "widgets/solver/b.h"));
        QVERIFY(!mayInclude("widgets/board/a.cpp", "widgets/document/b.h"));
    }

    void everyIncludePointsDown() {
        const QRegularExpression include("#include \"([^\"]+/[^\"]+)\"");
        QStringList wrong;
        for (auto source = sources_.begin(); source != sources_.end(); ++source)
            for (const QRegularExpressionMatch& match : include.globalMatch(*source))
                if (!mayInclude(source.key(), match.captured(1)))
                    wrong << source.key() + " includes " + match.captured(1);
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
    }

    /// A folder counts as including what any file below it includes.
    void noTwoFoldersIncludeEachOther() {
        const QRegularExpression include("#include \"([^\"]+/[^\"]+)\"");
        std::set<std::pair<QString, QString>> arrows;
        for (auto source = sources_.begin(); source != sources_.end(); ++source)
            for (const QRegularExpressionMatch& match : include.globalMatch(*source)) {
                const QStringList from = QFileInfo(source.key()).path().split('/');
                const QStringList to = QFileInfo(match.captured(1)).path().split('/');
                const qsizetype depth = std::ranges::mismatch(from, to).in1 - from.begin() + 1;
                if (from != to)
                    arrows.insert({from.mid(0, depth).join('/'), to.mid(0, depth).join('/')});
            }
        QVERIFY(arrows.contains({"core/formats", "core/formats/text"}));
        for (const auto& [from, to] : arrows)
            QVERIFY2(!arrows.contains({to, from}), qPrintable(from + " and " + to));
    }

    void inCoreOnlyBatchesUseQt() {
        QCOMPARE(filesWith("#include <Q", "^(app|widgets|core/batch)/").join(' '), "");
    }

    void oneFolderCallsTheOperatingSystem() {
        const QString systemHeader =
            "#include "
            "<(csignal|sys/.*|(?!immintrin|muParser|gif_lib|iconv|uchardet/"
            "|utf8proc|archive|zlib|q|sokosmith/"
            "|absl/|pybind11/)[^>]*\\.h)>";
        const QString folders = "^(core/base/os|app/plugin/windows)/";
        QCOMPARE(filesWith(systemHeader + "|\"/(proc|sys)/", folders).join(' '), "");
        QVERIFY(filesWith(systemHeader, "^$").contains("core/base/os/posix.cpp"));
    }

    void fewFilesKnowAGameByName() {
        const QStringList files =
            filesWith("Game::Soko|sokob(an|ond)::", "^core/game/|/sokob(an|ond)/");
        QVERIFY2(!files.isEmpty() && files.size() <= 12, qPrintable(files.join('\n')));
    }

    void testFoldersMirrorSourceFolders() {
        for (const char* top : {"tests/app", "tests/core", "tests/widgets"})
            for (const QString& folder :
                 QDir(root_.filePath(top)).entryList(QDir::Dirs | QDir::NoDotAndDotDot))
                QVERIFY2(root_.exists(QString(top).mid(6) + '/' + folder), qPrintable(folder));
    }
};

SOKOSMITH_TEST(LayersTest)

} // namespace sokosmith::test

#include "layers_test.moc"
