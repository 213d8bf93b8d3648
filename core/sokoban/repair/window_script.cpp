#include "core/sokoban/repair/window_script.h"

namespace sokosmith::sokoban {

void WindowScript::build(const Plan& plan, const Tracks& tracks, std::span<const int> looseFrom) {
    begin(plan, tracks, looseFrom);
    const auto end = static_cast<int>(plan.steps.size());
    for (int time = tracks.cut; time < end; ++time) {
        const BoxStep step = plan.steps[time];
        const int loose = looseFrom[tracks.movers[time]];
        if (loose <= time)
            ++looseSteps_;
        else if (window_.bitOf(step.from) < 0 && window_.bitOf(board_.endOf(step)) < 0)
            addFarStep(time, step);
        else
            addNearStep(time, step, loose == time + 1);
    }
    events_.push_back(eventAt(end, ownRim_, 0));
}

void WindowScript::begin(const Plan& plan, const Tracks& tracks, std::span<const int> looseFrom) {
    events_.clear();
    detours_.clear();
    looseSteps_ = 0;
    looseAtCut_ = 0;
    for (std::size_t box = 0; box < looseFrom.size(); ++box)
        if (looseFrom[box] == tracks.cut)
            looseAtCut_ |= window_.maskOf(tracks.atCut[box]);

    playSteps(board_, plan.entry, std::span(plan.steps).first(tracks.cut));
    free_ = window_.partOf(board_.freeCells()) | looseAtCut_;
    for (Word rest = window_.floor() & Window::innerCells; rest != 0; rest &= rest - 1)
        board_.setFree(window_.lowestOf(rest), false);
    areDetoursStale_ = true;

    const CellIndex player =
        tracks.cut == 0 ? plan.entry : board_.playerAfter(plan.steps[tracks.cut - 1]);
    isAreaKnown_ = false;
    ownRim_ = 0;
    if (!window_.isInner(player))
        enterOutside(player);
    roots_.assign(1, {plan.entry, ownRim_ | window_.maskOf(player)});

    // From another entry the player must come to the first step, so that step must be an event.
    if (tracks.cut == 0 && roots_[0].player != 0)
        for (const CellIndex entry : board_.entries())
            if (entry != plan.entry && window_.bitOf(entry) >= 0) {
                roots_.push_back({entry, window_.maskOf(entry)});
                isAreaKnown_ = false;
            }
}

void WindowScript::enterOutside(CellIndex player) {
    board_.enter(player);
    isAreaKnown_ = true;
    ownRim_ = window_.partOf(board_.area());
}

void WindowScript::addFarStep(int time, BoxStep step) {
    const Word before = ownRim_;
    const bool crosses = !isAreaKnown_ || !board_.inArea(board_.standFor(step));
    if (crosses)
        enterOutside(board_.standFor(step));
    const Word needed = ownRim_;
    board_.play(step);
    ownRim_ = window_.partOf(board_.area());
    if (crosses || ownRim_ != needed) {
        // Detours are of the position before the step.
        board_.shift({static_cast<std::int16_t>(board_.endOf(step)), opposite(step.direction)});
        Event& event =
            events_.emplace_back(needed == 0 ? Event{time, free_} : eventAt(time, before, needed));
        board_.shift(step);
        event.needed = needed;
        event.player = ownRim_;
    }
    areDetoursStale_ = true;
}

void WindowScript::addNearStep(int time, BoxStep step, bool loosens) {
    const CellIndex stand = board_.standFor(step);
    const CellIndex to = board_.endOf(step);
    const Word farRim = window_.bitOf(stand) >= 0 ? 0
                        : isAreaKnown_ && board_.inArea(stand)
                            ? ownRim_
                            : window_.partOf(board_.regionOf(stand));
    Event& event = events_.emplace_back(eventAt(time, ownRim_, farRim));
    event.needed = farRim | window_.maskOf(stand);

    free_ |= window_.maskOf(step.from);
    if (loosens)
        event.loosens = window_.maskOf(to);
    else
        free_ &= ~window_.maskOf(to);
    for (const CellIndex cell : {CellIndex{step.from}, to})
        if (!window_.isInner(cell)) {
            board_.setFree(cell, cell != to);
            areDetoursStale_ = true;
        }

    const CellIndex player = board_.playerAfter(step);
    isAreaKnown_ = false;
    ownRim_ = 0;
    if (window_.bitOf(player) < 0)
        enterOutside(player);
    event.player = ownRim_ | window_.maskOf(player);
}

WindowScript::Event WindowScript::eventAt(int time, Word known, Word alsoKnown) {
    charge(Operation::WindowNode);
    if (std::exchange(areDetoursStale_, false)) {
        firstDetour_ = static_cast<int>(detours_.size());
        const Word rim = free_ & windowEdge;
        const auto alongRim = [&](Word cells) { return floodWindow(cells & -cells, rim); };
        Word rest = rim;
        const auto add = [&](Word connected) {
            if ((connected & rest) != 0 && alongRim(connected) != connected)
                detours_.push_back(connected);
            rest &= ~connected;
        };
        add(known);
        add(alsoKnown);
        while (alongRim(rest) != rest)
            add(window_.partOf(board_.regionOf(window_.lowestOf(rest))));
    }
    return {.time = time,
            .free = free_,
            .firstDetour = firstDetour_,
            .endDetour = static_cast<int>(detours_.size())};
}

} // namespace sokosmith::sokoban
