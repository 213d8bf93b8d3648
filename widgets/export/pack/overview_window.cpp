#include "widgets/export/pack/overview_window.h"

#include "core/game/audience.h"
#include "widgets/common/action_button.h"
#include "widgets/common/status_label.h"
#include "widgets/export/pack/difficulty_curve.h"
#include "widgets/export/pack/findings_list.h"
#include "widgets/export/pack/level_tiles.h"
#include "widgets/export/pack/tester_results.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/level_list.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QMainWindow>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QTabWidget>

namespace sokosmith::ui {

OverviewWindow::OverviewWindow(Workspace& workspace)
    : QDialog(&workspace.window(), Qt::Window), workspace_(workspace),
      sorted_(new SortedLevels(check_, this)), measure_(new QComboBox), grid_(new LevelList),
      curve_(new DifficultyCurve), tabs_(new QTabWidget),
      flaws_(new FindingsList(workspace, check_, "flaws")),
      testers_(new FindingsList(workspace, check_, "testers")),
      pasted_(new StatusLabel("pastedResults")) {
    keepText(this, "windowTitle", TR("Pack Overview"));
    auto* left = new QVBoxLayout;
    left->addLayout(makeTools());
    left->addWidget(makeGrid(), 1);
    left->addWidget(curve_);
    auto* columns = new QHBoxLayout(this);
    columns->addLayout(left, 1);
    columns->addWidget(makeTabs());
    resize(1180, 650);

    connect(&check_, &PackCheck::changed, this, &OverviewWindow::refresh);
    connect(&workspace, &Workspace::currentDocumentChanged, this,
            [this] { follow(isVisible() ? workspace_.document() : nullptr); });
    connect(&workspace, &Workspace::documentClosing, this, [this](const Document* closing) {
        if (closing == check_.document())
            follow(nullptr);
    });
    connect(&workspace, &Workspace::currentLevelChanged, this, &OverviewWindow::showCurrent);
    connect(curve_, &DifficultyCurve::clicked, this, [this](int place) {
        if (place < sorted_->rowCount())
            workspace_.setCurrent(check_.document(), sorted_->idAt(place));
    });
    for (FindingsList* list : {flaws_, testers_})
        connect(list, &FindingsList::followed, this, &QWidget::hide);
    const auto onUndoStack = [this](void (QUndoStack::*act)()) {
        return [this, act] {
            if (check_.document())
                (check_.document()->undoStack().*act)();
        };
    };
    new QShortcut(QKeySequence::Undo, this, this, onUndoStack(&QUndoStack::undo));
    new QShortcut(QKeySequence::Redo, this, this, onUndoStack(&QUndoStack::redo));
    new QShortcut(QKeySequence::Paste, this, this, [this] { pasteResults(); });
    onLanguageChange(this, [this] { refresh(); });
}

QLayout* OverviewWindow::makeTools() {
    measure_->setObjectName("overviewOrder");
    for (const Text& name : {TR("Place in the pack"), TR("Boxes or atoms"), TR("Pushes"),
                             TR("Moves"), TR("Difficulty")})
        addChoice(measure_, name, {});
    connect(measure_, &QComboBox::currentIndexChanged, this, &OverviewWindow::refresh);
    keepOrder_ = pushButton("keepOrder", TR("Keep This Order"), this, [this] {
        check_.document()->setOrder(sorted_->ids(), tr("Sort levels"));
        measure_->setCurrentIndex(0);
    });
    draft_ = pushButton("overviewDraft", TR("Draft"), this, [this] { toggleDrafts(workspace_); });
    draft_->setCheckable(true);
    keepText(draft_, "toolTip", TR("Exports leave drafts out"));
    auto* row = new QHBoxLayout;
    row->addWidget(captionFor(measure_, TR("Sort by")));
    row->addWidget(measure_);
    row->addWidget(keepOrder_);
    row->addStretch();
    row->addWidget(draft_);
    return row;
}

QWidget* OverviewWindow::makeGrid() {
    grid_->setObjectName("overviewGrid");
    keepText(grid_, "accessibleName", TR("Levels"));
    grid_->setModel(sorted_);
    grid_->setItemDelegate(new LevelTile(check_, grid_));
    grid_->setFlow(QListView::LeftToRight);
    grid_->setWrapping(true);
    grid_->setResizeMode(QListView::Adjust);
    grid_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    connect(grid_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &OverviewWindow::shareSelection);
    connect(grid_, &QListView::doubleClicked, this, &QWidget::hide);
    return grid_;
}

QWidget* OverviewWindow::makeTabs() {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(
        pushButton("pasteResults", TR("Paste Results"), this, [this] { pasteResults(); }));
    column->addWidget(pasted_);
    column->addWidget(testers_, 1);
    flaws_->setContentsMargins(column->contentsMargins());
    addTab(tabs_, flaws_, TR("Check"));
    addTab(tabs_, page, TR("Testers"));
    tabs_->setFixedWidth(19 * fontMetrics().height());
    return tabs_;
}

void OverviewWindow::showTesters(const QString& news, Tone tone) {
    pasted_->report(news, tone);
    pasted_->show();
    tabs_->setCurrentIndex(1);
}

void OverviewWindow::pasteResults() {
    if (!pasteTesterResults(workspace_, QGuiApplication::clipboard()->text().toStdString()))
        showTesters(tr("The clipboard holds no results from the web page."), Tone::Warning);
}

void OverviewWindow::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    follow(workspace_.document());
    grid_->setFocus();
}

