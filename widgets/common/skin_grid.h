#pragma once

#include <QImage>

#include <optional>

namespace sokosmith::ui {

/// A skin has at least so many rows and columns, and these hold all the tiles that are drawn.
inline constexpr int skinBlock = 4;

/// The side of a skin's square tiles, which the format does not state: 300 by 400 pixels may be
/// four columns of 75 or six of 50. Nothing where no grid fits what the picture shows.
std::optional<int> findTileSide(const QImage& sheet);

} // namespace sokosmith::ui
