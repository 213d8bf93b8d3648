#pragma once

#include "core/base/messages/message.h"

#include <QImage>

#include <memory>

namespace sokosmith::ui {

class Skin;

struct LoadedSkin {
    std::shared_ptr<const Skin> skin;
    Message error;
};

/// Tiles in the common format of YASC and JSoko: one picture, at least four tiles wide.
class Skin {
public:
    /// Each is its place in the first four columns, counted row by row.
    enum class Tile : std::uint8_t {
        Floor = 0,
        Player = 1,
        Box = 2,
        Goal = 4,
        PlayerOnGoal = 5,
        BoxOnGoal = 6,
        WallCrossing = 8,
        HorizontalWall = 9,
        WallCap = 10,
        Background = 11,
        VerticalWall = 12,
        LoneWall = 13,
    };

    static LoadedSkin of(const QImage& sheet);
    static LoadedSkin load(const QString& path);

    /// The bit for a wall at this offset from another, each from -1 to 1.
    static constexpr unsigned neighbour(int rows, int columns) {
        return 1U << (3 * rows + columns + 4);
    }

    int side() const { return sheet_.width() / 4; }
    /// It may be transparent, and lies on the floor.
    QImage tile(Tile which) const;
    /// The ground tiles are opaque.
    QImage floor() const { return onFloor(Tile::Floor); }
    QImage background() const { return onFloor(Tile::Background); }
    QImage wall(unsigned neighbours) const;

    /// Whether marks on its floor need the dark theme's colours.
    bool isDark() const { return isDark_; }
    /// Another for each skin that is loaded.
    qint64 key() const { return sheet_.cacheKey(); }

private:
    explicit Skin(QImage sheet);
    QImage onFloor(Tile which) const;

    QImage sheet_;
    bool isDark_ = false;
};

} // namespace sokosmith::ui
