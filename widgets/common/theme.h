#pragma once

#include <QColor>

#include <cstdint>
#include <memory>

namespace sokosmith::ui {

class Skin;

/// What a colour means; each theme picks the shade.
enum class Tone : std::uint8_t { Danger, Warning, Good, Info, Special, Neutral };

/// The colours of a board.
struct Theme {
    bool isDark = false;
    QColor background;
    QColor grid;
    QColor floor;
    QColor floorLine;
    QColor wall;
    QColor wallEdge;
    QColor goal;
    QColor box;
    QColor placedBox;
    QColor player;
    QColor ink; ///< Text and bonds on the floor.
    /// Where there is one, a board has its tiles instead of these colours.
    std::shared_ptr<const Skin> skin;

    /// Legible as text on the theme's window and floor colours.
    QColor color(Tone tone) const;

    static const Theme& light();
    static const Theme& dark();
};

} // namespace sokosmith::ui
