#include "core/import/sokoban/picture/grid_reading.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/game/transform.h"
#include "core/import/sokoban/legend/outlook.h"
#include "core/import/sokoban/picture/appraisal.h"
#include "core/import/sokoban/picture/polish.h"
#include "core/sokoban/rules/layout.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace sokosmith::io {
namespace {

// In the units of Appraisal::costOf().
constexpr double costOfUnsolvable = 10;
constexpr double rivalMargin = 3;
constexpr double faintCost = 6;
constexpr double maxOverruled = 2.5;
constexpr double hopelessCost = 6 + costOfUnsolvable;

/// Window frames may look like walls, and the outside like goals, so those are dropped.
sokoban::Board picturedBoard(const Kinds& kinds, const Legend& legend) {
    sokoban::Board board = boardOf(kinds, legend);
    const std::optional<Cell> player = sokoban::findPlayer(board);
    if (!player)
        return board;
    const Grid<int> steps = sokoban::floodFloor(board, {*player});
    const Area inside = boundingArea(board.cellsWhere([&](Cell cell) { return steps[cell] >= 0; }));
    const Area level{inside.topLeft - Cell{1, 1}, inside.rows + 2, inside.columns + 2};
    for (const Cell cell : board.cells())
        if (steps[cell] < 0 && !board[cell].player &&
            (board[cell].box == board[cell].goal ? !level.contains(cell) : board[cell].goal))
            board[cell] = {};
    return board;
}

sokoban::Board withBoxesAndGoalsSwapped(sokoban::Board board) {
    for (const Cell cell : board.cells())
        if (const sokoban::Square square = board[cell]; !square.player)
            board[cell] = {.wall = square.wall, .goal = square.box, .box = square.goal};
    return board;
}

struct Proposal {
    const Grouping* grouping = nullptr;
    Legend legend;
    double cost = 0;
    sokoban::Board board;
    Outlook outlook = Outlook::Unknown;

    double costOfOutlook() const {
        return outlook == Outlook::Unsolvable ? costOfUnsolvable : outlook == Outlook::Unknown;
    }
    double costOfLooks() const { return cost - costOfOutlook(); }
};

void propose(const Grouping& grouping, const Legend& given, std::vector<Proposal>& proposals) {
    Appraisal appraisal(grouping, given);
    for (FoundLegend& found : findLegends(grouping.kinds, given,
                                          {.walls = 3, .inside = 1, .goalsLookLikeOutside = true}))
        if (const auto cost = appraisal.costOf(found); cost)
            proposals.push_back({&grouping, std::move(found.legend), *cost});
}

/// The best of the proposals, with its doubts; nothing where none is a level.
std::optional<PictureReading> bestOf(std::vector<Proposal> proposals) {
    constexpr std::size_t maxRanked = 60;
    std::ranges::stable_sort(proposals, {}, &Proposal::cost);
    proposals.resize(std::min(proposals.size(), maxRanked));
    std::vector<Proposal> ranked;
    Lookahead lookahead;
    for (Proposal& each : proposals) {
        if (!ranked.empty() && each.cost >= ranked[0].cost + 2.5 * rivalMargin)
            break;
        each.board = sokoban::withoutOrnament(picturedBoard(each.grouping->kinds, each.legend));
        if (std::ranges::count(ranked, each.board, &Proposal::board) > 0)
            continue;
        each.outlook = lookahead.of(each.board);
        each.cost += each.costOfOutlook();
        ranked.insert(std::ranges::upper_bound(ranked, each.cost, {}, &Proposal::cost), each);
    }
    if (ranked.empty() || ranked[0].cost >= hopelessCost)
        return std::nullopt;
    const Proposal best = ranked[0];
    const sokoban::Board& board = best.board;
    // Some skins draw a goal larger than a box, so no look rules out that the two are swapped.
    double margin = hopelessCost;
    double overruled = 0;
    for (const Proposal& rival : std::span(ranked).subspan(1)) {
        margin = std::min(margin, rival.cost - best.cost);
        if (rival.outlook != Outlook::Unsolvable || best.outlook == Outlook::Unsolvable ||
            rival.costOfLooks() >= best.costOfLooks())
            continue;
        // Solvability may tell a box from a goal, but never a wall from the floor.
        const bool hasSameWalls = wallsOf(rival.board) == wallsOf(board);
        overruled = std::max(overruled, best.costOfLooks() - rival.costOfLooks() +
                                            (hasSameWalls ? 0 : maxOverruled));
    }
    const sokoban::Board swapped = withBoxesAndGoalsSwapped(board);
    std::erase_if(ranked, [&](const Proposal& rival) {
        return rival.cost >= best.cost + rivalMargin &&
               (rival.board != swapped || rival.outlook == Outlook::Unsolvable);
    });
    const Grid<bool> inside = sokoban::insideCells(board);
    const auto isDoubtful = [&](Cell cell) {
        const auto differs = [&](const Proposal& rival) {
            return rival.board[cell] != board[cell];
        };
        return touches(inside, cell) && (std::ranges::any_of(ranked, differs) ||
                                         (inside[cell] && best.grouping->misfits[cell] > 1.3));
    };
    return PictureReading{.grouping = *best.grouping,
                          .legend = best.legend,
                          .doubtfulCells = board.cellsWhere(isDoubtful),
                          .isUnsolvable = best.outlook == Outlook::Unsolvable,
                          .margin = margin,
                          .overruled = overruled,
                          .cost = best.cost};
}

bool showsGoalUnderPlayer(const PictureReading& reading) {
    const auto lookOf = [&](Role role) -> const Look* {
        const auto found = std::ranges::find(reading.legend, role);
        return found == reading.legend.end()
                   ? nullptr
                   : &reading.grouping.groups[found - reading.legend.begin()].look;
    };
    return lookOf(Role::Goal) &&
           lookOf(Role::PlayerOnGoal)->leaning(*lookOf(Role::Floor), *lookOf(Role::Goal)) > 0.2;
}

} // namespace

