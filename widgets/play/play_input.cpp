#include "widgets/play/play_input.h"

#include "core/game/rules.h"
#include "widgets/board/board_view.h"
#include "widgets/play/play_session.h"

#include <QKeyEvent>

namespace sokosmith::ui {
namespace {

constexpr auto dragOverlayName = "play.drag";

std::optional<Direction> directionOfPlayKey(int key) {
    const std::optional<Direction> arrow = directionOfKey(key);
    return arrow ? arrow : directionOfKey(key, {Qt::Key_W, Qt::Key_D, Qt::Key_S, Qt::Key_A});
}

} // namespace

PlayInput::PlayInput(PlaySession& session, BoardView& view)
    : QObject(&session), session_(session), view_(view) {
    connect(&session, &PlaySession::changed, this, &PlayInput::follow);
    // Once another tool has taken the input, play would only hide the level.
    connect(&view, &BoardView::inputHandlerChanged, this, [this] {
        if (!view_.isInputWith(this))
            session_.stop();
    });
}

void PlayInput::follow() {
    const int step = session_.playhead().step();
    const bool active = session_.holdsKeys();
    const bool reverse = session_.timeline().isReverse();
    if (step != step_ || reverse != reverse_ || !session_.isActive())
        pickUp({});
    if (step != step_ || active != view_.isInputWith(this))
        view_.setSelectedCell({});
    step_ = step;
    reverse_ = reverse;
    if (active == view_.isInputWith(this))
        return;
    view_.setInputHandler(active ? this : nullptr);
    if (active)
        view_.setFocus();
}

void PlayInput::press(const Pointer& pointer) {
    if (pointer.button == Qt::RightButton) {
        held_ ? pickUp({}) : session_.undo();
        return;
    }
    if (pointer.button != Qt::LeftButton || !session_.isActive())
        return;
    if (session_.playhead().isPlaying())
        session_.playhead().setPlaying(false);
    const Board position = session_.position();
    if (pointer.cell != held_ && rulesOf(position).dragReach(position, pointer.cell, reverse_))
        pickUp(pointer.cell);
    else if (pointer.cell != held_)
        view_.setSelectedCell(pointer.cell);
}

void PlayInput::move(const Pointer& pointer) {
    if (held_ && pointer.cell != target_)
        showReach(pointer.cell);
}

void PlayInput::release(const Pointer& pointer) {
    // A box that is let go where it stands stays picked up, and the next click places it.
    if (pointer.button != Qt::LeftButton || pointer.cell == held_ || !session_.isActive())
        return;
    const std::optional<std::string> moves = movesTo(pointer.cell);
    const bool placesBox = held_.has_value();
    pickUp({});
    if (moves)
        session_.move(*moves);
    else if (!placesBox)
        session_.placePlayer(pointer.cell);
}

bool PlayInput::keyPress(const QKeyEvent& event) {
    const std::optional<Direction> direction = directionOfPlayKey(event.key());
    if (event.matches(QKeySequence::Undo))
        session_.undo();
    else if (event.matches(QKeySequence::Redo))
        session_.redo();
    else if (event.key() == Qt::Key_Escape)
        held_ ? pickUp({}) : session_.stop();
    else if (direction && !event.modifiers().testFlag(Qt::ControlModifier))
        session_.move(
            std::string(1, letter(*direction, !event.modifiers().testFlag(Qt::ShiftModifier))));
    else
        return false;
    return true;
}

void PlayInput::pickUp(std::optional<Cell> box) {
    if (box == std::exchange(held_, box))
        return;
    view_.setSelectedCell(box);
    if (held_)
        showReach({});
    else
        view_.removeOverlay(dragOverlayName);
}

void PlayInput::showReach(std::optional<Cell> target) {
    target_ = target;
    const Board position = session_.position();
    const std::optional<Grid<int>> reach =
        held_ ? rulesOf(position).dragReach(position, *held_, reverse_) : std::nullopt;
    if (!reach)
        return;
    Overlay overlay;
    overlay.marks.push_back({*held_, Pattern::Frame, Tone::Info});
    for (const Cell cell : reach->cells())
        if ((*reach)[cell] > 0)
            overlay.marks.push_back({cell, cell == target ? Pattern::Frame : Pattern::Diamond,
                                     Tone::Good, tr("The box can be brought here.")});
    view_.setOverlay(dragOverlayName, std::move(overlay));
}

std::optional<std::string> PlayInput::movesTo(Cell target) const {
    const Board position = session_.position();
    const Rules& rules = rulesOf(position);
    return held_ ? rules.drag(position, *held_, target, reverse_) : rules.walkTo(position, target);
}

} // namespace sokosmith::ui
