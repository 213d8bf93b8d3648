#include "core/game/drawing.h"
#include "widgets/board/board_view.h"
#include "widgets/collection/collection_analysis.h"
#include "widgets/collection/level_delegate.h"
#include "widgets/collection/panels.h"
#include "widgets/common/appearance.h"
#include "widgets/document/player_progress.h"
#include "widgets/shell/action_set.h"
#include "widgets/shell/answer_view.h"
#include "widgets/shell/game_actions.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/level_list.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QToolBar>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

class CollectionPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CollectionPanel)

public:
    explicit CollectionPanel(Workspace& workspace) : workspace_(workspace) {
        buildList();
        addActions();
        auto* filterRow = new QHBoxLayout;
        filterRow->setContentsMargins(4, 4, 4, 4);
        filterRow->addWidget(filter_);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addLayout(filterRow);
        layout->addWidget(list_, 3);
        layout->addWidget(buttons_);
        layout->addWidget(addAnalysis(), 2);
        workspace.addDock("levelsDock", TR("Levels"), this, DockPlace::Left);

        connect(&workspace, &Workspace::currentDocumentChanged, this,
                &CollectionPanel::showDocument);
        connect(&workspace, &Workspace::currentLevelChanged, this, &CollectionPanel::showCurrent);
        connect(&workspace, &Workspace::selectedLevelsChanged, this,
                &CollectionPanel::showSelection);
        connect(&workspace, &Workspace::documentStateChanged, this, [this] { actions_.refresh(); });
        showDocument();
    }

