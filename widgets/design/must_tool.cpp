#include "widgets/design/must_tool.h"

#include "widgets/board/board_view.h"
#include "widgets/design/advice_text.h"
#include "widgets/shell/workspace.h"

#include <QInputDialog>
#include <QKeyEvent>
#include <QMainWindow>
#include <QtMath>

namespace sokosmith::ui {
namespace {

// Its caption goes before any other.
constexpr auto mustToolOverlay = "aMustTool";

} // namespace

void addMust(Workspace& workspace, const Must& must) {
    const Notes& notes = workspace.level()->notes;
    if (std::ranges::count(mustsOf(notes), must) > 0)
        return;
    std::vector<std::string> texts = mustTexts(notes);
    texts.push_back(toString(must));
    workspace.document()->setLevelNotes(workspace.levelId(), withMustTexts(notes, texts));
}

MustTool::MustTool(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace, &Workspace::boardChanged, this, &MustTool::end);
    connect(&workspace.boardView(), &BoardView::inputHandlerChanged, this, &MustTool::show);
    onLanguageChange(this, [this] { show(); });
}

void MustTool::begin(Must::Kind kind) {
    end();
    must_ = {kind};
    picked_ = 0;
    cursor_.reset();
    if (anchorsOf(kind).empty())
        return askForCount();
    workspace_.boardView().setInputHandler(this);
    workspace_.boardView().setFocus();
}

void MustTool::askForCount() {
    const Verdict verdict = workspace_.document()->verdict(workspace_.levelId());
    const bool pushes = must_.kind == Must::Kind::Pushes;
    auto* dialog = new QInputDialog(&workspace_.window());
    dialog->setObjectName("mustCount");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Add a Must"));
    dialog->setLabelText(pushes ? tr("Every solution has at least this many pushes:")
                                : tr("Every solution has at least this many moves:"));
    dialog->setIntRange(1, maxSolutionMoves);
    dialog->setIntValue(pushes ? verdict.pushes : verdict.moves);
    connect(&workspace_, &Workspace::currentLevelChanged, dialog, &QDialog::reject);
    connect(dialog, &QInputDialog::intValueSelected, this,
            [this](int count) { addMust(workspace_, {.kind = must_.kind, .count = count}); });
    dialog->open();
}

void MustTool::press(const Pointer& pointer) {
    if (pointer.button != Qt::LeftButton)
        return end();
    pick(wanted() == Must::Anchor::Modifier
             ? Cell{qFloor(pointer.point.y() - 0.5), qFloor(pointer.point.x() - 0.5)}
             : pointer.cell);
}

bool MustTool::keyPress(const QKeyEvent& event) {
    const Board& board = workspace_.level()->board;
    const Cell cursor = cursor_.value_or(playerCell(board).value_or(Cell()));
    if (const std::optional<Direction> direction = directionOfKey(event.key())) {
        cursor_ =
            wholeArea(board).contains(step(cursor, *direction)) ? step(cursor, *direction) : cursor;
        show();
    } else if (event.key() == Qt::Key_Space || event.key() == Qt::Key_Return) {
        pick(cursor);
    } else if (event.key() == Qt::Key_Escape) {
        end();
    } else {
        return false;
    }
    return true;
}

void MustTool::pick(Cell cell) {
    const Board& board = workspace_.level()->board;
    Must must = must_;
    must.cells[picked_] = cell;
    const bool isLast = picked_ + 1 == anchorsOf(must.kind).size();
    if (!hasAnchor(board, cell, wanted()) || (isLast && whyMisfit(must, board)))
        return;
    must_ = must;
    if (isLast) {
        end();
        addMust(workspace_, must);
    } else {
        ++picked_;
        show();
    }
}

void MustTool::end() {
    if (workspace_.boardView().isInputWith(this))
        workspace_.boardView().setInputHandler(nullptr);
}

void MustTool::show() {
    BoardView& view = workspace_.boardView();
    if (!view.isInputWith(this))
        return view.removeOverlay(mustToolOverlay);
    const bool onCorner = wanted() == Must::Anchor::Modifier;
    Overlay overlay{.caption =
                        AdviceText::promptFor(must_.kind, picked_) + ' ' + tr("Esc cancels.")};
    if (wanted() != Must::Anchor::Floor)
        for (const Cell cell : anchorCells(workspace_.level()->board, wanted()))
            overlay.marks.push_back(
                {.cell = cell, .pattern = Pattern::Frame, .onCorner = onCorner});
    if (picked_ > 0)
        overlay.marks.push_back({must_.cells[0], Pattern::Ring, Tone::Special});
    if (cursor_)
        overlay.marks.push_back({.cell = *cursor_, .pattern = Pattern::Ring, .onCorner = onCorner});
    view.setOverlay(mustToolOverlay, std::move(overlay));
}

} // namespace sokosmith::ui
