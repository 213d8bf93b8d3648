#include "widgets/export/page.h"

#include "core/batch/json_line.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/printable.h"
#include "core/game/replay.h"
#include "widgets/board/ground.h"
#include "widgets/board/shapes.h"
#include "widgets/common/message_text.h"
#include "widgets/common/skin.h"
#include "widgets/export/picture.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFile>

#include <map>

namespace sokosmith::ui {
namespace {

struct PageWords {
    Q_DECLARE_TR_FUNCTIONS(PageWords)

public:
    static QString language() {
        //: The code of this language, as HTML has it.
        return tr("en");
    }

    static std::string json() {
        io::JsonLine words;
        for (const auto& [key, text] : std::initializer_list<std::pair<const char*, QString>>{
                 {"previous", tr("Previous level")},
                 {"next", tr("Next level")},
                 {"level", tr("Level")},
                 {"board", tr("Board")},
                 {"up", tr("Up")},
                 {"right", tr("Right")},
                 {"down", tr("Down")},
                 {"left", tr("Left")},
                 {"undo", tr("Undo")},
                 {"restart", tr("Restart")},
                 {"solution", tr("Solution")},
                 {"copy", tr("Copy moves")},
                 {"moves", tr("Your moves")},
                 {"moveCount", tr("Moves: %1")},
                 {"pushCount", tr("Pushes: %1")},
                 {"solved", tr("Solved!")},
                 {"boxHelp", tr("Push every box onto a goal. Use the arrow keys, or swipe.")},
                 {"atomHelp",
                  tr("Bond the atoms until no electron is free. Use the arrow keys, or swipe.")},
                 {"copied", tr("Your moves are copied. Paste them into a message.")},
                 {"selected", tr("Your moves are selected below, ready to copy.")}})
            words.text(key, text.toStdString());
        return words.str();
    }
};

/// Sorts a scene into the lists that resources/page/rules.js describes.
class SceneJson {
public:
    explicit SceneJson(const Board& position) : pieces_(pieceCells(position)) {
        for (const Sprite& each : sceneOf(position))
            std::visit([this](const auto& drawn) { add(drawn); }, each);
    }

    void addTo(io::JsonLine& json) {
        for (const char* list : {"goals", "boxes", "atoms", "bonds", "modifiers"})
            json.raw(list, io::jsonArray(lists_[list], std::identity()));
    }

private:
    static io::JsonLine at(Cell cell) { return io::JsonLine().raw("cell", io::cellPair(cell)); }

    void add(const sprite::Player& /*player*/) {}
    void add(const sprite::Goal& goal) { lists_["goals"].push_back(io::cellPair(goal.cell)); }
    void add(const sprite::Box& box) {
        lists_["boxes"].push_back(at(box.cell).integer("weight", box.weight).str());
    }

    void add(const sprite::Atom& atom) {
        lists_["atoms"].push_back(
            at(atom.cell)
                .text("symbol", atom.element.symbol)
                .integer("electrons", atom.element.electrons)
                .text("colour", shapes::elementColor(atom.element).name().toStdString())
                .boolean("player", atom.player)
                .str());
    }

    void add(const sprite::Bond& bond) {
        const auto indexOf = [this](Cell cell) {
            return std::ranges::find(pieces_, cell) - pieces_.begin();
        };
        lists_["bonds"].push_back(io::JsonLine()
                                      .integer("one", indexOf(bond.from))
                                      .integer("other", indexOf(bond.to))
                                      .integer("order", bond.order)
                                      .str());
    }

    void add(const sprite::Corner& corner) {
        constexpr std::array kinds{"splitter", "doubler", "rotator"};
        lists_["modifiers"].push_back(
            at(corner.cell).text("kind", kinds[static_cast<std::size_t>(corner.modifier)]).str());
    }

    std::vector<Cell> pieces_;
    std::map<std::string_view, std::vector<std::string>> lists_;
};

/// The tiles of a skin that a page needs, each once.
class PageSkin {
public:
    explicit PageSkin(const Skin& skin) : skin_(skin) {}

    /// For each cell, the key of its tile in `ground`.
    std::string tilesOf(const Board& board) {
        const Grid<Ground> ground = groundOf(board, sceneOf(board));
        std::vector<std::vector<int>> rows(ground.rows());
        for (const Cell cell : ground.cells()) {
            const GroundTile tile = GroundTile::at(ground, cell);
            tiles_.emplace(tile.key(), tile);
            rows[cell.row].push_back(tile.key());
        }
        return io::jsonArray(rows, [](const std::vector<int>& row) {
            return io::jsonArray(row, [](int key) { return std::to_string(key); });
        });
    }

