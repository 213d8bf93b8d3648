#include "core/import/sokoban/notation/inference.h"

#include "core/game/problem.h"
#include "core/game/transform.h"

#include <algorithm>
#include <utility>

namespace sokosmith::io {
namespace {

/// More boards than this add time, and hardly any knowledge.
constexpr std::size_t mostBoardsAsked = 32;

bool hasRole(const MarkLegend& legend, Role role) {
    return std::ranges::any_of(legend, [=](const auto& entry) { return entry.second == role; });
}

std::ptrdiff_t unknownMarks(const MarkedBoard& board, const MarkLegend& legend) {
    return std::ranges::count(board.legendOfKinds(legend), std::optional<Role>());
}

/// The legends that add to `known` and make a valid level of the board. A mark that lies outside
/// the walls becomes floor.
std::vector<MarkLegend> completions(const MarkedBoard& board, const MarkLegend& known) {
    constexpr int mostOutsideMarks = 2;
    Legend given = board.legendOfKinds(known);
    // Marks that this board lacks still hold their roles.
    for (const auto& [mark, role] : known)
        if (std::ranges::count(board.marks, mark) == 0)
            given.emplace_back(role);
    const std::vector<FoundLegend> all = findLegends(board.kinds, given);
    const auto largest = std::ranges::max_element(all, {}, &FoundLegend::area);
    std::vector<MarkLegend> legends;
    for (const FoundLegend& found : all) {
        // A smaller room is a few pieces with floor taken for their wall.
        if (found.area < largest->area ||
            std::ranges::count(found.legend, std::optional<Role>()) > mostOutsideMarks)
            continue;
        MarkLegend& legend = legends.emplace_back(known);
        for (std::size_t kind = 1; kind < board.marks.size(); ++kind)
            legend[board.marks[kind]] = found.legend[kind].value_or(Role::Floor);
    }
    return legends;
}

/// Starts from the board with the most marks, and lets the others add theirs.
std::vector<MarkLegend> possibleLegends(std::span<const MarkedBoard> boards,
                                        const MarkLegend& given, std::size_t& line) {
    std::vector<const MarkedBoard*> richest;
    for (const MarkedBoard& board : boards)
        if (board.isEnclosed)
            richest.push_back(&board);
    std::ranges::stable_sort(richest, std::greater(),
                             [](const MarkedBoard* board) { return board->marks.size(); });
    std::vector<MarkLegend> legends;
    std::size_t asked = 0;
    for (const MarkedBoard* board : richest) {
        if (!legends.empty() && unknownMarks(*board, legends[0]) == 0)
            continue;
        if (++asked > mostBoardsAsked)
            break;
        std::vector<MarkLegend> fuller;
        for (const MarkLegend& legend : legends.empty() ? std::vector{given} : legends)
            std::ranges::move(completions(*board, legend), std::back_inserter(fuller));
        if (legends.empty())
            line = board->firstLine;
        if (!fuller.empty())
            legends = std::move(fuller);
    }
    return legends;
}

bool isCustomary(const MarkLegend& legend, Role role) {
    return std::ranges::any_of(legend, [=](const auto& entry) {
        return entry.second == role && customOf(entry.first, role) > 0;
    });
}

int customOfAll(const MarkLegend& legend) {
    // Few levels start with the player on a goal.
    int sum =
        hasRole(legend, Role::PlayerOnGoal) && !isCustomary(legend, Role::PlayerOnGoal) ? -2 : 0;
    for (const auto& [mark, role] : legend)
        sum += customOf(mark, role);
    return sum;
}

/// Those of the legends that make the most boards valid.
std::vector<Reading> readingsOf(std::span<const MarkedBoard> boards,
                                const std::vector<MarkLegend>& legends) {
    constexpr std::size_t mostSearched = 6;
    std::vector<Reading> readings;
    std::size_t mostValid = 0;
    for (std::size_t index = 0; index < legends.size(); ++index) {
        Reading reading{.legend = index, .cost = -0.1 * customOfAll(legends[index])};
        std::size_t valid = 0;
        for (const MarkedBoard& board : boards) {
            if (reading.boards.size() == mostBoardsAsked)
                break;
            if (unknownMarks(board, legends[index]) > 0)
                continue;
            reading.boards.push_back(
                trimmed(boardOf(board.kinds, board.legendOfKinds(legends[index]))));
            valid += !whyInvalid(reading.boards.back());
        }
        reading.boards.resize(std::min(reading.boards.size(), mostSearched));
        if (valid > std::exchange(mostValid, std::max(valid, mostValid)))
            readings.clear();
        if (valid == mostValid)
            readings.push_back(std::move(reading));
    }
    return readings;
}

/// In the usual marks, as far as `given` leaves them. Such a level may have its faults; but where
/// dots abound, they are another notation's floor.
std::optional<MarkLegend> usualLegendFor(std::span<const MarkedBoard> boards,
                                         const MarkLegend& given) {
    MarkLegend legend = given;
    for (const auto& [mark, role] : usualLegend())
        if (!hasRole(given, role) || role == Role::Floor)
            legend.emplace(mark, role);
    // What starts a comment stands outside the walls.
    constexpr std::array comments{";", "/", "%", ">"};
    for (const char* comment : comments)
        legend.emplace(comment, Role::Floor);
    for (const MarkedBoard& board : boards) {
        const auto isOutside = [&](const char* comment) {
            return board.count(comment) % board.rowCount() == 0;
        };
        if (usesLegend(board, legend) && unknownMarks(board, legend) == 0 &&
            std::ranges::all_of(comments, isOutside) &&
            (given.contains(".") || board.count(".") <= 2 * board.count("$") + 2))
            return legend;
    }
    return std::nullopt;
}

Inference withoutGuess(MarkLegend legend) {
    return {.legends = {{std::move(legend)}}, .isDecided = true, .isGuess = false};
}

} // namespace

bool usesLegend(const MarkedBoard& board, const MarkLegend& legend) {
    const Legend roles = board.legendOfKinds(legend);
    const auto has = [&](Role role) { return std::ranges::count(roles, role) > 0; };
    return has(Role::Wall) && (has(Role::Box) || has(Role::BoxOnGoal)) &&
           (board.isEnclosed || unknownMarks(board, legend) == 0);
}

Inference inferLegend(std::span<const MarkedBoard> boards, const MarkLegend& given) {
    const auto isKnown = [&](const MarkedBoard& board) {
        return !usesLegend(board, given) || unknownMarks(board, given) == 0;
    };
    const auto usesGiven = [&](const MarkedBoard& board) { return usesLegend(board, given); };
    const bool givenIsUsed = std::ranges::any_of(boards, usesGiven);
    if (givenIsUsed && std::ranges::all_of(boards, isKnown))
        return withoutGuess(given);
    if (const std::optional<MarkLegend> usual = usualLegendFor(boards, given))
        return withoutGuess(*usual);

    Inference inference;
    const std::vector<MarkLegend> legends = possibleLegends(boards, given, inference.line);
    const std::vector<Reading> readings =
        rankReadings(readingsOf(boards, legends), costOfUnsolvable / 2);
    if (readings.empty())
        return givenIsUsed ? withoutGuess(given) : Inference{};
    inference.mayBeMaze =
        given.empty() && std::ranges::none_of(readings, [&](const Reading& reading) {
            const MarkLegend& legend = legends[reading.legend];
            return hasRole(legend, Role::Goal) || isCustomary(legend, Role::PlayerOnGoal);
        });

    const std::vector<Board>& best = readings[0].boards;
    const std::size_t shown =
        std::ranges::mismatch(best, readings.back().boards).in1 - best.begin();
    for (const Reading& reading : readings)
        inference.legends.push_back(
            {legends[reading.legend], reading.boards[shown < reading.boards.size() ? shown : 0]});
    const MarkLegend& first = inference.legends[0].legend;
    inference.isUnsolvable = readings[0].outlook == Outlook::Unsolvable;
    inference.isDecided =
        std::all_of(inference.legends.begin() + 1, inference.legends.end(),
                    [&](const InferredLegend& other) {
                        return customOfAll(first) >= customOfAll(other.legend) + 2;
                    }) &&
        (!inference.isUnsolvable || isCustomary(first, Role::Box) || !given.empty()) &&
        !inference.mayBeMaze;
    // Whatever its marks mean, the user should hear of its size.
    inference.isDecided |= best.size() == 1 && isTooLarge(rowsOf(best[0]), columnsOf(best[0]));
    return inference;
}

} // namespace sokosmith::io
