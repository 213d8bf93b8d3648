#pragma once

#include "core/import/sokoban/notation/mark_legend.h"
#include "core/import/sokoban/notation/splitting.h"

#include <span>

namespace sokosmith::io {

inline constexpr std::size_t maxKinds = 64;
/// The wall that withOuterWall() adds. No file has this mark in a row.
inline constexpr std::string_view edgeMark = "\n";

/// Rows that have the shape of a board, in marks whose meaning is not yet known.
struct MarkedBoard {
    Kinds kinds;             ///< With a blank cell added on every side.
    Marks marks;             ///< By kind; the first is the blank.
    bool isEnclosed = false; ///< One mark surrounds several others, as a wall would.
    Splitting splitting = Splitting::Characters;
    std::size_t firstLine = 0;
    std::size_t lastLine = 0;
    std::string title;
    /// Of a board that was stacked from layers: by kind, the highest layer that has a part of it.
    std::vector<int> topLayers;

    /// Nothing for more than `maxKinds` marks.
    static std::optional<MarkedBoard> of(const std::vector<Marks>& rows);

    int rowCount() const { return kinds.rows() - 2; }
    int columnCount() const { return kinds.columns() - 2; }
    const std::string& markAt(Cell cell) const { return marks[kinds[cell + Cell{1, 1}]]; }
    /// For a board whose edge stops the player.
    MarkedBoard withOuterWall() const;
    bool hasAddedWall() const { return marks.back() == edgeMark; }
    /// How many cells have the mark.
    int count(std::string_view mark) const;
    /// Whether it has more blank cells than were added round it.
    bool hasBlanks() const { return count("") > 2 * (kinds.rows() + columnCount()); }
    /// A mark that the legend lacks is floor where it lies only outside the walls.
    Legend legendOfKinds(const MarkLegend& legend) const;
    /// In the usual marks, a line for each row. A mark that the legend lacks stays as it is, or
    /// becomes `?` where Sokoban text would give it a meaning.
    std::string rows(const MarkLegend& legend) const;
};

template <class Content>
struct NumberedRow {
    Content content;
    std::size_t line = 0;
};

using TextRow = NumberedRow<std::string_view>;
using SplitRow = NumberedRow<Marks>;

enum class Shape : std::uint8_t {
    Walled,    ///< Rows of any length, which start and end with a wall or the outside.
    Rectangle, ///< Rows of one length, such as a layer or a board without an outer wall.
};

/// The boards among other rows, in linear time.
std::vector<MarkedBoard> findMarkedBoards(std::span<const TextRow> rows, Shape shape);
std::vector<MarkedBoard> findMarkedBoards(std::span<const SplitRow> rows, Shape shape);

} // namespace sokosmith::io
