#include "widgets/solver/compare/compare_window.h"

#include "core/game/replay.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/question.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"
#include "widgets/common/tables.h"
#include "widgets/shell/side_window.h"
#include "widgets/solver/compare/comparison_setup.h"
#include "widgets/solver/compare/measure_view.h"
#include "widgets/solver/compare/run_list.h"
#include "widgets/solver/compare/side_by_side.h"
#include "widgets/solver/compare/totals_view.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QMainWindow>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QTabWidget>
#include <QTableView>

#include <map>

namespace sokosmith::ui {
namespace {

/// Less is sooner made again than asked about.
constexpr double secondsWorthAQuestion = 10;

/// The open level that the row names; null where there is none.
const Level* openLevelFor(const Workspace& workspace, const io::ResultRow& row) {
    const QString name = QFileInfo(QString::fromStdString(row.file)).fileName();
    const Level* named = nullptr;
    for (const Document* document : workspace.documents())
        if (document->displayName() == name && row.level >= 1 &&
            row.level <= document->levelCount() &&
            (!named || io::boardHash(*named) != row.provenance.boardHash))
            named = &document->levelAt(row.level - 1);
    return named;
}

/// What the user must know before believing these rows.
QStringList doubtsAbout(const Workspace& workspace, const std::vector<io::ResultRow>& rows) {
    int older = 0;
    int stale = 0;
    for (const io::ResultRow& row : rows)
        if (row.provenance.boardHash.empty())
            older += row.result.status != Status::Cancelled;
        else if (const Level* level = openLevelFor(workspace, row))
            stale += io::boardHash(*level) != row.provenance.boardHash;
    QStringList doubts;
    if (stale > 0)
        doubts << CompareWindow::tr("Results for boards that have changed since: %1").arg(stale);
    if (older > 0)
        doubts
            << CompareWindow::tr("Results of an older release, which name no board: %1").arg(older);
    return doubts;
}

} // namespace

CompareWindow::CompareWindow(Workspace& workspace)
    : QDialog(&workspace.window(), Qt::Window), workspace_(workspace),
      comparison_(new Comparison(this)), sorted_(new QSortFilterProxyModel(this)),
      setup_(new ComparisonSetup(workspace)), table_(new QTableView), tabs_(new QTabWidget),
      conditions_(new StatusLabel("conditions")), note_(new StatusLabel("compareNote")),
      progress_(new QProgressBar) {
    keepText(this, "windowTitle", TR("Compare"));
    auto* results = new QSplitter(Qt::Vertical);
    results->addWidget(makeTable());
    results->addWidget(makeTabs());
    results->setChildrenCollapsible(false);
    results->setSizes({220, 360});
    setup_->setMinimumWidth(280);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(10);
    columns->addWidget(setup_);
    auto* right = new QVBoxLayout;
    right->addWidget(results, 1);
    right->addWidget(conditions_);
    right->addWidget(note_);
    columns->addLayout(right, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addLayout(makeButtons());
    resize(1220, 640);

    connect(&workspace, &QObject::destroyed, this, &QObject::deleteLater);
    workspace.addQuitGuard(
        [window = QPointer(this)] { return !window || window->mayDiscardResults(); });
    connect(comparison_, &Comparison::progressed, this, &CompareWindow::showProgress);
    connect(comparison_, &Comparison::modelReset, this, [this] {
        conditions_->report(
            [text = comparison_->standings().conditions()] { return messageText(text); });
    });
    connect(comparison_, &Comparison::changed, table_->viewport(), qOverload<>(&QWidget::update));
    connect(setup_, &ComparisonSetup::told, this,
            [this](const QString& text, Tone tone) { note_->report(text, tone); });
    note_->report(TR("Choose levels and runs, or open an experiment, then Run."));
    showProgress();
}

QWidget* CompareWindow::makeTable() {
    sorted_->setSourceModel(comparison_);
    sorted_->setSortRole(Comparison::SortRole);
    table_->setModel(sorted_);
    keepText(table_, "accessibleName", TR("Results"));
    table_->setSortingEnabled(true);
    table_->sortByColumn(Comparison::LevelColumn, Qt::AscendingOrder);
    table_->setObjectName("results");
    styleAsList(*table_);
    // The runs of a sweep differ at their ends.
    table_->setTextElideMode(Qt::ElideMiddle);
    inEachLanguage(this, [this] { sizeColumns(); });
    return table_;
}

void CompareWindow::sizeColumns() {
    QHeaderView* header = table_->horizontalHeader();
    // Fixed by a sample of each column, since fitting the contents would read every row.
    const QStringList samples{
        "0000", "000000000000", "",        metricText(Metric::Pushes), "00,000,000",   "00,000,000",
        "0000", "0000",         "000,000", secondsText(0.888),         memoryText(888)};
    for (int column = 0; column < samples.size(); ++column) {
        const QString heading =
            comparison_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        header->resizeSection(column,
                              std::max(fontMetrics().horizontalAdvance(heading) + 24,
                                       fontMetrics().horizontalAdvance(samples[column]) + 12));
    }
    header->setSectionResizeMode(Comparison::RunColumn, QHeaderView::Stretch);
}

QWidget* CompareWindow::makeTabs() {
    measures_ = new MeasureView(*comparison_);
    addTab(tabs_, measures_, TR("By Level"));
    addTab(tabs_, new TotalsView(*comparison_), TR("Totals"));
    auto* progress = new ProgressView(*comparison_);
    addTab(tabs_, progress, TR("Progress"));
    auto* replays = new SideBySide(*comparison_);
    addTab(tabs_, replays, TR("Replays"));
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, progress, replays](const QModelIndex& row) {
                if (!row.isValid())
                    return;
                const int level = comparison_->trials()[sorted_->mapToSource(row).row()].level;
                progress->setLevel(level);
                replays->setLevel(level);
            });
    return tabs_;
}

