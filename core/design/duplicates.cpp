#include "core/design/duplicates.h"

#include "core/design/game_design.h"
#include "core/game/problem.h"
#include "core/game/transform.h"
#include "core/search/hashing.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <span>

namespace sokosmith::design {
namespace {

/// The essence under one symmetry, cropped to its marked cells and written row by row.
Canonical spelled(const Essence& essence, const std::vector<Cell>& marked, Cell player,
                  Symmetry symmetry) {
    std::vector<Cell> turned = marked;
    for (Cell& cell : turned)
        cell = transformed(cell, symmetry, essence.rows(), essence.columns());
    const auto [corner, rows, columns] = boundingArea(turned);
    const int width = columns + 1;
    std::string text(static_cast<std::size_t>(rows) * width, ' ');
    for (int row = 0; row < rows; ++row)
        text[row * width + columns] = '\n';
    for (std::size_t at = 0; at < marked.size(); ++at)
        text[(turned[at].row - corner.row) * width + turned[at].column - corner.column] =
            essence[marked[at]];
    player = transformed(player, symmetry, essence.rows(), essence.columns());
    return {std::move(text), (player.row - corner.row) * width + player.column - corner.column,
            symmetry};
}

Canonical leastSpelling(const Essence& essence, Cell player) {
    const std::vector<Cell> marked =
        essence.cellsWhere([&](Cell cell) { return essence[cell] != 0; });
    Canonical least;
    for (const Symmetry symmetry : marked.empty() ? std::span<const Symmetry>() : allSymmetries)
        if (Canonical next = spelled(essence, marked, player, symmetry);
            least.fingerprint.empty() ||
            std::tie(next.fingerprint, next.player) < std::tie(least.fingerprint, least.player))
            least = std::move(next);
    return least;
}

} // namespace

Canonical canonical(const Board& board) {
    if (whyInvalid(board))
        return {};
    const Essence essence = designOf(board).essence(board);
    const int scale = essence.rows() / rowsOf(board);
    const Cell player = playerCell(board).value();
    Canonical least = leastSpelling(essence, {scale * player.row, scale * player.column});
    if (!least.fingerprint.empty())
        least.fingerprint += name(gameOf(board));
    return least;
}

std::string fingerprint(const Board& board) {
    return canonical(board).fingerprint;
}

std::string levelId(const Board& board) {
    const std::string form = fingerprint(board);
    std::string id;
    for (std::uint64_t half = 0; half < 2 && !form.empty(); ++half) {
        std::uint64_t hash = search::mixBits(half);
        for (const char mark : form)
            hash = search::mixBits(hash ^ static_cast<unsigned char>(mark));
        for (int shift = 60; shift >= 0; shift -= 4)
            id += "0123456789abcdef"[hash >> shift & 15];
    }
    return id;
}

std::string outline(const Board& board) {
    const Grid<bool> area = playArea(board);
    return outlineOf(area.cellsWhere([&](Cell cell) { return area[cell]; }))
        .append(name(gameOf(board)));
}

std::string outlineOf(const std::vector<Cell>& floor) {
    if (floor.empty())
        return {};
    const auto [corner, rows, columns] = boundingArea(floor);
    Essence essence(corner.row + rows, corner.column + columns);
    for (const Cell cell : floor)
        essence[cell] = '-';
    return leastSpelling(essence, {}).fingerprint;
}

std::vector<std::vector<int>> duplicateGroups(const std::vector<std::string>& fingerprints) {
    absl::flat_hash_map<std::string_view, std::size_t> groupOf;
    std::vector<std::vector<int>> groups;
    for (int at = 0; at < std::ssize(fingerprints); ++at) {
        if (fingerprints[at].empty())
            continue;
        const auto [entry, isNew] = groupOf.try_emplace(fingerprints[at], groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(at);
    }
    std::erase_if(groups, [](const std::vector<int>& group) { return group.size() < 2; });
    return groups;
}

} // namespace sokosmith::design
