#include "widgets/library/jobs_window.h"

#include "widgets/common/appearance.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"
#include "widgets/common/tables.h"
#include "widgets/library/library.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QMainWindow>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableView>

namespace sokosmith::ui {
namespace {

enum class JobScope : std::uint8_t { Collection, Selection, Library };

constexpr std::array<std::optional<Metric>, 5> jobKinds{std::nullopt, Metric::Pushes, Metric::Moves,
                                                        Metric::BoxLines, Metric::BoxChanges};

QString jobKindText(std::optional<Metric> optimizes) {
    const std::array texts{JobsWindow::tr("Solve"), JobsWindow::tr("Optimize pushes"),
                           JobsWindow::tr("Optimize moves"), JobsWindow::tr("Optimize box lines"),
                           JobsWindow::tr("Optimize box changes")};
    return texts[(std::ranges::find(jobKinds, optimizes) - jobKinds.begin()) % std::ssize(texts)];
}

/// In a game without pushes, every job counts moves.
Metric metricOfTask(const QueuedJob& job, int task) {
    return job.plan.metricFor((*job.tasks)[task].level.board);
}

QString countsLine(const QueuedJob& job, int task, const std::optional<Counts>& counts) {
    if (!counts)
        return {};
    const Count first = firstCountIn(metricOfTask(job, task));
    const QString length = lengthText(gameOf((*job.tasks)[task].level.board),
                                      static_cast<int>((*counts)[Count::Moves]),
                                      static_cast<int>((*counts)[Count::Pushes]));
    return first > Count::Pushes
               ? QStringLiteral("%1: %2; %3")
                     .arg(countName(first), QString::number((*counts)[first]), length)
               : length;
}

bool hasGained(const QueuedJob& job, int task) {
    const TaskResult& result = job.results[task];
    return result.after && (!result.before || rankIn(metricOfTask(job, task), *result.after) <
                                                  rankIn(metricOfTask(job, task), *result.before));
}

TextTable::Cell outcomeCell(const QueuedJob& job, int task) {
    const TaskResult& result = job.results[task];
    const Theme& theme = currentTheme();
    const QString proof = result.optimal ? " · " + JobsWindow::tr("proved the best") : QString();
    if (hasGained(job, task))
        return {(result.before ? gainText(metricOfTask(job, task), *result.after, *result.before)
                               : statusText(Status::Solved)) +
                    proof,
                theme.color(Tone::Good)};
    if (result.passes == 0)
        return {};
    if (const Verdict none{.kind = Verdict::Kind::Unsolvable, .contested = result.contested};
        result.status == Status::Unsolvable)
        return {verdictText(none, gameOf((*job.tasks)[task].level.board)),
                theme.color(verdictTone(none))};
    if (result.after && result.status != Status::Failed)
        return {(job.plan.metric() ? JobsWindow::tr("No gain") : JobsWindow::tr("Solved before")) +
                proof};
    if (job.plan.optimizes && result.status == Status::GaveUp)
        return {JobsWindow::tr("No solution to start from"), theme.color(Tone::Warning)};
    return {statusText(result.status), theme.color(statusTone(result.status))};
}

Text stateOfJob(const JobQueue& queue, const QueuedJob& job) {
    return [isFinished = job.isFinished(), isPaused = job.isPaused,
            isRunning = queue.isRunning(job.id),
            left = std::ranges::count(job.results, true, &TaskResult::isLeft)] {
        if (isFinished)
            return JobsWindow::tr("Finished");
        return (isPaused    ? JobsWindow::tr("Paused, with %1 left")
                : isRunning ? JobsWindow::tr("Running, with %1 left")
                            : JobsWindow::tr("Waiting, with %1 left"))
            .arg(left);
    };
}

QPushButton* jobButton(const char* name) {
    auto* button = new QPushButton;
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

} // namespace

QString jobTitle(const JobPlan& plan) {
    return QStringLiteral("%1: %2").arg(jobKindText(plan.optimizes), plan.name);
}

QString jobSummary(const QueuedJob& job) {
    int solved = 0;
    int unsolvable = 0;
    int gained = 0;
    std::array<Counts, 2> totals; // Before and after, of the levels that had a solution before.
    for (int task = 0; task < std::ssize(job.results); ++task) {
        const TaskResult& result = job.results[task];
        solved += result.after.has_value();
        unsolvable += result.status == Status::Unsolvable;
        gained += hasGained(job, task);
        for (std::size_t kind = 0; result.before && result.after && kind < countKinds; ++kind) {
            totals[0].values[kind] += result.before->values[kind];
            totals[1].values[kind] += result.after->values[kind];
        }
    }
    const auto levels = static_cast<int>(job.results.size());
    if (!job.plan.optimizes)
        return JobsWindow::tr("Solved: %1. Unsolvable: %2. Undecided or not valid: %3.")
            .arg(solved)
            .arg(unsolvable)
            .arg(levels - solved - unsolvable);
    const QString text = JobsWindow::tr("Improved: %1 of %2.").arg(gained).arg(levels);
    return gained == 0 ? text
                       : text + ' ' +
                             JobsWindow::tr("In all %1.")
                                 .arg(gainText(*job.plan.optimizes, totals[1], totals[0]));
}

JobsWindow::JobsWindow(Workspace& workspace)
    : QDialog(&workspace.window(), Qt::Window), workspace_(workspace), queue_(workspace.jobs()),
      list_(new QTableView), results_(new QTableView), pause_(jobButton("pauseJob")),
      remove_(withText(jobButton("removeJob"), TR("Remove"))),
      summary_(new StatusLabel("jobSummary")) {
    setObjectName("jobsWindow");
    keepText(this, "windowTitle", TR("Jobs"));
    keepText(remove_, "toolTip", TR("What the job has found is kept"));
    addJobList();
    addResults();
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(pause_);
    buttons->addWidget(remove_);
    buttons->addStretch();
    auto* jobs = new QHBoxLayout;
    jobs->addWidget(list_, 1);
    jobs->addLayout(buttons);
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeStarter());
    column->addLayout(jobs, 1);
    column->addWidget(results_, 3);
    column->addWidget(summary_);
    resize(1000, 620);

