#include "core/import/sokoban/notation/coordinates.h"

#include "core/base/messages/imports.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"
#include "core/formats/strings/unicode.h"
#include "core/import/sokoban/notation/layers.h"
#include "core/import/sokoban/notation/role_words.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

struct PlaceList {
    std::string name;
    std::vector<Cell> cells;
};

/// `frame` is the board's own area, where the file gives its size.
std::optional<MarkedBoard> layOutLists(const std::vector<PlaceList>& lists, const Area& frame) {
    std::vector<Cell> all;
    for (const PlaceList& list : lists)
        all.insert(all.end(), list.cells.begin(), list.cells.end());
    const bool isFramed = std::ranges::all_of(all, [&](Cell cell) { return frame.contains(cell); });
    const Area area = isFramed ? frame : boundingArea(all);
    // Somewhat past the limit, so that a board which is too big is refused as that.
    if (isEmpty(area) || isTooLarge(area.rows / 2, area.columns / 2) ||
        lists.size() > allRoles.size() + 2)
        return std::nullopt;
    std::vector<Layer> layers(lists.size(), Layer(area.rows, Marks(area.columns)));
    for (std::size_t at = 0; at < lists.size(); ++at)
        for (const Cell cell : lists[at].cells)
            layers[at][cell.row - area.topLeft.row][cell.column - area.topLeft.column] =
                lists[at].name;
    const std::optional<MarkedBoard> board = stacked(layers);
    return board && !board->isEnclosed && isFramed ? board->withOuterWall() : board;
}

/// Some programs write every number with a point.
std::optional<int> coordinateIn(const Datum& value) {
    return wholeNumber(std::string_view(value.text)
                           .substr(0, value.text.size() - (value.text.ends_with(".0") ? 2 : 0)));
}

/// The number after one of the keys.
std::optional<int> numberAfter(const Datum& list, std::initializer_list<std::string_view> keys) {
    for (std::size_t at = 0; at + 1 < list.items.size(); ++at)
        if (list.items[at].text.size() <= 7 &&
            std::ranges::count(keys, lowerCase(list.items[at].text)) > 0)
            return coordinateIn(list.items[at + 1]);
    return std::nullopt;
}

class CoordinateFinder {
public:
    ListedBoards found;

    void visit(const Datum& object) {
        std::vector<PlaceList> lists;
        hasBarePairs_ = false;
        const Datum* faulty = nullptr;
        for (std::size_t at = 0; at + 1 < object.items.size(); ++at) {
            const std::string& name = object.items[at].text;
            if (name.empty() || has(name, '+'))
                continue;
            if (std::vector<Cell> cells = cellsIn(object.items[at + 1]); !cells.empty())
                lists.push_back({name, std::move(cells)});
            else if (!object.items[at + 1].items.empty() && roleNamedBy(name))
                faulty = &object.items[at];
        }
        const auto namesRole = [](const PlaceList& list) {
            return roleNamedBy(list.name).has_value();
        };
        if (faulty && std::ranges::count_if(lists, namesRole) >= 2 && found.fault.empty())
            found.fault = messages::atLine(faulty->line, messages::notPlaces(faulty->text));
        if (!addLevel(object, std::move(lists)))
            for (const Datum& item : object.items)
                visit(item);
    }

private:
    std::optional<Cell> cellIn(const Datum& pair) {
        if (pair.items.size() == 2) {
            const auto x = coordinateIn(pair.items[0]);
            const auto y = coordinateIn(pair.items[1]);
            hasBarePairs_ |= x && y;
            return x && y ? std::optional(Cell{*y, *x}) : std::nullopt;
        }
        const auto row = numberAfter(pair, {"y", "row", "r"});
        const auto column = row ? numberAfter(pair, {"x", "col", "column", "c"}) : std::nullopt;
        return column ? std::optional(Cell{*row, *column}) : std::nullopt;
    }

    /// One place, or a list of nothing but places.
    std::vector<Cell> cellsIn(const Datum& value) {
        if (const std::optional<Cell> cell = cellIn(value))
            return {*cell};
        std::vector<Cell> cells;
        for (const Datum& item : value.items) {
            const std::optional<Cell> cell = cellIn(item);
            if (!cell)
                return {};
            cells.push_back(*cell);
        }
        return cells;
    }

    bool addLevel(const Datum& object, std::vector<PlaceList> lists) {
        const auto hasList = [&](Role role) {
            return std::ranges::any_of(
                lists, [=](const PlaceList& list) { return roleNamedBy(list.name) == role; });
        };
        if (lists.size() < 3 || !hasList(Role::Box) || !hasList(Role::Goal))
            return false;
        // Beside a player, another lone pair is a size or an offset.
        if (hasList(Role::Player))
            std::erase_if(lists, [](const PlaceList& list) {
                return list.cells.size() == 1 && !roleNamedBy(list.name);
            });
        const Area frame{{},
                         numberAfter(object, {"height", "rows"}).value_or(0),
                         numberAfter(object, {"width", "cols", "columns"}).value_or(0)};
        if (hasBarePairs_)
            found.guess =
                turnToFit(lists, frame) ? messages::pairsAsRowColumn() : messages::pairsAsXy();
        if (std::optional<MarkedBoard> board = layOutLists(lists, frame)) {
            board->firstLine = object.line;
            board->title = titleIn(object);
            found.boards.push_back(std::move(*board));
        }
        return true;
    }

    /// Swaps rows and columns where only that keeps the places within the frame.
    static bool turnToFit(std::vector<PlaceList>& lists, const Area& frame) {
        bool fits = true;
        bool fitsTurned = true;
        for (const PlaceList& list : lists)
            for (const Cell cell : list.cells) {
                fits = fits && frame.contains(cell);
                fitsTurned = fitsTurned && frame.contains({cell.column, cell.row});
            }
        if (fits || !fitsTurned)
            return false;
        for (PlaceList& list : lists)
            for (Cell& cell : list.cells)
                std::swap(cell.row, cell.column);
        return true;
    }

    bool hasBarePairs_ = false;
};

} // namespace

ListedBoards boardsInCoordinates(const Datum& code) {
    CoordinateFinder finder;
    finder.visit(code);
    return std::move(finder.found);
}

ListedBoards boardInCountedCoordinates(std::string_view text) {
    std::string line(text);
    std::ranges::replace_if(line, whiteSpace, ' ');
    const std::vector<int> numbers = numbersOn(line, std::size_t{8} * maxBoardSide * maxBoardSide);
    std::vector<PlaceList> lists{{"wall"}, {"box"}, {"goal"}, {"player"}};
    std::size_t at = 2;
    for (PlaceList& list : lists) {
        int count = &list == &lists.back() || at >= numbers.size() ? 1 : numbers[at++];
        for (; count > 0 && at + 1 < numbers.size(); --count, at += 2)
            list.cells.push_back({numbers[at], numbers[at + 1]});
        if (count > 0 || list.cells.empty())
            return {};
    }
    std::optional<MarkedBoard> board = at == numbers.size() ? layOutLists(lists, {}) : std::nullopt;
    if (!board)
        return {};
    board->firstLine = 1;
    return {{std::move(*board)}, messages::pairsAsRowColumn()};
}

} // namespace sokosmith::io