PictureReading readOnGrid(const Sampler& sampler, const Patch& tile, Light light) {
    // A tile counts where most of it is in the picture.
    const auto start = [](double at, double size) {
        return at - size * std::floor(at / size + 0.4);
    };
    const Patch first{start(tile.x, tile.width), start(tile.y, tile.height), tile.width,
                      tile.height};
    const int columns = static_cast<int>((sampler.width() - first.x) / tile.width + 0.4);
    const int rows = static_cast<int>((sampler.height() - first.y) / tile.height + 0.4);
    std::vector<Look> tiles;
    for (const Cell cell : cellsOf({{}, rows, columns}))
        tiles.emplace_back(sampler, tileAt(first, cell));
    if (light == Light::Evened)
        std::ranges::transform(tiles, tiles.begin(), &Look::evenlyLit);
    const std::vector<Grouping> groupings = groupingsOf(tiles, rows, columns);
    std::vector<Proposal> proposals;
    for (const Grouping& grouping : groupings)
        propose(grouping, Legend(grouping.groups.size()), proposals);
    PictureReading reading = bestOf(std::move(proposals)).value_or(PictureReading{});
    if (!reading.cost && !groupings.empty()) {
        reading.grouping = groupings[(groupings.size() - 1) / 2];
        reading.legend.resize(reading.grouping.groups.size());
    }
    if (reading.cost && light == Light::Evened)
        *reading.cost += 1;
    reading.firstTile = first;
    return reading;
}

double costOfGrid(const PictureReading& reading) {
    // Players do get stuck, so being solvable does not make a better grid.
    return reading.cost ? *reading.cost - (reading.isUnsolvable ? costOfUnsolvable - 2 : 0)
                        : hopelessCost;
}

Board PictureReading::board() const {
    return picturedBoard(grouping.kinds, legend);
}

Message PictureReading::whyRefused() const {
    if (!cost)
        return messages::noLevelInPicture();
    const bool guessesGoal = std::ranges::count(legend, Role::PlayerOnGoal) > 0;
    // With two looks of box, the count of goals cannot tell which is the one on a goal.
    const bool isCountInDoubt = guessesGoal && std::ranges::count(legend, Role::BoxOnGoal) > 0 &&
                                !showsGoalUnderPlayer(*this);
    // A guessed goal that leaves the level unsolvable is more likely under one of the boxes.
    const double maxCost = guessesGoal    ? faintCost
                           : isUnsolvable ? costOfUnsolvable + convincingCost
                                          : maxUsableCost;
    // The less a reading rests on, the further it must be ahead of the next.
    const auto box = std::ranges::find(legend, Role::Box);
    const bool hasOneBox = box == legend.end() || grouping.groups[box - legend.begin()].count == 1;
    const bool isCostly = *cost > convincingCost && !isUnsolvable;
    const double minMargin = isCountInDoubt ? 4 : hasOneBox ? 3 : isCostly ? 2 : 1.5;
    return *cost > maxCost || margin < minMargin || overruled > maxOverruled
               ? messages::pictureTooDoubtful()
               : Message();
}

std::vector<Message> PictureReading::warnings() const {
    const Board whole = board();
    const Cell origin = drawnArea(whole).topLeft;
    std::vector<Message> all;
    if (!doubtfulCells.empty()) {
        std::vector<Literal> named;
        named.reserve(doubtfulCells.size());
        for (const Cell cell : doubtfulCells)
            named.emplace_back(cell - origin);
        all.push_back(messages::doubtfulCells(firstOf(std::move(named))));
    } else if (cost > faintCost && !isUnsolvable)
        all.push_back(messages::faintLevel());
    if (const auto player = playerCell(whole);
        player && legend[grouping.kinds[*player]] == Role::PlayerOnGoal)
        all.push_back(messages::guessedGoalUnderPlayer(*player - origin));
    if (overruled > 0)
        all.push_back(messages::chosenAsSolvable());
    if (isUnsolvable)
        all.push_back(messages::unsolvableAsRead());
    return all;
}

PictureReading corrected(PictureReading reading, const Legend& corrections) {
    std::vector<Proposal> proposals;
    // The walls and the floor are seldom what was wrong, so they are kept if they can be.
    Legend withGround = corrections;
    for (std::size_t kind = 0; kind < corrections.size(); ++kind)
        if (const auto role = reading.legend[kind];
            !corrections[kind] && (role == Role::Wall || role == Role::Floor))
            withGround[kind] = role;
    propose(reading.grouping, withGround, proposals);
    if (proposals.empty())
        propose(reading.grouping, corrections, proposals);
    if (std::optional<PictureReading> best = bestOf(std::move(proposals))) {
        best->firstTile = reading.firstTile;
        reading = std::move(*best);
    } else {
        for (std::size_t kind = 0; kind < corrections.size(); ++kind)
            if (corrections[kind])
                reading.legend[kind] = corrections[kind];
        reading.isUnsolvable = false;
    }
    std::erase_if(reading.doubtfulCells,
                  [&](Cell cell) { return corrections[reading.grouping.kinds[cell]].has_value(); });
    return reading;
}

} // namespace sokosmith::io
