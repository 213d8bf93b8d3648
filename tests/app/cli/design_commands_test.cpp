#include "core/batch/load.h"
#include "core/game/replay.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace sokosmith::test {

class DesignCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QList<QJsonObject> lines_; ///< Of the last call.

    int call(const QString& words) {
        QProcess program;
        program.setWorkingDirectory(folder_.path());
        program.start(SOKOSMITH_CLI, QProcess::splitCommand(words));
        program.waitForFinished(-1);
        lines_.clear();
        while (program.canReadLine())
            lines_ << QJsonDocument::fromJson(program.readLine()).object();
        return program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1;
    }

    void put(const QString& name, const QByteArray& bytes) {
        QFile file(folder_.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    }

    std::vector<Level> saved(const QString& name) {
        return io::readFile(folder_.filePath(name)).collection.levels;
    }

private slots:
    void initTestCase() {
        put("a.sok", "Roomy\n\n######\n#@$ .#\n#    #\n######\n\nShort\n\n#####\n#@$.#\n#####\n");
        put("b.sok", "Barred\n\n#######\n#@$ #.#\n#######\n\nTurned\n\n#####\n#.$@#\n#####\n");
    }

    void mustsAreJudgedAndFound() {
        put("m.sok", "########\n#   #  #\n#@$ * .#\n#   #  #\n########\nMust: box 2,4 moves\nMust: "
                     "be fair\n");
        QCOMPARE(call("analyze m.sok --json"), 0);
        QCOMPARE(lines_.at(0)["musts"][0]["holds"], QJsonValue(true));
        QVERIFY(lines_.at(0)["musts"][1]["holds"].isNull());
        QCOMPARE(call("analyze m.sok --json --must \"at least 40 pushes\""), 0);
        const QJsonValue cooked = lines_.at(0)["musts"][0];
        QCOMPARE(cooked["holds"], QJsonValue(false));
        QVERIFY(replay(saved("m.sok").at(0).board, cooked["cook"].toString().toStdString()).solved);
        QCOMPARE(call("analyze m.sok --json --find-musts"), 0);
        QCOMPARE(lines_.at(0)["musts"][0]["must"].toString(), "box 2,4 moves");
        QCOMPARE(call("analyze m.sok --must nonsense"), 2);
    }

    void aLevelIsMadeHarderByAnEditAndByBreeding() {
        put("c.sok", "######\n#    #\n#@$. #\n#    #\n######\n");
        QCOMPARE(call("analyze c.sok --harder --json"), 0);
        QVERIFY(lines_.at(0)["harder"][0]["length"].toInt() >
                lines_.at(0)["fewest_pushes"].toInt());
        QVERIFY(lines_.at(0)["difficulty_fitted"].toBool());
        QCOMPARE(call("generate --from c.sok --count 1 --json"), 0);
        QVERIFY(lines_.at(0)["pushes"].toInt() > 1);
        QCOMPARE(call("generate --from b.sok --level 1"), 1);
        QCOMPARE(call("generate --from c.sok --pieces 3"), 2);
    }

    void analyzeReportsOrExplains() {
        QCOMPARE(call("analyze a.sok b.sok --level 1 --what-if --idle --json"), 1);
        QCOMPARE(lines_.size(), 2);
        const QJsonObject roomy = lines_[0];
        QCOMPARE(roomy["fewest_pushes"].toInt(), 2);
        QCOMPARE(roomy["idle"]["edits"].toArray().size(), 4);
        QVERIFY(!roomy["what_if"].toArray().isEmpty());
        const QJsonObject barred = lines_[1];
        QCOMPARE(barred["status"].toString(), "unsolvable");
        QCOMPARE(barred["explanation"]["pieces"][0].toArray(), QJsonArray({1, 2}));
        QCOMPARE(barred["fixes"][0]["edit"].toString(), "remove-wall");
    }

    void aResumedRunSavesTheSameSortedTightLevels() {
        const QString words = "analyze a.sok --tighten --sort --resume r.jsonl --output ";
        QCOMPARE(call(words + "first.sok"), 0);
        QCOMPARE(call(words + "second.sok"), 0);
        const std::vector<Level> levels = saved("first.sok");
        QVERIFY(saved("second.sok") == levels);
        const Level& roomy = levels.at(1);
        QCOMPARE(roomy.title, "Roomy");
        QVERIFY(std::get<sokoban::Board>(roomy.board)[Cell({2, 2})].wall);
        QVERIFY(replay(roomy.board, roomy.solutions.at(0).moves).solved);
    }

    void duplicatesAreFoundAcrossFiles() {
        QCOMPARE(call("analyze a.sok b.sok --duplicates --json"), 0);
        QCOMPARE(lines_.size(), 1);
        QCOMPARE(lines_.at(0)["duplicates"][1]["title"].toString(), "Turned");
    }

    void generatedLevelsAreSavedWithTheirSolutions() {
        for (const QString end : {"sokoban --output new.sok", "sokobond --output new.bond"}) {
            QCOMPARE(call("generate --count 2 --difficulty easy --json --game " + end), 0);
            const std::vector<Level> levels = saved(end.section(' ', -1));
            QCOMPARE(levels.size(), 2U);
            QVERIFY(replay(levels[1].board, levels[1].solutions.at(0).moves).solved);
            QVERIFY(
                replay(levels[1].board, lines_.at(1)["solution"].toString().toStdString()).solved);
        }
    }

    void generatedLevelsHaveTheAtomsAndModifiersAskedFor() {
        QCOMPARE(call("generate --game sokobond --count 1 --difficulty easy --atoms h,O,H "
                      "--modifiers rotator --json --output asked.bond"),
                 0);
        const auto board = std::get<sokobond::Board>(saved("asked.bond").at(0).board);
        QStringList symbols;
        for (const sokobond::Atom& atom : board.atoms)
            symbols << QString::fromStdString(atom.element.symbol);
        symbols.sort();
        QCOMPARE(symbols.join(' '), "H H O");
        QVERIFY(!board.corners.empty());
        for (const sokobond::Corner& corner : board.corners)
            QCOMPARE(corner.modifier, sokobond::Modifier::Rotator);
    }

    void badCallsAreRefused() {
        for (const char* words :
             {"generate --size 9", "generate --size 2x2", "generate --lock 1,1",
              "generate --atoms H,H", "generate --game sokobond --atoms H,Xe",
              "generate --game sokobond --atoms H,H,Xe",
              "generate --game sokobond --modifiers mirror", "analyze a.sok --sort"})
            QCOMPARE(call(words), 2);
    }
};

SOKOSMITH_TEST(DesignCommandsTest)

} // namespace sokosmith::test

#include "design_commands_test.moc"