QLayout* CompareWindow::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [row](const QString& name, const Text& text, const Text& toolTip) {
        auto* button = withText(new QPushButton, text);
        button->setObjectName(name);
        keepText(button, "toolTip", toolTip);
        button->setAutoDefault(false);
        row->addWidget(button);
        return button;
    };
    run_ = add("run", TR("&Run"), TR("Give each level to each run, one search to a core"));
    run_->setIcon(icon("play"));
    run_->setDefault(true);
    cancel_ = add("cancel", TR("&Cancel"), TR("Stop, and keep the results so far"));
    cancel_->setIcon(icon("stop"));
    progress_->setFormat("%v / %m");
    progress_->setFixedWidth(160);
    row->addWidget(progress_);
    row->addStretch();
    QPushButton* open = add("open", TR("&Open Results…"), TR("Show result files as a table"));
    export_ = add("export", TR("&Export"), TR("Save the table or the chart"));
    export_->setMenu(makeExportMenu());
    connect(add("close", TR("Close"), TR("Stop and close")), &QPushButton::clicked, this,
            &QDialog::reject);
    connect(run_, &QPushButton::clicked, this, &CompareWindow::run);
    connect(cancel_, &QPushButton::clicked, comparison_, &Comparison::cancel);
    connect(open, &QPushButton::clicked, this, &CompareWindow::askForResults);
    return row;
}

void CompareWindow::run() {
    ExperimentLevels chosen = setup_->levels();
    if (chosen.error.isEmpty())
        chosen.error =
            chosen.levels.empty() ? tr("There is no level to compare on.") : setup_->runs().fault();
    if (!chosen.error.isEmpty())
        return note_->report(chosen.error, Tone::Danger);
    if (!mayDiscardResults())
        return;
    const io::Experiment experiment = setup_->experiment();
    heading_ = experiment.heading;
    note_->report(QString::fromStdString(heading_.about));
    comparison_->run(std::move(chosen.levels), io::runsOf(experiment.entries, chosen.key));
    if (comparison_->isMarking())
        tabs_->setCurrentWidget(findChild<TotalsView*>());
    table_->selectRow(0);
}

