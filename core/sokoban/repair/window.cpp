#include "core/sokoban/repair/window.h"

#include <algorithm>

namespace sokosmith::sokoban {

void Window::moveTo(CellIndex focus, unsigned quarter) {
    for (; floor_ != 0; floor_ &= floor_ - 1)
        bits_[lowestOf(floor_)] = -1;
    const int stride = maze_.stride();
    const auto start = [](int at, unsigned shift, int extent) {
        return std::clamp(at - side / 2 + static_cast<int>(shift & 1), 0,
                          std::max(0, extent - side));
    };
    const int left = start(focus % stride, quarter, stride + 1);
    corner_ = start(focus / stride, quarter >> 1, maze_.size() / stride) * stride + left;
    for (int bit = 0; bit < size; ++bit)
        if (const CellIndex cell = cellOf(bit);
            left + bit % side < stride && cell < maze_.size() && maze_.isFloor(cell)) {
            bits_[cell] = static_cast<std::int8_t>(bit);
            floor_ |= Word{1} << bit;
        }
}

} // namespace sokosmith::sokoban