    std::string json() const {
        io::JsonLine ground;
        for (const auto& [key, tile] : tiles_)
            ground.text(std::to_string(key), urlOf(tile.image(skin_)));
        io::JsonLine json;
        for (const auto& [name, tile] : {std::pair("goal", Skin::Tile::Goal),
                                         {"box", Skin::Tile::Box},
                                         {"boxOnGoal", Skin::Tile::BoxOnGoal},
                                         {"player", Skin::Tile::Player},
                                         {"playerOnGoal", Skin::Tile::PlayerOnGoal}})
            json.text(name, urlOf(skin_.tile(tile)));
        const Theme& colors = skin_.isDark() ? Theme::dark() : Theme::light();
        return json.text("ink", colors.ink.name().toStdString()).raw("ground", ground.str()).str();
    }

private:
    /// A small tile is enlarged here, since a browser would blur it.
    static std::string urlOf(const QImage& tile) {
        QBuffer png;
        tile.scaledToWidth(tile.width() * ((63 + tile.width()) / tile.width())).save(&png, "png");
        return "data:image/png;base64," + png.data().toBase64().toStdString();
    }

    const Skin& skin_;
    std::map<int, GroundTile> tiles_;
};

std::string pageLevelJson(const Level& level, bool withSolution, std::optional<PageSkin>& skin) {
    const Board start = startingPosition(level.board);
    const Grid<bool> walls = wallsOf(start);
    const Grid<bool> area = playArea(start);
    std::vector<std::string> ground(walls.rows());
    for (const Cell cell : walls.cells())
        ground[cell.row] += walls[cell] ? '#' : area[cell] ? '.' : ' ';
    io::JsonLine json;
    json.text("title", level.title)
        .text("notes",
              QString::fromStdString(io::joinLines(level.notes.lines)).trimmed().toStdString());
    json.text("game", name(gameOf(start)))
        .raw("ground",
             io::jsonArray(ground, [](const std::string& row) { return '"' + row + '"'; }));
    json.raw("player", io::cellPair(playerCell(start).value()));
    json.raw("tiles", skin ? skin->tilesOf(start) : "null");
    SceneJson(start).addTo(json);
    const std::optional<std::string> solution =
        withSolution ? workingSolution(level) : std::nullopt;
    json.text("solutionLabel",
              solution ? contestedLabel(level.board, *solution).toStdString() : "");
    return json.textOrNull("solution", solution).str();
}

QByteArray pagePart(const QString& name) {
    QFile file(":/page/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

Page Page::of(const Collection& collection, const std::vector<int>& rows) {
    Page page{QString::fromStdString(collection.notes.value("Collection"))};
    for (const int row : rows) {
        if (whyUnplayable(collection.levels[row])) {
            page.leftOut.push_back(row);
            continue;
        }
        Level& level = page.levels.emplace_back(credited(collection.levels[row], collection.notes));
        if (rows.size() > 1)
            level.title = numberedTitle(level, row);
        else if (!level.title.empty())
            page.heading = QString::fromStdString(level.title);
    }
    return page;
}

QByteArray Page::toHtml() const {
    if (levels.empty())
        return {};
    const std::string title =
        displayable(heading.isEmpty() ? messageText(traitsOf(levels[0].board).title()) : heading)
            .toStdString();
    io::JsonLine json;
    json.text("heading", title)
        .text("language", PageWords::language().toStdString())
        .raw("words", PageWords::json());
    std::optional<PageSkin> tiles;
    if (skin)
        tiles.emplace(*skin);
    json.raw("levels", io::jsonArray(levels, [&](const Level& level) {
                 return pageLevelJson(level, hasSolutions, tiles);
             }));
    json.raw("skin", tiles ? tiles->json() : "null");
    const std::map<QByteArray, QByteArray> fillings{
        {"TITLE", QByteArray::fromStdString(io::markupText(title))},
        {"STYLE", pagePart("page.css")},
        // With no angle bracket in it, no text can end its element.
        {"DATA", QByteArray::fromStdString(json.str()).replace("<", "\\u003c")},
        {"SCRIPT", pagePart("rules.js") + pagePart("board.js") + pagePart("play.js")}};
    // In one pass, so that a title that looks like a slot is never filled.
    QByteArray html;
    for (bool isSlot = false; const QByteArray& part : pagePart("page.html").split('@'))
        html += std::exchange(isSlot, !isSlot) ? fillings.at(part) : part;
    return html;
}

} // namespace sokosmith::ui