void OverviewWindow::hideEvent(QHideEvent* event) {
    QDialog::hideEvent(event);
    follow(nullptr);
}

void OverviewWindow::follow(Document* document) {
    {
        const QScopedValueRollback quiet(isSyncing_, true);
        pasted_->hide();
        sorted_->setSourceModel(document);
        check_.follow(document);
    }
    showCurrent();
}

void OverviewWindow::refresh() {
    const QScopedValueRollback quiet(isSyncing_, true);
    const auto measure = static_cast<SortedLevels::Measure>(measure_->currentIndex());
    const bool isSorted = measure != SortedLevels::Measure::Place;
    const bool isEditable = check_.document() && workspace_.isEditable();
    sorted_->sortBy(measure);
    grid_->setDragDropMode(isSorted ? QAbstractItemView::NoDragDrop : QAbstractItemView::DragDrop);
    grid_->viewport()->update();
    keepOrder_->setEnabled(isSorted && isEditable);
    draft_->setEnabled(isEditable);
    draft_->setChecked(areDrafts(workspace_));
    curve_->showLevels(check_, sorted_->ids(), workspace_.levelId());
    std::vector<LevelId> pack = check_.levels();
    std::erase_if(pack, [this](LevelId id) { return isDraft(*check_.document()->level(id)); });
    flaws_->showFlaws(pack);
    testers_->showTesters();
}

void OverviewWindow::showCurrent() {
    const Document* document = check_.document();
    if (isSyncing_ || !document || document != workspace_.document())
        return;
    const QScopedValueRollback quiet(isSyncing_, true);
    const QModelIndex current =
        sorted_->mapFromSource(document->index(document->rowOf(workspace_.levelId())));
    grid_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::ClearAndSelect);
    grid_->scrollTo(current);
    refresh();
}

void OverviewWindow::shareSelection() {
    std::vector<LevelId> ids;
    for (const QModelIndex& index : grid_->selectionModel()->selectedIndexes())
        ids.push_back(sorted_->idAt(index.row()));
    if (isSyncing_ || ids.empty())
        return;
    {
        const QScopedValueRollback quiet(isSyncing_, true);
        workspace_.setCurrent(check_.document(), ids.back());
        workspace_.setSelectedLevels(std::move(ids));
    }
    // Not a whole refresh, which would sort again in the middle of a click.
    draft_->setChecked(areDrafts(workspace_));
    curve_->showLevels(check_, sorted_->ids(), workspace_.levelId());
}

} // namespace sokosmith::ui
