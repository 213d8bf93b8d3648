#include "widgets/lab/audit_page.h"

#include "core/game/weights.h"
#include "widgets/board/board_view.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"
#include "widgets/document/searches.h"
#include "widgets/lab/audit_plot.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QMainWindow>
#include <QPushButton>

#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr double auditSeconds = 20;

QString estimateText(double estimate) {
    return std::isinf(estimate) ? QStringLiteral(u"∞") : QLocale().toString(estimate, 'g', 12);
}

QString extentText(const Audit& audit) {
    const QString counts =
        (audit.complete
             ? AuditPage::tr("The whole state space. Positions: %1, of which %2 can be solved.")
             : AuditPage::tr(
                   "A part of the state space. Positions: %1, of which %2 have a known cost."))
            .arg(countText(audit.positions), countText(audit.compared));
    const std::optional<double> share = audit.informedness();
    return counts + ' ' + AuditPage::tr("True cost: %1.").arg(metricText(audit.metric)) +
           (share
                ? ' ' + AuditPage::tr("The estimates come to %1% of it.").arg(qRound(100 * *share))
                : "");
}

QString admissibleText(const Audit& audit) {
    if (const auto& example = audit.counterexample)
        return AuditPage::tr("Not admissible: one estimate is %1 where the true cost is %2.")
            .arg(estimateText(example->estimate), countText(example->cost));
    return audit.admissible ? AuditPage::tr("Admissible on this level: it never overestimates.")
                            : AuditPage::tr("No overestimate was found, which proves nothing.");
}

QString consistentText(const Audit& audit) {
    if (const auto& step = audit.inconsistency)
        return AuditPage::tr(
                   "Not consistent: a step that costs %1 takes the estimate from %2 to %3.")
            .arg(countText(step->stepCost), estimateText(step->estimateBefore),
                 estimateText(step->estimateAfter));
    if (!audit.consistent)
        return AuditPage::tr("No inconsistent step was found, which proves nothing.");
    return *audit.consistent
               ? AuditPage::tr("Consistent on this level: no step lowers it by more than it costs.")
               : AuditPage::tr("Not consistent, since it overestimates.");
}

Tone toneOfProof(std::optional<bool> holds) {
    return !holds ? Tone::Warning : *holds ? Tone::Good : Tone::Danger;
}

} // namespace

AuditPage::AuditPage(Workspace& workspace)
    : workspace_(workspace), start_(withText(new QPushButton(icon("check"), {}), TR("&Audit"))),
      stop_(withText(new QPushButton(icon("stop"), {}), TR("&Stop"))),
      open_(withText(new QPushButton, TR("&Open as a Level"))),
      extent_(new StatusLabel("auditExtent")), admissible_(new StatusLabel("admissible")),
      consistent_(new StatusLabel("consistent")), example_(new StatusLabel("auditExample")),
      plot_(new AuditPlot) {
    start_->setObjectName("audit");
    open_->setObjectName("openCounterexample");
    keepText(stop_, "toolTip", TR("Judge by the positions so far"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(start_);
    buttons->addWidget(stop_);
    buttons->addStretch();
    auto* findings = new QVBoxLayout;
    findings->addLayout(buttons);
    for (StatusLabel* label : {extent_, admissible_, consistent_, example_})
        findings->addWidget(label);
    for (BoardView*& board : boards_) {
        board = new BoardView;
        board->showCoordinates();
        board->setFocusPolicy(Qt::NoFocus);
        board->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        findings->addWidget(board, 100);
    }
    findings->addWidget(open_);
    findings->addStretch(1);
    auto* row = new QHBoxLayout(this);
    row->addLayout(findings, 2);
    row->addWidget(plot_, 3);
    for (QPushButton* button : {start_, stop_, open_})
        button->setAutoDefault(false);

    connect(start_, &QPushButton::clicked, this, &AuditPage::start);
    connect(stop_, &QPushButton::clicked, &job_, &Job::cancel);
    connect(open_, &QPushButton::clicked, this, &AuditPage::openExample);
    connect(plot_, &AuditPlot::chosen, this, [this](const Audit::Tally::value_type& dot) {
        showBoards({dot.second.example});
        example_->report(
            [values = dot.first, positions = dot.second.positions] {
                return tr("Positions with the estimate %1 and the true cost %2: %3. This is one.")
                    .arg(estimateText(values.second), countText(values.first),
                         countText(positions));
            },
            Tone::Info);
    });
    connect(&job_, &Job::runningChanged, this, &AuditPage::enableButtons);
    connect(&job_, &Job::failed, this,
            [this](const QString& reason) { extent_->report(reason, Tone::Danger); });
    setOptions({});
}

void AuditPage::setOptions(const SolveOptions& options) {
    job_.abandon();
    options_ = options;
    extent_->report(options.heuristic.empty()
                        ? TR("Choose an algorithm that uses a heuristic, such as astar.")
                        : TR("Audit works out the true cost of every position, and compares the "
                             "heuristic with it."));
    admissible_->report({});
    consistent_->report({});
    plot_->setTally({});
    showBoards({});
    enableButtons();
}

void AuditPage::enableButtons() {
    start_->setEnabled(!job_.isRunning() && !options_.heuristic.empty() &&
                       workspace_.level() != nullptr);
    stop_->setEnabled(job_.isRunning());
}

void AuditPage::start() {
    setOptions(SolveOptions(options_));
    const Level& level = *workspace_.level();
    if (const auto fault =
            options_.optimal == Metric::Cost ? whyWeightsMisfit(level) : std::nullopt)
        return showAudit({*fault});
    SolveOptions options = options_;
    options.pruning = Pruning::None;
    options.timeLimitSeconds = auditSeconds;
    options.memoryLimitMib = backgroundOptions(auditSeconds).memoryLimitMib;
    extent_->report(TR("Exploring the state space…"), Tone::Info);
    job_.start([this, board = level.board, options](const JobContext& context) {
        context.post([this, found = audit(board, options, context.stop)] { showAudit(found); });
    });
}

void AuditPage::showAudit(const Audit& audit) {
    if (!audit.error.empty())
        return extent_->report([error = audit.error] { return itemText(error); }, Tone::Danger);
    const auto kept = std::make_shared<const Audit>(audit);
    extent_->report([kept] { return extentText(*kept); });
    admissible_->report([kept] { return admissibleText(*kept); }, toneOfProof(audit.admissible));
    consistent_->report([kept] { return consistentText(*kept); }, toneOfProof(audit.consistent));
    plot_->setTally(audit.tally);
    if (audit.counterexample)
        showBoards({audit.counterexample->board});
    else if (audit.inconsistency)
        showBoards({audit.inconsistency->before, audit.inconsistency->after});
}

void AuditPage::showBoards(const std::vector<Board>& boards) {
    for (std::size_t at = 0; at < boards_.size(); ++at) {
        boards_[at]->setBoard(at < boards.size() ? boards[at] : Board());
        boards_[at]->setVisible(at < boards.size());
    }
    open_->setVisible(!boards.empty());
    example_->report({});
}

void AuditPage::openExample() {
    Collection example{{}, {{tr("Counterexample").toStdString(), boards_[0]->shownBoard()}}};
    workspace_.addDocument(std::make_unique<Document>(std::move(example)));
    workspace_.window().raise();
    workspace_.window().activateWindow();
}

} // namespace sokosmith::ui
