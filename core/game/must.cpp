#include "core/game/must.h"

#include "core/base/messages/musts.h"
#include "core/game/scene.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace sokosmith {
namespace {

using Anchor = Must::Anchor;
using MustKind = Must::Kind;

struct MustForm {
    std::string_view words; ///< With `#` for each number.
    std::vector<Anchor> anchors;
    std::optional<Game> game; ///< Empty for both.
};

const std::array<MustForm, 9>& mustForms() {
    using enum Must::Anchor;
    // In the order of Must::Kind.
    static const std::array<MustForm, 9> forms{{
        {"box #,# moves", {Box}, Game::Sokoban},
        {"box #,# ends on #,#", {Box, Goal}, Game::Sokoban},
        {"a box visits #,#", {Floor}, Game::Sokoban},
        {"the player visits #,#", {Floor}},
        {"goal #,# before goal #,#", {Goal, Goal}, Game::Sokoban},
        {"at least # pushes", {}, Game::Sokoban},
        {"at least # moves", {}},
        {"modifier #,# acts", {Modifier}, Game::Sokobond},
        {"atom #,# bonds atom #,#", {Atom, Atom}, Game::Sokobond},
    }};
    return forms;
}

const MustForm& formOf(MustKind kind) {
    return mustForms()[static_cast<std::size_t>(kind)];
}

/// The text in lower case, with `#` for each number and without what does not matter.
std::string skeletonOf(std::string_view text, std::vector<int>& numbers) {
    constexpr std::string_view ignored = " \t()[]";
    constexpr std::string_view noBreakSpace = "\xc2\xa0";
    std::string skeleton;
    while (!text.empty()) {
        std::size_t length = 1;
        if (const auto first = static_cast<unsigned char>(text.front()); std::isdigit(first)) {
            const auto [end, error] =
                std::from_chars(text.data(), text.data() + text.size(), numbers.emplace_back());
            length = end - text.data();
            skeleton += error == std::errc() ? '#' : '?';
        } else if (text.starts_with(noBreakSpace)) {
            length = noBreakSpace.size();
        } else if (ignored.find(text.front()) == std::string_view::npos && text != ".") {
            skeleton += static_cast<char>(std::tolower(first));
        }
        text.remove_prefix(length);
    }
    return skeleton;
}

std::optional<std::string> mustTextIn(const std::string& line) {
    std::string text = Notes{{line}}.value(mustKey);
    return text.empty() ? std::nullopt : std::optional(std::move(text));
}

Notes withMustsPlaced(Notes notes, const std::function<std::optional<Cell>(Cell, Anchor)>& place) {
    std::vector<std::string> kept;
    for (std::string& line : notes.lines) {
        const std::optional<Must> old = readMust(mustTextIn(line).value_or(""));
        bool isLost = false;
        if (old) {
            Must must = *old;
            for (std::size_t at = 0; const Anchor anchor : formOf(must.kind).anchors) {
                const std::optional<Cell> cell = place(must.cells[at], anchor);
                isLost = isLost || !cell || cell->row < 0 || cell->column < 0;
                must.cells[at++] = cell.value_or(Cell());
            }
            if (must != *old)
                line = std::string(mustKey) + ": " + toString(must);
        }
        if (!isLost)
            kept.push_back(std::move(line));
    }
    return {std::move(kept)};
}

} // namespace

std::vector<Anchor> anchorsOf(MustKind kind) {
    return formOf(kind).anchors;
}

std::vector<MustKind> mustKindsOf(Game game) {
    std::vector<MustKind> kinds;
    for (std::size_t at = 0; at < mustForms().size(); ++at)
        if (mustForms()[at].game.value_or(game) == game)
            kinds.push_back(static_cast<MustKind>(at));
    return kinds;
}

std::vector<Cell> anchorCells(const Board& board, Anchor anchor) {
    if (anchor == Anchor::Floor) {
        const Grid<bool> walls = wallsOf(board);
        return walls.cellsWhere([&](Cell cell) { return !walls[cell]; });
    }
    std::vector<Cell> cells;
    const auto add = [&](Anchor kind, const auto* drawn) {
        if (drawn != nullptr && kind == anchor)
            cells.push_back(drawn->cell);
    };
    for (const Sprite& each : sceneOf(board)) {
        add(Anchor::Box, std::get_if<sprite::Box>(&each));
        add(Anchor::Goal, std::get_if<sprite::Goal>(&each));
        add(Anchor::Atom, std::get_if<sprite::Atom>(&each));
        add(Anchor::Modifier, std::get_if<sprite::Corner>(&each));
    }
    return cells;
}

bool hasAnchor(const Board& board, Cell cell, Anchor anchor) {
    return std::ranges::count(anchorCells(board, anchor), cell) > 0;
}

std::string toString(const Must& must) {
    const auto [first, second] = must.cells;
    const std::array numbers{formOf(must.kind).anchors.empty() ? must.count : first.row,
                             first.column, second.row, second.column};
    std::string text;
    std::size_t next = 0;
    for (const char mark : formOf(must.kind).words)
        text += mark == '#' ? std::to_string(numbers[next++]) : std::string(1, mark);
    return text;
}

