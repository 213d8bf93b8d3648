#include "widgets/edit/clipboard.h"

#include "core/formats/board_text.h"
#include "core/formats/moves_text.h"
#include "core/game/board.h"
#include "core/game/drawing.h"
#include "core/import/read.h"
#include "widgets/board/board_view.h"
#include "widgets/document/level_data.h"
#include "widgets/edit/editor.h"
#include "widgets/shell/importer.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/playback.h"
#include "widgets/shell/workspace.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace sokosmith::ui {
namespace {

/// Within the program a block keeps its blank margins, which text would lose.
class BlockData : public QMimeData {
public:
    explicit BlockData(Board board) : block(std::move(board)) {
        setText(QString::fromStdString(io::boardToText(block)));
    }

    const Board block;
};

bool looksLikeWholeLevel(const Level& level) {
    const std::vector<Cell> cells = cellsOf(wholeArea(level.board));
    return !level.title.empty() || level.unreadable ||
           std::any_of(cells.begin(), cells.end(),
                       [&](Cell cell) { return contentsAt(level.board, cell).player; });
}

bool holdsOnlyMoves(const std::string& text) {
    if (io::movesInText(text).empty())
        return false;
    // A heading and lines of moves can be misread as a board in a foreign notation, but never as a
    // valid board.
    const io::ReadResult read = io::readBytes(text);
    return !read.ok() && read.legends.empty();
}

/// Selecting several levels in the list leaves a block on the board selected too.
bool takesBlock(const Editor& editor) {
    const Workspace& workspace = editor.workspace();
    return !isEmpty(editor.selection().area) &&
           (workspace.selectedLevels().size() == 1 || workspace.boardView().hasFocus());
}

/// Returns how many there are.
int copyLevels(const Workspace& workspace, LevelData::Solutions solutions) {
    const std::vector<LevelId> ids = workspace.selectedLevels();
    QGuiApplication::clipboard()->setMimeData(
        new LevelData(workspace.document()->levels(ids), nullptr, solutions));
    return static_cast<int>(ids.size());
}

} // namespace

void Clipboard::copy(const Editor& editor) {
    Workspace& workspace = editor.workspace();
    if (!workspace.level())
        return;
    if (takesBlock(editor)) {
        QGuiApplication::clipboard()->setMimeData(
            new BlockData(cropped(workspace.level()->board, editor.selection().area)));
        return;
    }
    const int count = copyLevels(workspace, LevelData::Solutions::LeftOutOfText);
    workspace.showMessage(tr("Copied %n level(s) as text.", nullptr, count));
}

void Clipboard::cut(Editor& editor) {
    Workspace& workspace = editor.workspace();
    if (!editor.canEdit())
        return;
    if (takesBlock(editor)) {
        copy(editor);
        editor.edit(tr("Cut"), [](Draft& draft) { draft.clearSelected(); });
        return;
    }
    const int count = copyLevels(workspace, LevelData::Solutions::InText);
    workspace.document()->removeLevels(workspace.selectedLevels());
    workspace.showMessage(tr("Cut %n level(s).", nullptr, count));
}

void Clipboard::paste(Editor& editor, const QMimeData* data) {
    Workspace& workspace = editor.workspace();
    const LevelData* whole = LevelData::in(data);
    if (whole && (whole->levels.size() > 1 || isEmpty(editor.selection().area))) {
        addLevels(workspace, whole->levels, tr("Paste"));
        return;
    }
    const auto* own = dynamic_cast<const BlockData*>(data);
    const std::string text = data ? data->text().toStdString() : std::string();
    if (!whole && !own && workspace.takeResults(text))
        return;
    if (!whole && !own && workspace.playback() && holdsOnlyMoves(text))
        return workspace.playback()->pasteMoves(text);
    if (own && workspace.boardView().isInputTaken())
        return workspace.showMessage(tr("A block can be pasted only while editing."));
    if (data && !whole && !own && workspace.importer() &&
        workspace.importer()->take(*data, tr("Paste")))
        return;
    const std::optional<Board> block = own ? own->block : io::boardFromText(text);
    const bool fits =
        block && editor.canEdit() && gameOf(*block) == gameOf(workspace.level()->board);
    const Area selected = editor.selection().area;

    if (!fits || (!own && isEmpty(selected))) {
        std::vector<Level> levels = whole ? whole->levels : io::readBytes(text).collection.levels;
        if (levels.empty() && block)
            levels.push_back({{}, *block});
        if (levels.empty()) {
            workspace.showMessage(tr("There is no level in that text."));
            return;
        }
        if (!fits || levels.size() > 1 || looksLikeWholeLevel(levels.front())) {
            addLevels(workspace, std::move(levels), tr("Paste"));
            return;
        }
    }
    const Cell topLeft = isEmpty(selected) ? editor.cursor() : selected.topLeft;
    editor.setTool("select");
    editor.edit(tr("Paste"), [&](Draft& draft) { draft.paste(*block, topLeft); });
}

} // namespace sokosmith::ui
