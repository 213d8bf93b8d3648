#include "widgets/board/web_frames.h"

#include "core/formats/strings/printable.h"

#include <QFile>
#include <absl/strings/str_format.h>

namespace sokosmith::ui {
namespace {

// A cell is 100 units wide.
std::string tileAt(const std::string& name, Cell cell, int shift = 0) {
    return absl::StrFormat("<use href='#%s' x='%d' y='%d'/>", name, 100 * cell.column + shift,
                           100 * cell.row + shift);
}

std::string lineBetween(Cell from, Cell to, int shift, const std::string& look) {
    return absl::StrFormat("<path d='M%d %dL%d %d' %s/>", 100 * from.column + shift,
                           100 * from.row + shift, 100 * to.column + shift, 100 * to.row + shift,
                           look);
}

std::string labelAt(int x, int y, const std::string& text, const std::string& colour) {
    return absl::StrFormat("<text x='%d' y='%d' fill='%s'>%s</text>", x, y, colour,
                           io::markupText(text));
}

std::string stepsPart(const QString& name) {
    QFile file(":/steps/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

std::string webColour(Tone tone) {
    return Theme::light().color(tone).name().toStdString();
}

} // namespace

WebFrames::WebFrames(const Board& level) : size_(columnsOf(level), rowsOf(level)) {
    const Grid<Ground> ground = groundOf(level, sceneOf(level));
    tiles_.addGround(ground);
    for (const Cell cell : ground.cells()) {
        if (ground[cell] == Ground::Wall || ground[cell] == Ground::Floor)
            ground_ += tileAt(ground[cell] == Ground::Wall ? "wall" : "floor", cell);
        if (cell.row == 0)
            ground_ += labelAt(100 * cell.column + 50, -14, std::to_string(cell.column), "gray");
        if (cell.column == 0)
            ground_ += labelAt(-30, 100 * cell.row + 64, std::to_string(cell.row), "gray");
    }
}

std::string WebFrames::spriteMarkup(const Sprite& drawn) {
    if (const auto* goal = std::get_if<sprite::Goal>(&drawn))
        return tileAt("goal", goal->cell);
    if (const auto* player = std::get_if<sprite::Player>(&drawn))
        return tileAt("player", player->cell);
    if (const auto* box = std::get_if<sprite::Box>(&drawn)) {
        tiles_.addBox(*box);
        return tileAt(box->onGoal ? "boxOnGoal" : "box", box->cell) +
               (box->weight > 0 ? tileAt("weight" + std::to_string(box->weight), box->cell) : "");
    }
    if (const auto* atom = std::get_if<sprite::Atom>(&drawn))
        return tileAt(tiles_.addAtom(*atom) + '-' + std::to_string(atom->freeElectrons),
                      atom->cell);
    if (const auto* corner = std::get_if<sprite::Corner>(&drawn))
        return tileAt(tiles_.addModifier(corner->modifier), corner->cell, 50);
    const auto& bond = std::get<sprite::Bond>(drawn);
    std::string lines;
    for (int line = 0; line < bond.order; ++line)
        lines += lineBetween(bond.from, bond.to, 56 + 12 * line - 6 * bond.order,
                             "stroke='currentColor' stroke-width='7'");
    return lines;
}

int WebFrames::add(const Board& position, const Overlay& overlay) {
    std::string frame;
    for (const Sprite& drawn : sceneOf(position))
        frame += spriteMarkup(drawn);
    for (const Path& path : overlay.paths)
        frame += lineBetween(path.cells.front(), path.cells.back(), 50,
                             "stroke='" + webColour(path.tone) +
                                 "' stroke-width='6' stroke-dasharray='12 8'");
    for (const Mark& mark : overlay.marks) {
        const int x = 100 * mark.cell.column;
        const int y = 100 * mark.cell.row;
        if (mark.pattern != Pattern::None)
            frame += absl::StrFormat(
                "<rect x='%d' y='%d' width='92' height='92' %s='%s'/>", x + 4, y + 4,
                mark.pattern >= Pattern::Cross ? "fill='none' stroke-width='8' stroke"
                                               : "opacity='.2' fill",
                webColour(mark.tone));
        if (!mark.label.isEmpty())
            frame += labelAt(x + 80, y + 34, mark.label.toStdString(), webColour(mark.tone));
    }
    return numbers_.emplace(std::move(frame), numbers_.size()).first->second;
}

std::string WebFrames::controls(int lastStep) {
    return absl::StrFormat(
        R"(<p style="display: flex; gap: 6px"><button id="stepBack">&#x2190;</button>)"
        R"(<button id="stepOn">&#x2192;</button>)"
        R"(<input id="step" type="range" value="0" max="%d" aria-labelledby="status" style="flex: 1"></p>)"
        R"(<p id="status" role="status"></p>)",
        lastStep);
}

std::string WebFrames::markup(io::Json data) const {
    const io::Json tiles = tiles_.json();
    std::string html = "<style>" + stepsPart("steps.css") + "</style>\n" +
                       R"(<svg width="0" height="0" aria-hidden="true"><defs>)";
    for (const auto& tile : tiles["light"]["tiles"].items())
        html += absl::StrFormat("<image id='%s' width='101' height='101' href='%s'/>", tile.key(),
                                tiles["pictures"][tile.value().get<int>()].get<std::string>());
    std::vector<std::string> frames(numbers_.size());
    for (const auto& [frame, number] : numbers_)
        frames[number] = frame;
    data.update({{"frames", frames}, {"columns", size_.width()}, {"rows", size_.height()}});
    // With no angle bracket in it, no text can end its element.
    return html + "<g id='ground'>" + ground_ + "</g></defs></svg>\n" +
           R"(<script id="data" type="application/json">)" +
           QByteArray::fromStdString(io::jsonText(data)).replace("<", "\\u003c").toStdString() +
           "</script>\n";
}

std::string WebFrames::script(const QString& name) {
    return stepsPart("frames.js") + stepsPart(name + ".js");
}

} // namespace sokosmith::ui
