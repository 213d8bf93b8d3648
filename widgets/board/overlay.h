#pragma once

#include "core/grid/grid.h"
#include "widgets/common/theme.h"

#include <QString>

#include <vector>

namespace sokosmith::ui {

/// Marks differ in pattern as well as colour, so that they read without colour vision.
enum class Pattern : std::uint8_t {
    None, ///< For a label alone.
    // Under the pieces.
    Tint,
    Stripes,
    Dots,
    Diamond,
    // Over the pieces.
    Cross,
    Wash, ///< Fills the cell, the deeper the stronger the mark.
    Frame,
    Ring,
};

struct Mark {
    Cell cell;
    Pattern pattern = Pattern::Tint;
    Tone tone = Tone::Info;
    QString reason;        ///< Plain text, shown on hover.
    QString label;         ///< A few characters, such as a distance, drawn on the cell.
    double strength = 1;   ///< From 0 to 1.
    bool onCorner = false; ///< Round the cell's bottom right corner, where a modifier sits.
};

/// A line through some cells, from a dot to an arrowhead.
struct Path {
    std::vector<Cell> cells;
    Tone tone = Tone::Special;
};

/// One layer of information on a board.
struct Overlay {
    std::vector<Mark> marks;
    std::vector<Path> paths;
    QString caption; ///< A sentence that a BoardView shows under the board.
};

/// A heat map has this many shades, each for up to twice the nodes of the one before.
inline constexpr int heatShades = 5;

/// The mark for a shade, counted from 1.
Mark heatMark(int shade);
/// The hottest cell's share of the nodes, in per cent.
double hottestShare(const Grid<std::uint32_t>& heat);
/// Where a search spent its nodes. The hottest cells are labelled with their share.
Overlay heatOverlay(const Grid<std::uint32_t>& heat);

} // namespace sokosmith::ui
