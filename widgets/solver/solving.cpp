#include "widgets/solver/solving.h"

#include "core/solve/registry.h"
#include "widgets/board/board_view.h"
#include "widgets/common/message_text.h"
#include "widgets/common/move_range.h"
#include "widgets/common/status_label.h"
#include "widgets/document/jobs/job_queue.h"
#include "widgets/shell/playback.h"
#include "widgets/shell/workspace.h"
#include "widgets/solver/heat_map.h"
#include "widgets/solver/level_solver.h"
#include "widgets/solver/live_verdict.h"
#include "widgets/solver/solver_panel.h"

#include <QAction>
#include <QCoreApplication>
#include <QMainWindow>
#include <QMenu>

namespace sokosmith::ui {
namespace {

/// The Solve menu's actions, and when each applies.
class Solving : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Solving)

public:
    explicit Solving(Workspace& workspace);

private:
    QAction* addOptimize(Metric metric, const ActionSpec& spec);
    void optimize(const Shortening& task);
    void optimizeRange();
    void showPanel();
    void solveAll();
    void cancel();
    /// The solution that is being replayed, or else the verdict's; empty where there is none.
    std::string solutionInHand() const;
    void enableActions();

    Workspace& workspace_;
    LevelSolver* solver_;
    SolverPanel* panel_ = nullptr;
    QAction* solve_;
    QAction* solveAll_;
    QAction* cancel_;
    QAction* optimizePushes_;
    QAction* optimizeMoves_;
    QAction* optimizeRange_;
    std::array<QAction*, 2> optimizeBoxes_{};
};

Solving::Solving(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), solver_(new LevelSolver(workspace)),
      solve_(
          workspace.addAction(Menu::Solve, {"solve", TR("&Solve"),
                                            TR("Search this level with the solver panel's options"),
                                            "solve", Qt::Key_F6, true})),
      solveAll_(workspace.addAction(
          Menu::Solve, {"solveAll", TR("Solve &All Levels"),
                        TR("Search each level of this collection that has no working solution"), "",
                        Qt::CTRL | Qt::Key_F6})),
      cancel_(workspace.addAction(Menu::Solve, {"cancelSolve", TR("&Cancel"), TR("Stop searching"),
                                                "stop", Qt::SHIFT | Qt::Key_F6})) {
    workspace.addSeparator(Menu::Solve);
    optimizePushes_ =
        addOptimize(Metric::Pushes, {"optimizePushes", TR("Optimize &Pushes"),
                                     TR("Shorten the solution by pushes"), "optimize"});
    optimizeMoves_ = addOptimize(Metric::Moves, {"optimizeMoves", TR("Optimize &Moves"),
                                                 TR("Shorten the solution by moves")});
    QMenu* more = workspace.addSubmenu(Menu::Solve, TR("Optimize Otherwise"));
    const auto addMore = [&](const char* name, const Text& text, std::function<void()> act) {
        QAction* action = withText(more->addAction(QString()), text);
        action->setObjectName(name);
        keepText(action, "toolTip", TR("The other counts break ties"));
        connect(action, &QAction::triggered, this, std::move(act));
        return action;
    };
    optimizeBoxes_ = {addMore("optimizeBoxLines", TR("Box Lines"),
                              [this] {
                                  optimize({solutionInHand(), Metric::BoxLines});
                              }),
                      addMore("optimizeBoxChanges", TR("Box Changes"), [this] {
                          optimize({solutionInHand(), Metric::BoxChanges});
                      })};
    optimizeRange_ = addMore("optimizeRange", TR("Moves in a Range…"), [this] { optimizeRange(); });
    workspace.addSeparator(Menu::Solve);
    addHeatMap(workspace, *solver_);
    panel_ = new SolverPanel(workspace, *solver_, {solve_, cancel_});
    workspace.addDock("solver", TR("Solver"), panel_, DockPlace::Right);

    connect(solve_, &QAction::triggered, this, [this] {
        showPanel();
        solver_->solve(panel_->options());
    });
    connect(solveAll_, &QAction::triggered, this, &Solving::solveAll);
    connect(cancel_, &QAction::triggered, this, &Solving::cancel);
    connect(solver_, &LevelSolver::activityChanged, this, &Solving::enableActions);
    connect(&workspace.jobs(), &JobQueue::changed, this, &Solving::enableActions);
    connect(&workspace, &Workspace::boardChanged, this, &Solving::enableActions);
    connect(&workspace, &Workspace::verdictChanged, this, &Solving::enableActions);
    connect(&workspace, &Workspace::playbackChanged, this, &Solving::enableActions);
    enableActions();
}

