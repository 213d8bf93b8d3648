#include "widgets/solver/compare/compare_window.h"

#include "core/game/replay.h"
#include "core/solve/registry.h"
#include "widgets/common/appearance.h"
#include "widgets/common/message_text.h"
#include "widgets/common/question.h"
#include "widgets/common/result_text.h"
#include "widgets/common/save_prompt.h"
#include "widgets/common/status_label.h"
#include "widgets/common/tables.h"
#include "widgets/shell/side_window.h"
#include "widgets/solver/compare/comparison_chart.h"
#include "widgets/solver/compare/comparison_setup.h"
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
      note_(new StatusLabel("compareNote")), progress_(new QProgressBar) {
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
    columns->addWidget(results, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addLayout(makeButtons());
    resize(1220, 640);

    connect(&workspace, &QObject::destroyed, this, &QObject::deleteLater);
    workspace.addQuitGuard(
        [window = QPointer(this)] { return !window || window->mayDiscardResults(); });
    connect(comparison_, &Comparison::progressed, this, &CompareWindow::showProgress);
    note_->report(TR("Choose levels and configurations, then Run."));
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
    inEachLanguage(this, [this] { sizeColumns(); });
    return table_;
}

void CompareWindow::sizeColumns() {
    QHeaderView* header = table_->horizontalHeader();
    // Fixed by a sample of each column, since fitting the contents would read every row.
    const QStringList samples{"0000",
                              "",
                              "",
                              metricText(Metric::Pushes),
                              secondsText(0.888),
                              "0000",
                              "0000",
                              "000,000",
                              "00,000,000",
                              "00,000,000",
                              memoryText(888)};
    for (int column = 0; column < samples.size(); ++column) {
        const QString heading =
            comparison_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        header->resizeSection(column,
                              std::max(fontMetrics().horizontalAdvance(heading) + 24,
                                       fontMetrics().horizontalAdvance(samples[column]) + 12));
    }
    for (const int column : {Comparison::TitleColumn, Comparison::ConfigurationColumn})
        header->setSectionResizeMode(column, QHeaderView::Stretch);
}

QWidget* CompareWindow::makeTabs() {
    using Kind = ComparisonChart::Kind;
    const auto addChart = [&](Kind kind, const Text& title) {
        auto* chart = new ComparisonChart(*comparison_, kind);
        addTab(tabs_, chart, title);
        return chart;
    };
    addChart(Kind::Time, TR("Time"));
    addChart(Kind::Nodes, TR("Nodes"));
    addChart(Kind::Length, TR("Length"));
    ComparisonChart* progress = addChart(Kind::Progress, TR("Progress on One Level"));
    addChart(Kind::Decided, TR("Progress on All"));
    auto* replays = new SideBySide(*comparison_);
    addTab(tabs_, replays, TR("Replays"));
    addTab(tabs_, new TotalsView(*comparison_), TR("Totals"));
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
    run_ = add("run", TR("&Run"), TR("Run each configuration on each level, one search to a core"));
    run_->setIcon(icon("play"));
    run_->setDefault(true);
    cancel_ = add("cancel", TR("&Cancel"), TR("Stop, and keep the results so far"));
    cancel_->setIcon(icon("stop"));
    progress_->setFormat("%v / %m");
    progress_->setFixedWidth(160);
    row->addWidget(progress_);
    row->addWidget(note_, 1);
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

QMenu* CompareWindow::makeExportMenu() {
    auto* menu = new QMenu(this);
    const auto addTable = [&](TableFormat format, const QString& name, const QString& suffix) {
        QAction* action = menu->addAction(QString(), this,
                                          [this, format, suffix] { offerTable(suffix, format); });
        keepText(action, "text", [name] { return tr("Table as %1…").arg(name); });
    };
    withText(menu->addAction(QString(), this, [this] { offerTable("html", TableFormat::Html); }),
             TR("Report as HTML…"));
    menu->addSeparator();
    addTable(TableFormat::Csv, "CSV", "csv");
    addTable(TableFormat::Json, "JSON", "json");
    addTable(TableFormat::JsonLines, "JSON Lines", "jsonl");
    addTable(TableFormat::Markdown, "Markdown", "md");
    menu->addSeparator();
    const auto shownChart = [this] {
        return qobject_cast<ComparisonChart*>(tabs_->currentWidget());
    };
    for (const PictureFormat format : {PictureFormat::Png, PictureFormat::Svg}) {
        QAction* action = menu->addAction(QString(), this, [this, format, shownChart] {
            offerFile(suffixOf(format),
                      shownChart()->chart().toFile(format, shownChart()->accessibleName()));
        });
        keepText(action, "text",
                 [format] { return tr("Chart as %1…").arg(suffixOf(format).toUpper()); });
        connect(tabs_, &QTabWidget::currentChanged, action,
                [action, shownChart] { action->setEnabled(shownChart()); });
    }
    return menu;
}

void CompareWindow::run() {
    std::vector<ComparedLevel> levels = setup_->levels();
    if (levels.empty()) {
        note_->report(TR("There is no level to compare on."), Tone::Danger);
        return;
    }
    for (const Configuration& each : setup_->configurations()) {
        if (each.program && (each.program->name.empty() || each.program->command.empty())) {
            note_->report(TR("Each program needs a name and a command."), Tone::Danger);
            return;
        }
        if (const Message fault = checkOptions(each.options); !fault.empty()) {
            note_->report([each, fault] { return each.name() + ": " + messageText(fault); },
                          Tone::Danger);
            return;
        }
    }
    if (!mayDiscardResults())
        return;
    note_->report({});
    comparison_->run(std::move(levels), setup_->configurations());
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
        if (level.board)
            boards.emplace(io::boardHash(*level.board), *level.board);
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

QByteArray CompareWindow::tableBytes(TableFormat format) const {
    return ui::tableBytes(finishedRows(), format);
}

std::vector<io::ResultRow> CompareWindow::finishedRows() const {
    std::vector<io::ResultRow> rows;
    for (int row = 0; row < sorted_->rowCount(); ++row) {
        const Trial& trial =
            comparison_->trials()[sorted_->mapToSource(sorted_->index(row, 0)).row()];
        if (trial.state == Trial::State::Done)
            rows.push_back(trial.row);
    }
    return rows;
}

void CompareWindow::offerTable(const QString& suffix, TableFormat format) {
    offerFile(suffix, tableBytes(format),
              format == TableFormat::JsonLines ? io::Content::Results : io::Content::Other,
              [this, rows = comparison_->doneCount()] {
                  comparison_->setUnsaved(comparison_->doneCount() != rows);
              });
}

void CompareWindow::offerFile(const QString& suffix, const QByteArray& bytes, io::Content content,
                              const std::function<void()>& onSaved) {
    askWhereToExport(this, tr("comparison"), suffix, [=, this](const QString& path) {
        if (const QString error = exportBytes(path, bytes, content); !error.isEmpty())
            return note_->report(error, Tone::Danger);
        note_->report([path] { return tr("Exported to %1").arg(path); });
        if (onSaved)
            onSaved();
    });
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