std::optional<Must> readMust(std::string_view text) {
    std::vector<int> numbers;
    std::string skeleton = skeletonOf(text, numbers);
    if (skeleton.ends_with("#push") || skeleton.ends_with("#move"))
        skeleton += skeleton.ends_with('h') ? "es" : "s";
    for (std::size_t at = 0; at < mustForms().size(); ++at) {
        const MustForm& form = mustForms()[at];
        std::vector<int> none;
        if (skeletonOf(form.words, none) != skeleton ||
            std::ssize(numbers) != std::ranges::count(skeleton, '#'))
            continue;
        const auto kind = static_cast<MustKind>(at);
        if (form.anchors.empty())
            return Must{.kind = kind, .count = numbers[0]};
        numbers.resize(4);
        // A cell beyond any board stays so, and can be moved without overflow.
        for (int& number : numbers)
            number = std::min(number, 1'000'000);
        return Must{kind, {{{numbers[0], numbers[1]}, {numbers[2], numbers[3]}}}};
    }
    return std::nullopt;
}

Message describe(const Must& must) {
    const auto [first, second] = must.cells;
    switch (must.kind) {
    case MustKind::BoxMoves:
        return messages::mustMoveBox(first);
    case MustKind::BoxEndsOn:
        return messages::mustEndOn(first, second);
    case MustKind::BoxVisits:
        return messages::mustVisitByBox(first);
    case MustKind::PlayerVisits:
        return messages::mustVisitByPlayer(first);
    case MustKind::GoalBefore:
        return messages::mustFillBefore(first, second);
    case MustKind::Pushes:
        return messages::mustPush(must.count);
    case MustKind::Moves:
        return messages::mustMove(must.count);
    case MustKind::ModifierActs:
        return messages::mustAct(first);
    case MustKind::AtomsBond:
        break;
    }
    return messages::mustBond(first, second);
}

std::optional<Message> whyMisfit(const Must& must, const Board& board) {
    // In the order of Must::Anchor.
    constexpr std::array lacks{messages::mustLacksFloor, messages::mustLacksBox,
                               messages::mustLacksGoal, messages::mustLacksAtom,
                               messages::mustLacksModifier};
    const MustForm& form = formOf(must.kind);
    if (form.game.value_or(gameOf(board)) != gameOf(board))
        return messages::mustOfOtherGame();
    for (std::size_t at = 0; at < form.anchors.size(); ++at)
        if (!hasAnchor(board, must.cells[at], form.anchors[at]))
            return lacks[static_cast<std::size_t>(form.anchors[at])](must.cells[at]);
    if (form.anchors.size() == 2 && form.anchors[0] == form.anchors[1] &&
        must.cells[0] == must.cells[1])
        return messages::mustNamesTwice(must.cells[0]);
    return std::nullopt;
}

std::vector<std::string> mustTexts(const Notes& notes) {
    std::vector<std::string> texts;
    for (const std::string& line : notes.lines)
        if (std::optional<std::string> text = mustTextIn(line))
            texts.push_back(std::move(*text));
    return texts;
}

std::vector<Must> mustsOf(const Notes& notes) {
    std::vector<Must> musts;
    for (const std::string& text : mustTexts(notes))
        if (const std::optional<Must> must = readMust(text))
            musts.push_back(*must);
    return musts;
}

Notes withMustTexts(Notes notes, const std::vector<std::string>& texts) {
    if (mustTexts(notes) == texts)
        return notes;
    std::erase_if(notes.lines,
                  [](const std::string& line) { return mustTextIn(line).has_value(); });
    for (const std::string& text : texts)
        notes.lines.push_back(std::string(mustKey) + ": " + text);
    return notes;
}

bool tellsIdea(const std::string& line) {
    return mustTextIn(line) || hasKey(line, ideaKey);
}

Notes withMustsMoved(Notes notes, const std::function<std::optional<Cell>(Cell)>& place) {
    return withMustsPlaced(std::move(notes), [&](Cell cell, Anchor anchor) {
        // A modifier is named by the top left of the four cells round it, however they turn.
        const std::optional<Cell> moved = place(cell);
        const std::optional<Cell> across =
            anchor == Anchor::Modifier ? place(cell + Cell{1, 1}) : std::nullopt;
        if (!moved || !across || squaredDistance(*moved, *across) != 2)
            return moved;
        return std::optional(
            Cell{std::min(moved->row, across->row), std::min(moved->column, across->column)});
    });
}

Notes withMustsShifted(Notes notes, Cell shift) {
    return withMustsMoved(std::move(notes), [shift](Cell cell) { return cell + shift; });
}

Notes withMustsFollowing(Notes notes, const Board& after, Cell from, Cell to) {
    return withMustsPlaced(std::move(notes), [&](Cell cell, Anchor anchor) {
        const bool hasMoved = cell == from && anchor != Anchor::Floor &&
                              !hasAnchor(after, from, anchor) && hasAnchor(after, to, anchor);
        return hasMoved ? to : cell;
    });
}

} // namespace sokosmith
