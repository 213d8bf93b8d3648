#include "widgets/export/page.h"

#include "core/batch/json.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/printable.h"
#include "core/game/must.h"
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

using io::Json; // After an `io::`, lupdate would lose track of the class.

struct PageWords {
    Q_DECLARE_TR_FUNCTIONS(PageWords)

public:
    static QString language() {
        //: The code of this language, as HTML has it.
        return tr("en");
    }

    static Json json() {
        Json words;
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
            words[key] = text.toStdString();
        return words;
    }
};

/// Sorts a scene into the lists that resources/page/rules.js describes.
class SceneJson {
public:
    explicit SceneJson(const Board& position) : pieces_(pieceCells(position)) {
        for (const char* list : {"goals", "boxes", "atoms", "bonds", "modifiers"})
            lists_[list] = io::Json::array();
        for (const Sprite& each : sceneOf(position))
            std::visit([this](const auto& drawn) { add(drawn); }, each);
    }

    const io::Json& lists() const { return lists_; }

private:
    void add(const sprite::Player& /*player*/) {}
    void add(const sprite::Goal& goal) { lists_["goals"].push_back(goal.cell); }
    void add(const sprite::Box& box) {
        lists_["boxes"].push_back({{"cell", box.cell}, {"weight", box.weight}});
    }

    void add(const sprite::Atom& atom) {
        lists_["atoms"].push_back(
            {{"cell", atom.cell},
             {"symbol", atom.element.symbol},
             {"electrons", atom.element.electrons},
             {"colour", shapes::elementColor(atom.element).name().toStdString()},
             {"player", atom.player}});
    }

    void add(const sprite::Bond& bond) {
        const auto indexOf = [this](Cell cell) {
            return std::ranges::find(pieces_, cell) - pieces_.begin();
        };
        lists_["bonds"].push_back(
            {{"one", indexOf(bond.from)}, {"other", indexOf(bond.to)}, {"order", bond.order}});
    }

    void add(const sprite::Corner& corner) {
        constexpr std::array kinds{"splitter", "doubler", "rotator"};
        lists_["modifiers"].push_back(
            {{"cell", corner.cell}, {"kind", kinds[static_cast<std::size_t>(corner.modifier)]}});
    }

    std::vector<Cell> pieces_;
    io::Json lists_;
};

/// The tiles of a skin that a page needs, each once.
class PageSkin {
public:
    explicit PageSkin(const Skin& skin) : skin_(skin) {}

    /// For each cell, the key of its tile in `ground`.
    io::Json tilesOf(const Board& board) {
        const Grid<Ground> ground = groundOf(board, sceneOf(board));
        std::vector<std::vector<int>> rows(ground.rows());
        for (const Cell cell : ground.cells()) {
            const GroundTile tile = GroundTile::at(ground, cell);
            tiles_.emplace(tile.key(), tile);
            rows[cell.row].push_back(tile.key());
        }
        return rows;
    }

    io::Json json() const {
        io::Json ground;
        for (const auto& [key, tile] : tiles_)
            ground[std::to_string(key)] = urlOf(tile.image(skin_));
        io::Json json;
        for (const auto& [name, tile] : {std::pair("goal", Skin::Tile::Goal),
                                         {"box", Skin::Tile::Box},
                                         {"boxOnGoal", Skin::Tile::BoxOnGoal},
                                         {"player", Skin::Tile::Player},
                                         {"playerOnGoal", Skin::Tile::PlayerOnGoal}})
            json[name] = urlOf(skin_.tile(tile));
        const Theme& colors = skin_.isDark() ? Theme::dark() : Theme::light();
        json.update({{"ink", colors.ink.name().toStdString()}, {"ground", ground}});
        return json;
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

io::Json pageLevelJson(const Level& level, bool withSolution, std::optional<PageSkin>& skin) {
    const Board start = startingPosition(level.board);
    const Grid<bool> walls = wallsOf(start);
    const Grid<bool> area = playArea(start);
    std::vector<std::string> ground(walls.rows());
    for (const Cell cell : walls.cells())
        ground[cell.row] += walls[cell] ? '#' : area[cell] ? '.' : ' ';
    const std::optional<std::string> solution =
        withSolution ? workingSolution(level) : std::nullopt;
    io::Json json{
        {"title", level.title},
        {"notes", QString::fromStdString(io::joinLines(withoutIdea(level.notes).lines))
                      .trimmed()
                      .toStdString()},
        {"game", name(gameOf(start))},
        {"ground", ground},
        {"player", playerCell(start).value()},
        {"tiles", skin ? skin->tilesOf(start) : io::Json()},
        {"solutionLabel", solution ? contestedLabel(level.board, *solution).toStdString() : ""},
        {"solution", solution}};
    json.update(SceneJson(start).lists());
    return json;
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
    io::Json json{{"heading", title},
                  {"language", PageWords::language().toStdString()},
                  {"words", PageWords::json()}};
    std::optional<PageSkin> tiles;
    if (skin)
        tiles.emplace(*skin);
    json["levels"] = io::jsonArray(
        levels, [&](const Level& level) { return pageLevelJson(level, hasSolutions, tiles); });
    json["skin"] = tiles ? tiles->json() : io::Json();
    const std::map<QByteArray, QByteArray> fillings{
        {"TITLE", QByteArray::fromStdString(io::markupText(title))},
        {"STYLE", pagePart("page.css")},
        // With no angle bracket in it, no text can end its element.
        {"DATA", QByteArray::fromStdString(io::jsonText(json)).replace("<", "\\u003c")},
        {"SCRIPT", pagePart("rules.js") + pagePart("board.js") + pagePart("play.js")}};
    // In one pass, so that a title that looks like a slot is never filled.
    QByteArray html;
    for (bool isSlot = false; const QByteArray& part : pagePart("page.html").split('@'))
        html += std::exchange(isSlot, !isSlot) ? fillings.at(part) : part;
    return html;
}

} // namespace sokosmith::ui