void CompareWindow::askForResults() {
    auto* dialog =
        new QFileDialog(this, tr("Open Results"), {}, tr("Result files (*.jsonl);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, &CompareWindow::openResults);
    dialog->open();
}

void CompareWindow::openResults(const QStringList& paths) {
    auto [rows, warnings] = readResultFiles(paths);
    note_->report((doubtsAbout(workspace_, rows) + warnings).mid(0, 3).join('\n'), Tone::Warning);
    if (rows.empty())
        return;
    const Answer answer = !comparison_->hasUnsavedResults() && !comparison_->isRunning()
                              ? QMessageBox::DestructiveRole
                              : ask(*this, tr("The table has results that are not exported."),
                                    {{tr("Add to Them"), QMessageBox::AcceptRole},
                                     {tr("Discard Them"), QMessageBox::DestructiveRole}});
    if (answer == QMessageBox::RejectRole)
        return;
    const bool adds = answer == QMessageBox::AcceptRole;
    std::map<std::string, Board> boards;
    for (const ComparedLevel& level : comparison_->levels())
        if (level.hasBoard)
            boards.emplace(io::boardHash(level.level), level.level.board);
    if (adds)
        std::ranges::move(finishedRows(), std::inserter(rows, rows.begin()));
    comparison_->load(rows, [&](const io::ResultRow& row) -> std::optional<Board> {
        const std::string& hash = row.provenance.boardHash;
        if (const auto known = boards.find(hash); known != boards.end())
            return known->second;
        const Level* level = openLevelFor(workspace_, row);
        const bool fits = level && (hash.empty() ? replay(level->board, row.result.solution).solved
                                                 : hash == io::boardHash(*level));
        return fits ? std::optional(level->board) : std::nullopt;
    });
    heading_ = {};
    comparison_->setUnsaved(adds);
    table_->selectRow(0);
}

bool CompareWindow::mayDiscardResults() {
    double seconds = 0;
    for (const Trial& trial : comparison_->trials())
        seconds += trial.row.result.seconds;
    if (!comparison_->hasUnsavedResults() || seconds < secondsWorthAQuestion)
        return true;
    show();
    return ask(*this, tr("The table has results that are not exported."),
               {{tr("Discard Them"), QMessageBox::DestructiveRole}}) ==
           QMessageBox::DestructiveRole;
}

void CompareWindow::showProgress() {
    const bool running = comparison_->isRunning();
    run_->setEnabled(!running);
    cancel_->setEnabled(running);
    export_->setEnabled(comparison_->doneCount() > 0);
    table_->setColumnHidden(Comparison::CostColumn, !comparison_->hasCosts());
    progress_->setVisible(running);
    progress_->setRange(0, comparison_->rowCount());
    progress_->setValue(comparison_->doneCount());
}

void CompareWindow::done(int result) {
    comparison_->cancel();
    QDialog::done(result);
}

void installCompare(Workspace& workspace) {
    const auto show = [&workspace] { return &showWindow<CompareWindow>(workspace); };
    workspace.addSeparator(Menu::Solve);
    workspace.menu(Menu::Solve).addMenu(&workspace.menu(Menu::Study));
    QObject::connect(
        workspace.addAction(Menu::Study,
                            {"compare", [] { return CompareWindow::tr("C&ompare…"); },
                             [] { return CompareWindow::tr("Race algorithms against each other"); },
                             "compare", Qt::CTRL | Qt::SHIFT | Qt::Key_F6}),
        &QAction::triggered, &workspace, show);
    QObject::connect(
        workspace.addAction(Menu::Study,
                            {"openResults", [] { return CompareWindow::tr("Open &Results…"); },
                             [] { return CompareWindow::tr("Show result files as a table"); }}),
        &QAction::triggered, &workspace, [show] { show()->askForResults(); });
}

} // namespace sokosmith::ui
