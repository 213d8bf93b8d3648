#include "widgets/play/solutions_panel.h"

#include "core/game/solutions.h"
#include "widgets/board/board_view.h"
#include "widgets/board/parting_window.h"
#include "widgets/common/action_button.h"
#include "widgets/common/status_label.h"
#include "widgets/play/play_session.h"
#include "widgets/play/solutions_model.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMainWindow>
#include <QSortFilterProxyModel>
#include <QTreeView>

namespace sokosmith::ui {

SolutionsPanel::SolutionsPanel(Workspace& workspace)
    : workspace_(workspace), model_(new SolutionsModel(workspace, this)),
      sorted_(new QSortFilterProxyModel(this)), list_(new QTreeView),
      advice_(new StatusLabel("solutionsAdvice")),
      copy_(workspace.addAction(Menu::Play, {"copySolution", TR("&Copy Solution"),
                                             TR("Copy the chosen solution's moves")})),
      paste_(workspace.addAction(Menu::Play, {"pasteSolution", TR("P&aste Solution"),
                                              TR("Add the clipboard's moves, in any notation")})),
      delete_(workspace.addAction(Menu::Play, {"deleteSolution", TR("De&lete Solution"),
                                               TR("Remove the chosen solution from the level")})),
      intend_(workspace.addAction(
          Menu::Play, {"intendSolution", TR("&Intended Solution"),
                       TR("Mark the chosen solution as the one that you have in mind")})),
      compare_(workspace.addAction(Menu::Play,
                                   {"compareSolutions", TR("Two Side by Side"),
                                    TR("Replay two selected solutions from where they part")})) {
    keepText(compare_, "iconText", TR("Side by side"));
    intend_->setCheckable(true);
    keepText(intend_, "iconText", TR("Intended"));
    keepText(copy_, "iconText", TR("Copy"));
    keepText(paste_, "iconText", TR("Paste"));
    keepText(delete_, "iconText", TR("Delete"));
    list_->setObjectName("solutionList");
    keepText(list_, "accessibleName", TR("Solutions"));
    sorted_->setSourceModel(model_);
    sorted_->setSortRole(SolutionsModel::SortRole);
    list_->setModel(sorted_);
    list_->setRootIsDecorated(false);
    list_->setAllColumnsShowFocus(true);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->header()->setSortIndicator(-1, Qt::AscendingOrder);
    list_->setSortingEnabled(true);
    // An arrow in each heading would leave the titles no room.
    list_->header()->setSortIndicatorShown(false);
    list_->header()->setStretchLastSection(false);
    list_->header()->setMinimumSectionSize(20);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::SelectedClicked);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {copy_, paste_, delete_})
        buttons->addWidget(actionButton(action, QSizePolicy::Expanding));
    auto* column = new QVBoxLayout(this);
    column->addWidget(advice_);
    column->addWidget(list_, 1);
    auto* uses = new QHBoxLayout;
    for (QAction* action : {intend_, compare_})
        uses->addWidget(actionButton(action, QSizePolicy::Expanding));
    column->addLayout(uses);
    column->addLayout(buttons);

    connect(list_, &QTreeView::activated, this, &SolutionsPanel::replayChosen);
    connect(compare_, &QAction::triggered, this, &SolutionsPanel::compareSelected);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &SolutionsPanel::refresh);
    connect(sorted_, &QAbstractItemModel::modelReset, this, &SolutionsPanel::layOutRows);
    connect(sorted_, &QAbstractItemModel::dataChanged, this, &SolutionsPanel::layOutRows);
    connect(copy_, &QAction::triggered, this, [this] {
        QGuiApplication::clipboard()->setText(
            QString::fromStdString(model_->solutionAt(chosenRow()).moves));
    });
    connect(paste_, &QAction::triggered, this, [this] {
        PlaySession::of(workspace_).pasteMoves(QGuiApplication::clipboard()->text().toStdString());
    });
    connect(delete_, &QAction::triggered, this, [this] { model_->removeRow(chosenRow()); });
    connect(intend_, &QAction::triggered, this, [this](bool on) {
        workspace_.document()->setSolutions(
            workspace_.levelId(),
            withIntended(workspace_.level()->solutions, on ? chosenRow() : -1),
            tr("Mark the intended solution"));
    });
    connect(list_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &SolutionsPanel::refresh);
    connect(model_, &QAbstractItemModel::modelReset, this, &SolutionsPanel::refresh);
    connect(model_, &QAbstractItemModel::dataChanged, this, &SolutionsPanel::refresh);
    connect(&workspace, &Workspace::currentLevelChanged, this, &SolutionsPanel::refresh);
    connect(&workspace, &Workspace::documentStateChanged, this, &SolutionsPanel::refresh);
    refresh();
}

int SolutionsPanel::chosenRow() const {
    return sorted_->mapToSource(list_->currentIndex()).row();
}

void SolutionsPanel::showEvent(QShowEvent* /*event*/) {
    layOutRows();
}

void SolutionsPanel::layOutRows() {
    // This replays every solution, which a hidden panel must not cost a stroke.
    if (!isVisible())
        return;
    for (int row = 0; row < sorted_->rowCount(); ++row)
        list_->setFirstColumnSpanned(
            row, {}, !model_->checkAt(sorted_->mapToSource(sorted_->index(row, 0)).row()).solves);
    const bool hasPushes = !workspace_.level() || traitsOf(workspace_.level()->board).hasPushes;
    for (int column = 1; column < model_->columnCount(); ++column) {
        list_->setColumnHidden(column, column > 1 && !hasPushes);
        list_->resizeColumnToContents(column);
    }
}

std::vector<int> SolutionsPanel::selectedSolutions() const {
    std::vector<int> rows;
    for (const QModelIndex& index : list_->selectionModel()->selectedIndexes())
        if (const int row = sorted_->mapToSource(index).row();
            index.column() == 0 && model_->checkAt(row).solves)
            rows.push_back(row);
    return rows;
}

void SolutionsPanel::compareSelected() {
    const Board& board = workspace_.level()->board;
    std::array<PartingWindow::Side, 2> sides;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        const int row = selectedSolutions().at(side);
        sides[side] = {model_->index(row, 0).data(SolutionsModel::SortRole).toString(),
                       design::deedsOf(board, model_->solutionAt(row).moves).value()};
    }
    (new PartingWindow(board, sides, &workspace_.window()))->show();
}

void SolutionsPanel::replayChosen() {
    PlaySession::of(workspace_).startReplay(model_->solutionAt(chosenRow()).moves);
    workspace_.boardView().setFocus();
}

void SolutionsPanel::refresh() {
    compare_->setEnabled(selectedSolutions().size() == 2);
    copy_->setEnabled(chosenRow() >= 0);
    paste_->setEnabled(workspace_.level());
    delete_->setEnabled(model_->isStored(chosenRow()));
    intend_->setEnabled(model_->isStored(chosenRow()));
    intend_->setChecked(chosenRow() >= 0 && isIntended(model_->solutionAt(chosenRow())));
    advice_->report(model_->rowCount() > 0
                        ? TR("Double-click a solution to replay it.")
                        : TR("Solutions that you play or find are kept here, with the level."));
}

} // namespace sokosmith::ui
