#include "core/batch/experiment/experiment.h"
#include "core/batch/external/heuristic_program.h"
#include "core/batch/report/result_tables.h"
#include "core/batch/run_spec.h"
#include "tests/support/samples.h"

namespace sokosmith::test {

class ExperimentTest : public QObject {
    Q_OBJECT

    static QString runsIn(std::string_view spec, const SolveOptions& shared = {}) {
        const io::RunSpecs specs = io::readRunSpec(spec, shared);
        std::vector<std::string> names;
        names.reserve(specs.runs.size());
        for (const io::RunSpec& run : specs.runs)
            names.push_back(io::runName(run.options, run.text));
        return specs.error.empty() ? joined(names) : QString::fromStdString(specs.error.english());
    }

    static io::ResultRow row(const char* run, int level, Status status, int moves,
                             std::uint64_t nodes) {
        io::ResultRow made{"a.sok",
                           level,
                           {},
                           Game::Sokoban,
                           run,
                           {.status = status,
                            .moves = moves,
                            .seconds = 1e-3 * static_cast<double>(nodes),
                            .counters = {nodes}}};
        made.boundMetric = Metric::Moves;
        return made;
    }

private slots:
    void aRunHasOptionsOfItsOwnAndSweepsLists() {
        QCOMPARE(runsIn("astar:manhattan weight=1,2.5  pruning = taboo"),
                 "astar:manhattan weight=1 pruning=taboo|astar:manhattan weight=2.5 pruning=taboo");
        QCOMPARE(runsIn("bfs,greedy avoid-contested"),
                 "bfs avoid-contested|greedy avoid-contested");
        QCOMPARE(runsIn("astar:(max(manhattan, boxes == 2)) * 2,zero weight=2"),
                 "astar:(max(manhattan, boxes == 2)) * 2 weight=2|astar:zero weight=2");
        QCOMPARE(runsIn("astar,bfs", {.pruning = Pruning::None, .weight = 3}),
                 "astar weight=3 pruning=none|bfs pruning=none");
        QCOMPARE(io::readRunSpec("astar weight=2", {.weight = 3}).runs.at(0).options.weight, 2);
        QVERIFY(runsIn("astar wieght=2").startsWith("A run has no option “wieght”"));
        QCOMPARE(runsIn("astar weight=two"), "weight takes a number from 0 to 1000, not “two”.");
        QCOMPARE(runsIn("bfs weight=2"), "bfs makes no use of weight.");
        QVERIFY(runsIn("astar:").contains("is no run") && runsIn("astra").contains("astra"));
    }

    void anExperimentIsReadAsItWasSaved() {
        io::Experiment saved{{"Title", "About"}, {"/work/levels/a.sok"}, "2-5"};
        const SolveOptions limits{.timeLimitSeconds = 0.5, .memoryLimitMib = 64};
        for (const io::RunSpec& spec :
             io::readRunSpec("idastar:zero recheck=5 table-size=0,7 seed=9 avoid-contested", limits)
                 .runs)
            saved.entries.push_back({spec.options});
        io::useHeuristicProgram(saved.entries[1].options, "./h");
        saved.entries.push_back(
            {limits, io::ExternalSolver{"class", "./solve", "/work/in", "qut"}});
        const std::string json = saved.toJson("/work/notes");
        const io::ReadExperiment read = io::readExperiment("\xef\xbb\xbf" + json, "/moved/notes");
        QCOMPARE(read.error.english(), "");
        QCOMPARE(read.experiment.toJson("/moved/notes"), json);
        QCOMPARE(joined(read.experiment.files), "/moved/levels/a.sok");
        QCOMPARE(joined(read.experiment.commands()), "./h|./solve");
        QCOMPARE(io::optionsJson(read.experiment.entries[0].options).dump(),
                 io::optionsJson(saved.entries[0].options).dump());
    }

    void aBadExperimentIsRefusedWithItsCause() {
        const auto errorOf = [](const std::string& rest, const std::string& version = "1") {
            return QString::fromStdString(
                io::readExperiment(
                    "{\"format\": \"Sokosmith experiment " + version + "\", " + rest + '}', {})
                    .error.english());
        };
        QCOMPARE(errorOf("\"runs\": [\"bfs\"]"), "");
        QVERIFY(errorOf("\"runs\": [\"bfs\"]", "2").contains("later version"));
        QVERIFY(errorOf("\"runs\": [\"bfs\"], \"timelimit\": 1").contains("“timelimit”"));
        QVERIFY(errorOf("\"runs\": [\"bfs\"], \"time_limit\": \"1\"").contains("“time_limit”"));
        QVERIFY(errorOf("\"runs\": []").contains("“runs”"));
        QVERIFY(errorOf("\"runs\": [\"bfs\"],").contains("JSON"));
    }

    void aRunThatTimesOutCannotLeadTheTotals() {
        std::vector<io::ResultRow> rows{
            row("quitter", 1, Status::Solved, 53, 10), row("steady", 1, Status::Solved, 52, 30),
            row("quitter", 2, Status::Timeout, 0, 900), row("steady", 2, Status::Solved, 9, 600)};
        rows[1].result.optimal = Metric::Moves;
        const io::Standings standings(rows);
        const io::Table totals = io::totalsTable(standings);
        QCOMPARE(joined(totals.rows.at(0)), "1|steady|2 of 2|0|0|30|0.0300");
        QCOMPARE(joined(totals.rows.at(1)), "2|quitter|1 of 2|1|1|10|0.0100");
        QVERIFY(io::comparisonTable(standings).rows.at(0).at(1).starts_with(
            "53 moves (1 too many), 10 nodes"));
    }

    void aLevelOfAOneLevelFileIsNamedByIt() {
        std::vector<io::ResultRow> rows(4, row("bfs", 1, Status::Solved, 1, 1));
        rows[0].file = "in/warehouse_03.txt";
        rows[2].level = 2;
        rows[3].file = "other/a.sok";
        rows[3].title = "50% & $more_";
        const io::Table table = io::measureTable(io::Standings(rows), io::Measure::Nodes);
        std::vector<std::string> names(table.rows.size());
        std::ranges::transform(table.rows, names.begin(),
                               [](const auto& cells) { return cells[0]; });
        QCOMPARE(joined(names), "warehouse_03|a.sok 1|a.sok 2|other/a.sok: 50% & $more_|total");
        QVERIFY(io::toLatex(table).find("50\\% \\& \\$more\\_ & 1 \\\\") != std::string::npos);
    }
};

SOKOSMITH_TEST(ExperimentTest)

} // namespace sokosmith::test

#include "experiment_test.moc"