QAction* Solving::addOptimize(Metric metric, const ActionSpec& spec) {
    QAction* action = workspace_.addAction(Menu::Solve, spec);
    connect(action, &QAction::triggered, this, [this, metric] {
        optimize({solutionInHand(), metric});
    });
    return action;
}

void Solving::optimize(const Shortening& task) {
    showPanel();
    solver_->optimize(task, panel_->options());
}

void Solving::optimizeRange() {
    const std::string moves = solutionInHand();
    const auto length = static_cast<int>(moves.size());
    askForMoves(workspace_.window(), 1, length, length, [this, moves](int first, int last) {
        if (workspace_.level() && solutionInHand() == moves)
            optimize({moves,
                      Metric::Moves,
                      {},
                      static_cast<std::size_t>(first - 1),
                      static_cast<std::size_t>(last)});
    });
}

void Solving::showPanel() {
    Workspace::revealDock(*panel_);
    workspace_.boardView().setFocus();
}

void Solving::solveAll() {
    const SolveOptions options = panel_->options();
    Document& document = *workspace_.document();
    if (const Message fault = checkOptions(options); !fault.empty())
        workspace_.showError(messageText(fault));
    else
        workspace_.jobs().add({document.displayName(), options}, document, document.ids());
}

void Solving::cancel() {
    if (solver_->isRunning() || solver_->isPolishing())
        solver_->cancel();
    else
        workspace_.jobs().pauseAll();
}

std::string Solving::solutionInHand() const {
    if (const Playback* playback = workspace_.playback(); playback && playback->solution())
        return *playback->solution();
    return workspace_.document()->verdict(workspace_.levelId()).solution;
}

void Solving::enableActions() {
    const Level* level = workspace_.level();
    solve_->setEnabled(level && !(solver_->isRunning() && solver_->isHere()));
    solveAll_->setEnabled(level && !workspace_.jobs().worksOn(workspace_.document()));
    cancel_->setEnabled(solver_->isRunning() || solver_->isPolishing() ||
                        workspace_.jobs().isBusy());
    optimizeMoves_->setEnabled(solve_->isEnabled() && !solutionInHand().empty());
    optimizePushes_->setEnabled(optimizeMoves_->isEnabled() &&
                                traitsOf(gameOf(level->board)).hasPushes);
    optimizeRange_->setEnabled(optimizeMoves_->isEnabled());
    for (QAction* action : optimizeBoxes_)
        action->setEnabled(optimizePushes_->isEnabled());
}

void showVerdict(StatusLabel& label, const Workspace& workspace, bool searching) {
    if (!workspace.level()) {
        label.report({});
        return;
    }
    const Verdict verdict = workspace.document()->verdict(workspace.levelId());
    QString text = verdictText(verdict, gameOf(workspace.level()->board));
    if (verdict.optimal)
        text = Solving::tr("%1, the fewest").arg(text);
    else if (searching && verdict.kind == Verdict::Kind::Unknown)
        text += QChar(0x2026);
    const IdeaVerdict idea = workspace.document()->ideaVerdict(workspace.levelId());
    if (const QString fate = ideaText(idea); !fate.isEmpty())
        text += " · " + fate;
    label.report(text, verdictTone(verdict, idea));
    label.setToolTip(verdict.keptFrom.value_or("").isEmpty()
                         ? Solving::tr("Whether this level can be solved as it stands")
                         : Solving::tr("Proved earlier, by Sokosmith %1").arg(*verdict.keptFrom));
}

} // namespace

void installSolver(Workspace& workspace) {
    new Solving(workspace);
}

void installVerdict(Workspace& workspace) {
    auto* verdict = new LiveVerdict(workspace);
    QAction* live = workspace.addSwitch(
        Menu::Solve,
        {"liveVerdict", [] { return Solving::tr("&Live Verdict"); },
         [] { return Solving::tr("Search in the background after each edit"); }},
        "solver/liveVerdict", true);
    verdict->setEnabled(live->isChecked());
    QObject::connect(live, &QAction::toggled, verdict, &LiveVerdict::setEnabled);

    auto* label = new StatusLabel("verdict");
    label->setWordWrap(false);
    label->setContentsMargins(8, 0, 8, 0);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    workspace.addStatusWidget(label);
    const auto update = [=, &workspace] { showVerdict(*label, workspace, verdict->isSearching()); };
    QObject::connect(&workspace, &Workspace::verdictChanged, label, update);
    QObject::connect(verdict, &LiveVerdict::searchingChanged, label, update);
    inEachLanguage(label, update);
}

} // namespace sokosmith::ui
