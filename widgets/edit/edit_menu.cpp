#include "widgets/edit/edit_menu.h"

#include "core/game/board.h"
#include "core/game/problem.h"
#include "widgets/board/board_view.h"
#include "widgets/edit/clipboard.h"
#include "widgets/edit/editor.h"
#include "widgets/edit/weights_dialog.h"
#include "widgets/shell/action_set.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMainWindow>
#include <QToolBar>

namespace sokosmith::ui {
namespace {

class EditMenu : public QObject {
    Q_DECLARE_TR_FUNCTIONS(EditMenu)

public:
    explicit EditMenu(Editor& editor)
        : QObject(&editor), editor_(editor), workspace_(editor.workspace()) {
        addHistory();
        actions_.addSeparator();
        addClipboard();
        actions_.addSeparator();
        addReshaping();
        addLines();
        addWeights();
        connect(&editor, &Editor::changed, this, &EditMenu::refresh);
        inEachLanguage(this, [this] { refresh(); });
    }

private:
    void addHistory() {
        undo_ = actions_.add(
            {"undo", TR("&Undo"), TR("Take back the last change"), "undo", QKeySequence::Undo,
             true},
            [this] { return history() && history()->canUndo(); },
            [this] { travel(&QUndoStack::undo); });
        redo_ = actions_.add(
            {"redo", TR("&Redo"), TR("Make the change again"), "redo",
             Qt::CTRL | Qt::SHIFT | Qt::Key_Z, true},
            [this] { return history() && history()->canRedo(); },
            [this] { travel(&QUndoStack::redo); });
        redo_->setShortcuts({redo_->shortcut(), Qt::CTRL | Qt::Key_Y});
        workspace_.toolBar().addSeparator();
    }

    void addClipboard() {
        const auto hasLevel = [this] { return workspace_.level() && !playing(); };
        actions_.add(
            {"cut", TR("Cu&t"),
             TR("Move the selected block, or the selected levels, to the clipboard"), "cut",
             QKeySequence::Cut},
            [this] { return editor_.canEdit(); }, [this] { Clipboard::cut(editor_); });
        actions_.add(
            {"copy", TR("&Copy"), TR("Copy the selected block, or the selected levels, as text"),
             "copy", QKeySequence::Copy},
            [this] { return workspace_.level() != nullptr; }, [this] { Clipboard::copy(editor_); });
        actions_.add(
            {"paste", TR("&Paste"),
             TR("Add the levels, the moves, the screenshot or the block on the clipboard"), "paste",
             QKeySequence::Paste},
            [this] { Clipboard::paste(editor_, QGuiApplication::clipboard()->mimeData()); });
        QAction* erase = actions_.add(
            {"erase", TR("&Erase"), TR("Clear the selected block, or the cell at the cursor"),
             "close", QKeySequence::Delete},
            [this] { return editor_.canEdit(); }, [this] { editor_.erase(); });
        QAction* selectAll =
            actions_.add({"selectAll", TR("Select &All"), TR("Select the whole board"), "select",
                          QKeySequence::SelectAll},
                         hasLevel, [this] {
                             editor_.setTool("select");
                             editor_.select(wholeArea(workspace_.level()->board));
                         });
        // In a list, these keys mean something else.
        for (QAction* action : {erase, selectAll}) {
            action->setShortcutContext(Qt::WidgetShortcut);
            workspace_.boardView().addAction(action);
        }
    }

    void addReshaping() {
        const auto editable = [this] { return editor_.canEdit(); };
        const auto addTurn = [&](const ActionSpec& spec, Symmetry symmetry) {
            actions_.add(spec, editable,
                         [this, symmetry, text = spec.text] { turn(symmetry, text()); });
        };
        addTurn({"rotateRight", TR("Rotate Right"),
                 TR("Turn the selection, or the level, clockwise"), "rotate-right", Qt::Key_Period},
                Symmetry::RotateRight);
        addTurn({"rotateLeft", TR("Rotate Left"),
                 TR("Turn the selection, or the level, anticlockwise"), "rotate-left",
                 Qt::Key_Comma},
                Symmetry::RotateLeft);
        addTurn({"flipAcross", TR("Flip Left to Right"),
                 TR("Mirror the selection, or the level, sideways"), "flip-across", Qt::Key_X},
                Symmetry::FlipHorizontal);
        addTurn({"flipDown", TR("Flip Top to Bottom"),
                 TR("Turn the selection, or the level, upside down"), "flip-down", Qt::Key_Y},
                Symmetry::FlipVertical);
        actions_.addSeparator();
        actions_.add({"trim", TR("Crop"), TR("Remove the empty rows and columns round the level"),
                      "trim", Qt::Key_T},
                     editable,
                     [this] { editor_.edit(tr("Crop"), [](Draft& draft) { draft.trim(); }); });
        actions_.add({"wallIn", TR("Wall In"), TR("Close the level with walls where it is open"),
                      "wall-in", Qt::Key_W},
                     editable,
                     [this] { editor_.edit(tr("Wall In"), [](Draft& draft) { draft.wallIn(); }); });
    }

