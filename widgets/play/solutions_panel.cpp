#include "widgets/play/solutions_panel.h"

#include "core/game/solutions.h"
#include "widgets/board/board_view.h"
#include "widgets/common/action_button.h"
#include "widgets/common/status_label.h"
#include "widgets/play/play_session.h"
#include "widgets/play/solutions_model.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QListView>

namespace sokosmith::ui {

SolutionsPanel::SolutionsPanel(Workspace& workspace)
    : workspace_(workspace), model_(new SolutionsModel(workspace, this)), list_(new QListView),
      advice_(new StatusLabel("solutionsAdvice")),
      copy_(workspace.addAction(Menu::Play, {"copySolution", TR("&Copy Solution"),
                                             TR("Copy the chosen solution's moves")})),
      paste_(workspace.addAction(Menu::Play, {"pasteSolution", TR("P&aste Solution"),
                                              TR("Add the clipboard's moves, in any notation")})),
      delete_(workspace.addAction(Menu::Play, {"deleteSolution", TR("De&lete Solution"),
                                               TR("Remove the chosen solution from the level")})),
      intend_(workspace.addAction(
          Menu::Play, {"intendSolution", TR("&Intended Solution"),
                       TR("Mark the chosen solution as the one that you have in mind")})) {
    intend_->setCheckable(true);
    keepText(intend_, "iconText", TR("This is the intended one"));
    keepText(copy_, "iconText", TR("Copy"));
    keepText(paste_, "iconText", TR("Paste"));
    keepText(delete_, "iconText", TR("Delete"));
    list_->setObjectName("solutionList");
    keepText(list_, "accessibleName", TR("Solutions"));
    list_->setModel(model_);
    list_->setSpacing(2);
    list_->setWordWrap(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::SelectedClicked);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {copy_, paste_, delete_})
        buttons->addWidget(actionButton(action, QSizePolicy::Expanding));
    auto* column = new QVBoxLayout(this);
    column->addWidget(advice_);
    column->addWidget(list_, 1);
    column->addWidget(actionButton(intend_, QSizePolicy::Expanding));
    column->addLayout(buttons);

    connect(list_, &QListView::activated, this, &SolutionsPanel::replayChosen);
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
    return list_->currentIndex().row();
}

void SolutionsPanel::replayChosen() {
    PlaySession::of(workspace_).startReplay(model_->solutionAt(chosenRow()).moves);
    workspace_.boardView().setFocus();
}

void SolutionsPanel::refresh() {
    copy_->setEnabled(chosenRow() >= 0);
    paste_->setEnabled(workspace_.level());
    delete_->setEnabled(chosenRow() >= 0);
    intend_->setEnabled(chosenRow() >= 0);
    intend_->setChecked(chosenRow() >= 0 && isIntended(model_->solutionAt(chosenRow())));
    advice_->report(model_->rowCount() > 0
                        ? TR("Double-click a solution to replay it.")
                        : TR("Solutions that you play or find are kept here, with the level."));
}

} // namespace sokosmith::ui
