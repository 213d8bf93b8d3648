// Times a step in the lab's window on a large tree, and a formula against the heuristic that it
// names.

#include "core/solve/formula.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/app/gui/window_rig.h"
#include "tests/bench/window_timing.h"
#include "tests/support/huge_boards.h"
#include "widgets/common/appearance.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/lab_window.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>

namespace {

using namespace sokosmith;

void timeSteps(test::WindowRig& rig, const QString& algorithm, const QString& heuristic) {
    const auto& window = rig.find<ui::LabWindow>();
    auto& session = rig.find<ui::LabSession>();
    window.findChild<QComboBox*>("heuristic")->setCurrentText(heuristic);
    window.findChild<QComboBox*>("algorithm")->setCurrentText(algorithm);
    if (!QTest::qWaitFor([&] { return !session.isBusy(); }, 60'000) ||
        session.recording()->nodes.size() < 100'000)
        qFatal("The tree is too small");
    const Recording& recording = *session.recording();
    for (const std::size_t nodes : {std::size_t{100'000}, recording.nodes.size()}) {
        const int last = recording.nodes[nodes - 1].madeAt;
        session.playhead().jumpTo(last - 200);
        QTest::qWait(50);
        std::vector<double> times;
        for (int step = last - 199; step <= last; ++step)
            times.push_back(test::millisecondsFor([&] { session.playhead().jumpTo(step); }));
        test::report(qPrintable(QString("A step of %1 with %2 nodes").arg(algorithm).arg(nodes)),
                     times);
    }
}

void timeFormulas(const Board& board) {
    const auto secondsWith = [&](std::string heuristic) {
        const SolveOptions options{.algorithm = "astar",
                                   .heuristic = std::move(heuristic),
                                   .step = Step::Move,
                                   .expansionLimit = 200'000};
        double least = solve(board, options).seconds;
        for (int again = 0; again < 4; ++again)
            least = std::min(least, solve(board, options).seconds);
        return least;
    };
    for (const FormulaName& name : formulaNames(gameOf(board))) {
        if (findHeuristic(name.measure) == nullptr)
            continue;
        const double named = secondsWith(std::string(name.measure));
        std::printf("(%s): %.2f times the %.3f s of the heuristic\n", name.name.c_str(),
                    secondsWith("(" + name.name + ")") / named, named);
    }
}

} // namespace

int main(int argc, char** argv) {
    const test::BenchHome home;
    const QApplication application(argc, argv);
    ui::applyTheme(ui::Theme::light());
    timeFormulas(test::crowdedHall(14, 3));
    timeFormulas(test::scatteredAtoms(36, 12));
    test::WindowRig rig;
    rig.action("liveVerdict").setChecked(false);
    rig.open(test::crowdedHall(14, 3));
    rig.trigger("lab");
    for (const char* algorithm : {"bfs", "dfs", "astar", "idastar"})
        timeSteps(rig, algorithm, "zero");
}