    connect(&workspace, &QObject::destroyed, this, &QObject::deleteLater);
    connect(pause_, &QPushButton::clicked, this,
            [this] { queue_.setPaused(shown_.id, !shown_.isPaused); });
    connect(remove_, &QPushButton::clicked, this, [this] { queue_.remove(QString(shown_.id)); });
    tick_.setSingleShot(true);
    tick_.setInterval(250);
    connect(&tick_, &QTimer::timeout, this, &JobsWindow::refresh);
    connect(&queue_, &JobQueue::changed, this, &JobsWindow::refresh);
    connect(&queue_, &JobQueue::progressed, this, [this] {
        if (!tick_.isActive())
            tick_.start();
    });
    onLanguageChange(this, [this] { refresh(); });
}

QBoxLayout* JobsWindow::makeStarter() {
    auto* kind = new QComboBox;
    kind->setObjectName("jobKind");
    keepText(kind, "accessibleName", TR("What to do"));
    for (const std::optional<Metric> optimizes : jobKinds)
        addChoice(kind, [optimizes] { return jobKindText(optimizes); }, {});
    auto* scope = new QComboBox;
    scope->setObjectName("jobScope");
    keepText(scope, "accessibleName", TR("Levels"));
    for (const Text& text :
         {TR("This collection"), TR("The selected levels"), TR("The whole library")})
        addChoice(scope, text, {});
    auto* seconds = new QSpinBox;
    seconds->setObjectName("jobSeconds");
    seconds->setRange(1, 86'400);
    seconds->setValue(10);
    keepText(seconds, "toolTip", [] {
        return tr("A level that uses it all gets %1 times as much in a second pass")
            .arg(TaskResult::secondPassFactor);
    });
    QPushButton* start = withText(jobButton("startJob"), TR("Start"));
    auto* row = new QHBoxLayout;
    row->addWidget(kind);
    row->addWidget(scope);
    row->addWidget(captionFor(seconds, TR("Seconds for each level")));
    row->addWidget(seconds);
    row->addWidget(start);
    row->addStretch();
    connect(start, &QPushButton::clicked, this, [=, this] {
        JobPlan plan{tr("Library"),
                     {.timeLimitSeconds = static_cast<double>(seconds->value())},
                     jobKinds[kind->currentIndex()]};
        const auto levels = static_cast<JobScope>(scope->currentIndex());
        if (levels == JobScope::Library ? Library::roots().isEmpty() : !workspace_.level())
            return summary_->report(
                levels == JobScope::Library
                    ? TR("The library is empty. File ▸ Library adds folders to it.")
                    : TR("Open or draw a level first."),
                Tone::Warning);
        if (levels == JobScope::Library) {
            queue_.add(plan, workspace_.findChild<Library*>()->lister());
        } else {
            Document& document = *workspace_.document();
            plan.name = document.displayName();
            queue_.add(plan, document,
                       levels == JobScope::Collection ? document.ids()
                                                      : workspace_.selectedLevels());
        }
        choose(queue_.jobs().front().id);
    });
    return row;
}

void JobsWindow::addJobList() {
    const auto column = [this](const Text& heading, std::size_t at) {
        return TextTable::Column{
            heading, [this, at](int row) { return TextTable::Cell{rows_[row].second[at]()}; }};
    };
    listModel_ = new TextTable({column(TR("Job"), 0), column(TR("State"), 1)}, this);
    list_->setObjectName("jobList");
    keepText(list_, "accessibleName", TR("Jobs"));
    list_->setModel(listModel_);
    styleAsList(*list_);
    list_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid() && rows_[current.row()].first != shown_.id) {
                    shown_.id = rows_[current.row()].first;
                    tick_.start(0);
                }
            });
}

