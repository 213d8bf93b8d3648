#pragma once

#include "core/game/board.h"
#include "widgets/common/skin.h"

namespace sokosmith::test {

/// A machine-made skin, the same for a seed: its colours, patterns, pieces and kind of wall vary.
std::shared_ptr<const ui::Skin> inventedSkin(std::uint32_t seed);

/// A PNG or JPEG file of the board in a window. The seed picks the scale, the loss and the clutter.
QByteArray screenshotOf(const Board& board, const std::shared_ptr<const ui::Skin>& skin,
                        std::uint32_t seed);

/// As text, without what lies outside its walls.
std::string puzzleOf(const Board& board);

} // namespace sokosmith::test
