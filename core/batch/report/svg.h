#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace sokosmith::io {

/// A colour for each configuration, after Okabe and Ito, whose colours stay apart without full
/// colour vision.
constexpr std::uint32_t seriesColour(std::size_t series) {
    constexpr std::array<std::uint32_t, 7> colours{0x2a86c8, 0xe69f00, 0x009e73, 0xcc79a7,
                                                   0xd55e00, 0x56b4e9, 0x8c8c8c};
    return colours[series % colours.size()];
}

/// "#2a86c8"
std::string colourText(std::uint32_t colour);

/// 1, 2 or 5 times a power of ten, at least 1, of which some five reach `most`.
double roundTick(double most);

/// A plain drawing that needs no fonts or display to make. Colours are 0xRRGGBB.
class Svg {
public:
    struct Point {
        double x = 0;
        double y = 0;
    };
    enum class Anchor : std::uint8_t { Start, Middle, End };

    Svg(Point size, std::string_view title);

    void line(Point from, Point to, std::uint32_t colour, double width = 1);
    /// With no sides it is a circle. `tip` shows on hovering.
    void marker(Point centre, int sides, std::uint32_t colour, std::string_view tip = {});
    void box(Point centre, Point size, std::uint32_t colour, bool filled, std::string_view tip);
    void text(Point at, std::string_view words, Anchor anchor = Anchor::Middle);

    std::string str() const { return text_ + "</svg>\n"; }

private:
    std::string text_;
};

} // namespace sokosmith::io