void JobsWindow::addResults() {
    const auto counts = [this](const Text& heading, std::optional<Counts> TaskResult::*when) {
        return TextTable::Column{
            heading, [this, when](int row) {
                const QString text = countsLine(shown_, row, shown_.results[row].*when);
                const bool isGuess =
                    when == &TaskResult::after && shown_.results[row].contested && !text.isEmpty();
                return TextTable::Cell{isGuess ? tr("%1, with a contested bond").arg(text) : text};
            }};
    };
    resultsModel_ = new TextTable(
        {{TR("Level"), [this](int row) { return TextTable::Cell{(*shown_.tasks)[row].title}; }},
         {TR("File"), [this](int row) { return TextTable::Cell{(*shown_.tasks)[row].file}; }},
         counts(TR("Before"), &TaskResult::before),
         counts(TR("After"), &TaskResult::after),
         {TR("Outcome"), [this](int row) { return outcomeCell(shown_, row); }}},
        this);
    results_->setObjectName("jobResults");
    keepText(results_, "accessibleName", TR("Outcome"));
    results_->setModel(resultsModel_);
    styleAsList(*results_);
    QHeaderView& header = *results_->horizontalHeader();
    header.setStretchLastSection(true);
    for (int section = 0; section < 4; ++section)
        header.resizeSection(section, fontMetrics().averageCharWidth() * (section < 2 ? 19 : 28));
}

void JobsWindow::choose(const QString& id) {
    shown_.id = id;
    refresh();
}

void JobsWindow::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    refresh();
}

const JobQueue::Entry* JobsWindow::chosen() const {
    const auto& jobs = queue_.jobs();
    const auto found = std::ranges::find(jobs, shown_.id, &JobQueue::Entry::id);
    return found != jobs.end() ? &*found : jobs.empty() ? nullptr : &jobs.front();
}

void JobsWindow::refresh() {
    if (!isVisible())
        return;
    tick_.setInterval(250);
    shown_ = chosen() ? QueuedJob(*chosen()) : QueuedJob();
    rows_.clear();
    for (const QueuedJob& job : queue_.jobs())
        rows_.push_back(
            {job.id,
             {Text([plan = job.plan] { return jobTitle(plan); }), stateOfJob(queue_, job)}});
    listModel_->refresh(static_cast<int>(rows_.size()));
    list_->selectRow(static_cast<int>(
        std::ranges::find(rows_, shown_.id, &decltype(rows_)::value_type::first) - rows_.begin()));
    const int scrolled = results_->verticalScrollBar()->value();
    resultsModel_->refresh(static_cast<int>(shown_.results.size()));
    results_->verticalScrollBar()->setValue(scrolled);
    pause_->setText(shown_.isPaused ? tr("Resume") : tr("Pause"));
    pause_->setEnabled(chosen() && !shown_.isFinished());
    remove_->setEnabled(chosen());
    summary_->report(shown_.tasks ? jobSummary(shown_)
                     : chosen()
                         ? QString()
                         : tr("A job goes on while you edit and play, and after a restart."));
}

} // namespace sokosmith::ui
