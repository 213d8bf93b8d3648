#include "core/batch/load.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/game/transform.h"
#include "core/sokoban/deadlock/stuck.h"
#include "core/sokoban/deadlock/taboo.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"
#include "tests/support/shared.h"

#include <QFile>
#include <QRegularExpression>

#include <map>

namespace sokosmith::test {

class SharedRulesTest : public QObject {
    Q_OBJECT

    static Board firstBoard(const QString& relative) {
        return io::readFile(sharedPath(relative)).collection.levels.at(0).board;
    }

    static QString tabooMap(const sokoban::Board& board, sokoban::TabooRule rule) {
        const Grid<sokoban::Taboo> taboo = sokoban::tabooCells(board, rule);
        QStringList rows(board.rows());
        for (const Cell cell : board.cells())
            rows[cell.row] += board[cell].wall                      ? '#'
                              : taboo[cell] == sokoban::Taboo::None ? ' '
                                                                    : 'X';
        for (QString& row : rows)
            row.truncate(row.lastIndexOf('#') + 1);
        return rows.join('\n');
    }

    /// Checks each push against the taboo maps, and one in `stride` for deadlocks.
    static bool staysAlive(sokoban::Board board, const std::string& lurd, int stride) {
        const Grid<sokoban::Taboo> taboo = sokoban::tabooCells(board);
        Cell player = sokoban::findPlayer(board).value();
        int pushes = 0;
        for (const char mark : lurd) {
            const Direction direction = directionOf(mark).value();
            if (sokoban::pushStep(board, player, direction) == sokoban::StepKind::Push &&
                (taboo[step(player, direction)] != sokoban::Taboo::None ||
                 (pushes++ % stride == 0 && sokoban::hasDeadlock(board))))
                return false;
        }
        return true;
    }

    /// By the wording of JSoko's SolutionMetrics.txt, with each box numbered.
    static Counts countedApart(const Board& board, const std::string& lurd) {
        const auto matches = [text = QString::fromStdString(lurd)](const char* pattern) {
            return text.split(QRegularExpression(pattern)).size() - 1;
        };
        std::vector<Cell> boxes = pieceCells(board);
        Cell player = playerCell(board).value();
        std::vector<std::ptrdiff_t> pushed;
        for (const char move : lurd) {
            player = step(player, directionOf(move).value());
            if (const auto box = std::ranges::find(boxes, player); box != boxes.end()) {
                *box = step(player, directionOf(move).value());
                pushed.push_back(box - boxes.begin());
            }
        }
        const auto changes = std::unique(pushed.begin(), pushed.end()) - pushed.begin();
        return {{matches("."), matches("[LURD]"), matches("L+|U+|R+|D+"), changes,
                 matches("[LURD]+"), matches("(?i)l+|u+|r+|d+"), matches(".")}};
    }

private slots:
    void tabooMapsMatch() {
        SOKOSMITH_NEEDS_SHARED();
        QFile file(sharedPath("expected/taboo.txt"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QStringList maps = QString(file.readAll()).split("; ", Qt::SkipEmptyParts);
        QCOMPARE(maps.size(), 24);
        for (const QString& map : maps) {
            const QStringList heading = map.section('\n', 0, 0).split(' ');
            const Board board = trimmed(firstBoard("levels/warehouses/" + heading[0]));
            QCOMPARE(tabooMap(std::get<sokoban::Board>(board), heading[1] == "dead"
                                                                   ? sokoban::TabooRule::Dead
                                                                   : sokoban::TabooRule::Corners),
                     map.mid(map.indexOf('\n') + 1).split('\n', Qt::SkipEmptyParts).join('\n'));
        }
    }

    void badInputsSayWhy() {
        SOKOSMITH_NEEDS_SHARED();
        const std::map<QString, QString> causes{{"two-players", "(1, 3) and (3, 2)"},
                                                {"no-player", "player is missing"},
                                                {"spare-box", "4 boxes and 3 goals"},
                                                {"gap-in-wall", "(5, 3)"}};
        for (const auto& [stem, cause] : causes) {
            const auto why = whyInvalid(firstBoard("inputs/" + stem + ".sok"));
            QVERIFY2(QString::fromStdString(why.value().english()).contains(cause),
                     qPrintable(stem));
        }
        QVERIFY(findProblems(firstBoard("inputs/ornament-boxes.sok")).empty());
    }

    void knownSolutionsReplayAndAreNeverMarked() {
        SOKOSMITH_NEEDS_SHARED();
        // Every position takes minutes.
        const int stride = qEnvironmentVariableIsSet("SOKOSMITH_THOROUGH") ? 1 : 40;
        std::map<QString, Collection> sets;
        const QList<QStringList> rows = sharedTable("expected/known-solutions.tsv");
        QCOMPARE(rows.size(), 970);
        for (const QStringList& row : rows) {
            if (!sets.contains(row[0]))
                sets[row[0]] = io::readFile(sharedPath("levels/" + row[0] + ".sok")).collection;
            const Board& board = sets[row[0]].levels.at(row[1].toInt() - 1).board;
            const Replay played = replay(board, row[2].toStdString());
            QVERIFY2(played.solved, qPrintable(row[0] + ' ' + row[1]));
            QVERIFY2(countsOf(played.lurd) == countedApart(board, played.lurd),
                     qPrintable(row[0] + ' ' + row[1]));
            QVERIFY2(staysAlive(std::get<sokoban::Board>(board), played.lurd, stride),
                     qPrintable(row[0] + ' ' + row[1]));
        }
    }
};

SOKOSMITH_TEST(SharedRulesTest)

} // namespace sokosmith::test

#include "shared_rules_test.moc"
