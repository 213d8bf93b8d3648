#pragma once

#include "core/sokoban/repair/plan.h"
#include "core/sokoban/repair/window.h"

namespace sokosmith::sokoban {

/// A plan as a Window sees it, without the steps of some *loose* boxes that stay on inner cells.
/// Most steps far off change nothing there, and are left out. The rest of the board matters only
/// through the *detours*: the sets of rim cells that are connected round the outside.
class WindowScript {
public:
    /// A scripted step. The last event is none, and only describes the plan's end.
    struct Event {
        int time = 0;     ///< The step's index in the plan.
        Word free = 0;    ///< Before the step, with the loose boxes taken off.
        Word needed = 0;  ///< The player must reach one of these, if there are any.
        Word player = 0;  ///< Cells that the player can reach after the step.
        Word loosens = 0; ///< The step's box, if it is loose from now on.
        int firstDetour = 0;
        int endDetour = 0;
    };

    /// A way for the player to begin.
    struct Root {
        CellIndex entry;
        Word player;
    };

    WindowScript(StepBoard& board, const Window& window) : board_(board), window_(window) {}

    /// `looseFrom` gives each box the time from which it is loose, which is not before the cut.
    /// The board is left in no position.
    void build(const Plan& plan, const Tracks& tracks, std::span<const int> looseFrom);

    const std::vector<Event>& events() const { return events_; }
    const std::vector<Root>& roots() const { return roots_; }
    Word looseAtCut() const { return looseAtCut_; }
    /// How many steps of loose boxes the plan had.
    int looseSteps() const { return looseSteps_; }

    /// Where the player can walk from these cells, just before the event.
    Word areaOf(const Event& event, Word player, Word loose) const {
        const Word open = event.free & ~loose;
        Word area = floodWindow(player & open, open);
        for (int at = event.firstDetour; at < event.endDetour; ++at)
            if (const Word detour = detours_[at]; (area & detour) != 0 && (detour & ~area) != 0) {
                area = floodWindow(area | detour, open);
                at = event.firstDetour - 1;
            }
        return area;
    }

private:
    void begin(const Plan& plan, const Tracks& tracks, std::span<const int> looseFrom);
    void addFarStep(int time, BoxStep step);
    void addNearStep(int time, BoxStep step, bool loosens);
    /// `known` and `alsoKnown` are detours that need no flood, or empty.
    Event eventAt(int time, Word known, Word alsoKnown);
    void enterOutside(CellIndex player);

    StepBoard& board_; ///< While building, its inner cells are blocked.
    const Window& window_;
    std::vector<Event> events_;
    std::vector<Word> detours_;
    std::vector<Root> roots_;
    Word looseAtCut_ = 0;
    int looseSteps_ = 0;

    // The state of build().
    Word free_ = 0;
    bool isAreaKnown_ = false; ///< The board's area is the player's.
    Word ownRim_ = 0;          ///< The rim cells in that area, if it is known.
    bool areDetoursStale_ = true;
    int firstDetour_ = 0;
};

} // namespace sokosmith::sokoban