private:
    void buildList() {
        filter_->setObjectName("levelFilter");
        keepText(filter_, "placeholderText", filterAdvice_);
        keepText(filter_, "accessibleName", filterAdvice_);
        filter_->setClearButtonEnabled(true);
        shown_->setFilterRole(Document::SearchTextRole);
        shown_->setFilterCaseSensitivity(Qt::CaseInsensitive);
        // A level that is being renamed stays in the list, even if it no longer matches.
        shown_->setDynamicSortFilter(false);
        list_->setObjectName("levelList");
        keepText(list_, "accessibleName", TR("Levels"));
        list_->setModel(shown_);
        list_->setItemDelegate(new LevelDelegate(list_, workspace_.progress()));
        if (const PlayerProgress* progress = workspace_.progress())
            connect(progress, &PlayerProgress::changed, list_->viewport(),
                    qOverload<>(&QWidget::update));
        list_->setFrameShape(QFrame::NoFrame);
        list_->setContextMenuPolicy(Qt::ActionsContextMenu);

        connect(filter_, &QLineEdit::textChanged, this, [this](const QString& text) {
            const QScopedValueRollback quiet(following_, true);
            shown_->setFilterFixedString(text);
            showCurrent();
        });
        connect(list_->selectionModel(), &QItemSelectionModel::currentChanged, this,
                [this](const QModelIndex& index) {
                    if (following_ || !index.isValid())
                        return;
                    const QScopedValueRollback quiet(leading_, true);
                    workspace_.setCurrent(workspace_.document(),
                                          index.data(Document::IdRole).toULongLong());
                });
        connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &CollectionPanel::shareSelection);
        connect(shown_, &QAbstractItemModel::rowsRemoved, this, [this] {
            if (!list_->selectionModel()->hasSelection())
                showCurrent();
        });
    }

    void addActions() {
        auto* newMenu = new QMenu(this);
        for (const Game game : allGames)
            newMenu->addAction(actions_.add(newLevelSpec(game), [this, game] { addBlank(game); }));
        auto* newButton = new QToolButton;
        keepText(newButton, "text", TR("Add"));
        keepText(newButton, "toolTip", TR("Add a level"));
        newButton->setIcon(icon("add"));
        newButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        newButton->setMenu(newMenu);
        newButton->setPopupMode(QToolButton::InstantPopup);
        buttons_->setIconSize({16, 16});
        buttons_->addWidget(newButton);

        const auto editable = [this] { return workspace_.isEditable(); };
        const QList<QAction*> edits{
            actions_.add({"duplicateLevels", TR("D&uplicate"),
                          TR("Add a copy of each selected level"), "copy", Qt::CTRL | Qt::Key_D},
                         editable, [this] { duplicate(); }),
            actions_.add(
                {"deleteLevels", TR("De&lete"), TR("Delete the selected levels"), "delete",
                 QKeySequence::Delete},
                editable,
                [this] { workspace_.document()->removeLevels(workspace_.selectedLevels()); }),
            actions_.add({"moveLevelsUp", TR("Move Up"),
                          TR("Move the selected levels towards the start"), "up",
                          Qt::ALT | Qt::Key_Up},
                         editable, [this] { shift(false); }),
            actions_.add({"moveLevelsDown", TR("Move Down"),
                          TR("Move the selected levels towards the end"), "down",
                          Qt::ALT | Qt::Key_Down},
                         editable, [this] { shift(true); })};
        edits[1]->setShortcutContext(Qt::WidgetShortcut);
        buttons_->addActions(edits);
        list_->addActions(newMenu->actions() + edits);
        QAction* draft = actions_.add({"draft", TR("Draft"), TR("Exports leave drafts out")},
                                      editable, [this] { toggleDrafts(workspace_); });
        draft->setCheckable(true);
        list_->addAction(draft);
        for (const auto changed :
             {&Workspace::currentLevelChanged, &Workspace::selectedLevelsChanged,
              &Workspace::documentStateChanged})
            connect(&workspace_, changed, draft,
                    [this, draft] { draft->setChecked(areDrafts(workspace_)); });

        actions_.addSeparator();
        const auto hasLevel = [this] { return workspace_.level() != nullptr; };
        actions_.add({"previousLevel", TR("&Previous Level"), TR("Go to the level before"),
                      "previous", Qt::Key_PageUp},
                     hasLevel, [this] { walk(-1); });
        actions_.add(
            {"nextLevel", TR("&Next Level"), TR("Go to the level after"), "next", Qt::Key_PageDown},
            hasLevel, [this] { walk(1); });
        actions_.add({"filterLevels", TR("&Find Level"), filterAdvice_, {}, QKeySequence::Find},
                     [this] {
                         Workspace::revealDock(*this);
                         filter_->setFocus();
                         filter_->selectAll();
                     });
    }

    QWidget* addAnalysis() {
        actions_.addSeparator();
        auto* answer = new AnswerView(workspace_, "collection");
        answer->setContentsMargins(6, 6, 6, 6);
        auto* menu = new QMenu(this);
        menu->setToolTipsVisible(true);
        menu->addActions((new CollectionAnalysis(workspace_, *answer))->actions());
        auto* button = new QToolButton;
        for (const char* property : {"text", "toolTip"})
            keepText(button, property, TR("Sort the levels, or find duplicates"));
        button->setIcon(icon("sort"));
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        buttons_->addWidget(button);
        return answer;
    }

    void shareSelection() {
        std::vector<LevelId> ids;
        for (const QModelIndex& row : list_->selectionModel()->selectedIndexes())
            ids.push_back(row.data(Document::IdRole).toULongLong());
        const QScopedValueRollback quiet(leading_, true);
        workspace_.setSelectedLevels(std::move(ids));
    }

    void showSelection() {
        if (leading_)
            return;
        QItemSelection rows;
        for (const LevelId id : workspace_.selectedLevels())
            if (const QModelIndex row = rowOf(id); row.isValid())
                rows.select(row, row);
        list_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    }

    void addBlank(Game game) {
        filter_->clear();
        addLevels(workspace_, {Level{{}, blankBoard(game)}}, tr("Add Level"));
        workspace_.boardView().setFocus();
    }

    void duplicate() {
        addLevels(workspace_, workspace_.document()->levels(workspace_.selectedLevels()),
                  tr("Duplicate Levels"));
    }

    void shift(bool down) {
        Document& document = *workspace_.document();
        const std::vector<LevelId> ids = workspace_.selectedLevels();
        document.moveLevels(ids, down ? document.rowOf(ids.back()) + 2
                                      : document.rowOf(ids.front()) - 1);
        list_->scrollTo(list_->currentIndex());
    }

    void walk(int distance) {
        const QModelIndex next = shown_->index(rowOf(workspace_.levelId()).row() + distance, 0);
        if (next.isValid())
            workspace_.setCurrent(workspace_.document(), next.data(Document::IdRole).toULongLong());
    }

    QModelIndex rowOf(LevelId id) const {
        const Document* document = workspace_.document();
        if (!document || shown_->sourceModel() != document)
            return {};
        return shown_->mapFromSource(document->index(document->rowOf(id)));
    }

    void showDocument() {
        const QScopedValueRollback quiet(following_, true);
        filter_->clear();
        shown_->setSourceModel(workspace_.document());
        showCurrent();
    }

    void showCurrent() {
        actions_.refresh();
        if (leading_)
            return;
        const QScopedValueRollback quiet(following_, true);
        list_->selectionModel()->setCurrentIndex(rowOf(workspace_.levelId()),
                                                 QItemSelectionModel::ClearAndSelect);
        list_->scrollTo(list_->currentIndex());
    }

    Workspace& workspace_;
    const Text filterAdvice_ = TR("Filter by title, author or notes");
    QLineEdit* filter_ = new QLineEdit;
    QListView* list_ = new LevelList;
    QToolBar* buttons_ = new QToolBar;
    QSortFilterProxyModel* shown_ = new QSortFilterProxyModel(this);
    ActionSet actions_{workspace_, Menu::Level, *this};
    bool following_ = false; ///< The list is being made to match the workspace.
    bool leading_ = false;   ///< The workspace is being made to match the list.
};

} // namespace

void installCollectionPanel(Workspace& workspace) {
    new CollectionPanel(workspace);
}

} // namespace sokosmith::ui
