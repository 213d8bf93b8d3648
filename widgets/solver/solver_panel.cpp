#include "widgets/solver/solver_panel.h"

#include "widgets/board/board_view.h"
#include "widgets/common/action_button.h"
#include "widgets/common/options_form.h"
#include "widgets/common/status_label.h"
#include "widgets/shell/workspace.h"
#include "widgets/solver/bounds_view.h"
#include "widgets/solver/counters_view.h"
#include "widgets/solver/level_solver.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QSettings>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

/// `advanced` says whether the counters show.
QWidget* makeSearchReport(LevelSolver& solver, const QAbstractButton& advanced) {
    auto* report = new QWidget;
    auto* bounds = new BoundsView;
    auto* counters = new CountersView;
    auto* bestTitle = new StatusLabel("bestTitle");
    const Text title = [] { return SolverPanel::tr("Best position so far"); };
    bestTitle->report(title);
    auto* best = new BoardView;
    best->setObjectName("best");
    keepText(best, "accessibleName", title);
    best->setFocusPolicy(Qt::NoFocus);
    best->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    best->setMinimumSize(100, 100);
    auto* column = new QVBoxLayout(report);
    column->setContentsMargins({});
    column->addWidget(bounds);
    column->addWidget(counters);
    column->addWidget(bestTitle);
    column->addWidget(best, 1);
    column->addStretch();

    counters->setVisible(advanced.isChecked());
    QObject::connect(&advanced, &QAbstractButton::toggled, counters, &QWidget::setVisible);
    const auto clear = [=] {
        report->hide();
        bounds->clear();
        bounds->hide();
        bestTitle->hide();
        best->hide();
    };
    QObject::connect(&solver, &LevelSolver::cleared, report, clear);
    QObject::connect(
        &solver, &LevelSolver::progressed, report, [=, &solver](const Progress& progress) {
            if (progress.lowerBound) {
                bounds->add({progress.seconds, *progress.lowerBound, progress.upperBound},
                            solver.boundMetric());
                // A search that ends at once has no course to show.
                bounds->setVisible(bounds->samples().size() > 1);
            }
            counters->setCounters(progress.counters, progress.seconds, progress.memoryMib);
            report->show();
            if (!progress.best)
                return;
            best->setBoard(*progress.best);
            bestTitle->show();
            best->show();
        });
    QObject::connect(&solver, &LevelSolver::ended, report, [=](const SolveResult& result) {
        counters->setCounters(result.counters, result.seconds, result.peakMib);
        report->setVisible(result.status != Status::Invalid);
    });
    clear();
    return report;
}

} // namespace

SolverPanel::SolverPanel(Workspace& workspace, LevelSolver& solver, const QList<QAction*>& actions)
    : form_(new OptionsForm(OptionsForm::Use::OneSearch)) {
    auto* buttons = new QHBoxLayout;
    for (QAction* action : actions)
        buttons->addWidget(actionButton(action, QSizePolicy::Expanding));
    auto* busy = new QProgressBar;
    busy->setRange(0, 0);
    busy->setFixedHeight(4);
    busy->setTextVisible(false);
    busy->hide();
    auto* outcome = new StatusLabel("outcome");
    outcome->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* advanced = withText(new QToolButton, TR("Advanced"));
    advanced->setObjectName("solverAdvanced");
    keepText(advanced, "toolTip", TR("Show the search's options and counters"));
    advanced->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    advanced->setAutoRaise(true);
    advanced->setCheckable(true);
    advanced->setChecked(QSettings().value("solver/advanced").toBool());
    const auto unfold = [this, advanced](bool open) {
        advanced->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        form_->setVisible(open);
    };
    connect(advanced, &QToolButton::toggled, this, [unfold](bool open) {
        QSettings().setValue("solver/advanced", open);
        unfold(open);
    });

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addLayout(buttons);
    column->addWidget(busy);
    column->addWidget(outcome);
    column->addWidget(advanced);
    column->addWidget(form_);
    column->addWidget(makeSearchReport(solver, *advanced), 1);
    unfold(advanced->isChecked());
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setMinimumWidth(260);

    const auto followLevel = [this, &workspace, outcome] {
        if (const Level* level = workspace.level())
            form_->setGame(gameOf(level->board));
        outcome->report(TR("Solve searches this level and replays what it finds."));
    };
    connect(&solver, &LevelSolver::cleared, this, followLevel);
    connect(&solver, &LevelSolver::reported, outcome, &StatusLabel::report);
    connect(&solver, &LevelSolver::activityChanged, busy,
            [&solver, busy] { busy->setVisible(solver.isRunning() || solver.isPolishing()); });
    followLevel();
}

SolveOptions SolverPanel::options() const {
    return form_->options();
}

} // namespace sokosmith::ui
