#include "core/batch/report/svg.h"

#include "core/batch/json.h"
#include "core/formats/strings/printable.h"

#include <QByteArray>

#include <cmath>
#include <numbers>

namespace sokosmith::io {
namespace {

std::string svgAttribute(std::string_view name, std::string_view value) {
    return " " + std::string(name) + "=\"" + std::string(value) + '"';
}

std::string svgAttribute(std::string_view name, double value) {
    return svgAttribute(name, decimal(value, 1));
}

std::string svgTip(std::string_view tip) {
    return tip.empty() ? "" : "<title>" + markupText(tip) + "</title>";
}

} // namespace

std::string colourText(std::uint32_t colour) {
    return '#' + QByteArray::number(colour, 16).rightJustified(6, '0').toStdString();
}

double roundTick(double most) {
    const double rough = std::max(most / 5, 1.0);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    return decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
}

Svg::Svg(Point size, std::string_view title)
    : text_(R"(<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="12")" +
            svgAttribute("width", size.x) + svgAttribute("height", size.y) +
            svgAttribute("viewBox", "0 0 " + decimal(size.x, 1) + " " + decimal(size.y, 1)) + ">" +
            svgTip(title) + R"(<rect width="100%" height="100%" fill="white"/>)" + '\n') {}

void Svg::line(Point from, Point to, std::uint32_t colour, double width) {
    text_ += "<line" + svgAttribute("x1", from.x) + svgAttribute("y1", from.y) +
             svgAttribute("x2", to.x) + svgAttribute("y2", to.y) +
             svgAttribute("stroke", colourText(colour)) + svgAttribute("stroke-width", width) +
             "/>\n";
}

void Svg::marker(Point centre, int sides, std::uint32_t colour, std::string_view tip) {
    const int corners = sides > 0 ? sides : 12;
    const double radius = sides > 0 ? 5.5 : 4.5;
    std::string points;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        points += decimal(centre.x + radius * std::sin(angle), 1) + ',' +
                  decimal(centre.y - radius * std::cos(angle), 1) + ' ';
    }
    text_ += "<polygon" + svgAttribute("points", points) +
             svgAttribute("fill", colourText(colour)) + ">" + svgTip(tip) + "</polygon>\n";
}

void Svg::box(Point centre, Point size, std::uint32_t colour, bool filled, std::string_view tip) {
    text_ += R"(<rect rx="5" stroke-width="1.5")" + svgAttribute("x", centre.x - size.x / 2) +
             svgAttribute("y", centre.y - size.y / 2) + svgAttribute("width", size.x) +
             svgAttribute("height", size.y) + svgAttribute("stroke", colourText(colour)) +
             svgAttribute("fill", colourText(colour)) +
             svgAttribute("fill-opacity", filled ? 0.2 : 0) + ">" + svgTip(tip) + "</rect>\n";
}

void Svg::text(Point at, std::string_view words, Anchor anchor) {
    constexpr std::array anchors{"start", "middle", "end"};
    text_ += R"(<text pointer-events="none")" + svgAttribute("x", at.x) +
             svgAttribute("y", at.y + 4) +
             svgAttribute("text-anchor", anchors[static_cast<std::size_t>(anchor)]) + ">" +
             markupText(words) + "</text>\n";
}

} // namespace sokosmith::io