    void addLines() {
        const auto editable = [this] { return editor_.canEdit(); };
        actions_.add(
            {"tidy", TR("Remove Thick Walls"),
             TR("Remove the walls that are thicker than they need be"), "", Qt::SHIFT | Qt::Key_T},
            editable, [this] {
                // In a half-drawn level nobody can tell which walls will be needed.
                if (whyInvalid(workspace_.level()->board))
                    workspace_.showMessage(
                        tr("Finish the level first: until then any wall may be needed."));
                else
                    editor_.edit(tr("Remove Thick Walls"), [](Draft& draft) { draft.tidy(); });
            });
        actions_.addSeparator();
        const auto add = [&](const ActionSpec& spec, bool isColumn, void (Draft::*change)(Line)) {
            actions_.add(spec, editable, [this, isColumn, change, text = spec.text] {
                const Area area =
                    hasSelection() ? editor_.selection().area : Area{editor_.cursor(), 1, 1};
                editor_.edit(text(), [&](Draft& draft) {
                    for (int left = isColumn ? area.columns : area.rows; left > 0; --left)
                        (draft.*
                         change)({isColumn, isColumn ? area.topLeft.column : area.topLeft.row});
                });
            });
        };
        add({"insertRow", TR("Insert Row"),
             TR("Add a row above the selection, or the cell under the mouse"), "", Qt::Key_I},
            false, &Draft::insertLine);
        add({"insertColumn", TR("Insert Column"),
             TR("Add a column left of the selection, or the cell under the mouse"), "",
             Qt::SHIFT | Qt::Key_I},
            true, &Draft::insertLine);
        add({"deleteRow", TR("Delete Row"),
             TR("Remove the selected rows, or the one under the mouse"), "", Qt::Key_D},
            false, &Draft::removeLine);
        add({"deleteColumn", TR("Delete Column"),
             TR("Remove the selected columns, or the one under the mouse"), "",
             Qt::SHIFT | Qt::Key_D},
            true, &Draft::removeLine);
        actions_.addSeparator();
    }

    void addWeights() {
        const auto hasBoxes = [this] {
            return editor_.canEdit() && traitsOf(workspace_.level()->board).hasWeights &&
                   !pieceCells(workspace_.level()->board).empty();
        };
        actions_.add({"boxWeights", TR("Box &Weights…"), TR("Say what a push of each box costs")},
                     hasBoxes, [this] {
                         auto* dialog =
                             new WeightsDialog(workspace_.level()->board, &workspace_.window());
                         dialog->setAttribute(Qt::WA_DeleteOnClose);
                         // A reload of the file can change the board behind the dialog.
                         connect(&workspace_, &Workspace::boardChanged, dialog, &QDialog::reject);
                         connect(dialog, &QDialog::accepted, this, [this, dialog] {
                             disconnect(&workspace_, nullptr, dialog, nullptr);
                             if (dialog->board() != workspace_.level()->board)
                                 workspace_.document()->setBoard(
                                     workspace_.levelId(), dialog->board(), {tr("Box Weights")});
                         });
                         dialog->open();
                     });
    }

    bool playing() const { return workspace_.boardView().isInputTaken(); }
    bool hasSelection() const { return !isEmpty(editor_.selection().area); }
    QUndoStack* history() const {
        return workspace_.document() && !playing() ? &workspace_.document()->undoStack() : nullptr;
    }

    /// Goes to the level that the step changes, so that nothing is undone out of sight.
    void travel(void (QUndoStack::*stepOnce)()) {
        Document* document = workspace_.document();
        LevelId touched = noLevel;
        const QObject listener;
        const auto note = [&touched](LevelId id) { touched = id; };
        connect(document, &Document::boardChanged, &listener, note);
        connect(document, &Document::detailsChanged, &listener, note);
        connect(document, &Document::solutionsChanged, &listener, note);
        connect(document, &Document::rowsInserted, &listener,
                [&](const QModelIndex&, int row) { note(document->idAt(row)); });
        document->games().closeAll();
        (document->undoStack().*stepOnce)();
        workspace_.setCurrent(document, touched);
    }

    void turn(Symmetry symmetry, const QString& text) {
        if (hasSelection()) {
            const Cell topLeft = editor_.selection().area.topLeft;
            editor_.edit(text, [&](Draft& draft) { draft.moveSelected(topLeft, symmetry); });
            return;
        }
        const Board& board = workspace_.level()->board;
        // A board that could not be read stays as its text, which its solutions must still fit.
        if (rowsOf(board) == 0)
            return;
        workspace_.document()->setBoard(workspace_.levelId(), transformed(board, symmetry),
                                        {.text = text, .turn = symmetry});
        workspace_.boardView().fit();
    }

    void refresh() {
        actions_.refresh();
        undo_->setText(undo_->isEnabled() ? tr("&Undo %1").arg(history()->undoText())
                                          : tr("&Undo"));
        redo_->setText(redo_->isEnabled() ? tr("&Redo %1").arg(history()->redoText())
                                          : tr("&Redo"));
    }

    Editor& editor_;
    Workspace& workspace_;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    ActionSet actions_{workspace_, Menu::Edit, *this};
};

} // namespace

void addEditMenu(Editor& editor) {
    new EditMenu(editor);
}

} // namespace sokosmith::ui
