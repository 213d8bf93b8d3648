#include "widgets/board/web_tiles.h"

#include "widgets/board/shapes.h"
#include "widgets/common/canvas.h"
#include "widgets/common/skin.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>

namespace sokosmith::ui {
namespace {

/// A small tile is enlarged here, since a browser would blur it.
std::string pictureUrl(const QImage& tile) {
    QBuffer png;
    tile.scaledToWidth(tile.width() * ((63 + tile.width()) / tile.width())).save(&png, "png");
    return "data:image/png;base64," + png.data().toBase64().toStdString();
}

std::string pictureUrl(const std::function<void(QPainter&)>& paint) {
    // Qt writes a group with the whole font for each change of pen, and most are empty.
    static const QRegularExpression idle(R"(<g [^>]*>\s*</g>|font-[a-z]+="[^"]*")");
    const int side = qRound(shapes::side);
    const QString svg = paintFile(PictureFormat::Svg, {side, side}, {}, paint);
    return "data:image/svg+xml;base64," +
           QString(svg).remove(idle).simplified().toUtf8().toBase64().toStdString();
}

} // namespace

io::Json WebTiles::addGround(const Grid<Ground>& ground) {
    if (!skin_) {
        const QRectF whole(0, 0, shapes::side, shapes::side);
        tiles_["wall"] = [whole](QPainter& painter, const Theme& theme) {
            painter.fillRect(whole, theme.wallEdge);
            shapes::wall(painter, theme.wall);
        };
        tiles_["floor"] = [whole](QPainter& painter, const Theme& theme) {
            painter.fillRect(whole, theme.floorLine);
            painter.fillRect(whole.adjusted(3.5, 3.5, 0, 0), theme.floor);
        };
        return {};
    }
    std::vector<std::vector<int>> keys(ground.rows());
    for (const Cell cell : ground.cells()) {
        const GroundTile tile = GroundTile::at(ground, cell);
        if (const std::string name = "ground" + std::to_string(tile.key()); !tiles_.contains(name))
            tiles_[name] = tile.image(*skin_);
        keys[cell.row].push_back(tile.key());
    }
    return keys;
}

void WebTiles::addBox(const sprite::Box& box) {
    if (box.weight > 0)
        tiles_["weight" + std::to_string(box.weight)] = [box](QPainter& painter, const Theme&) {
            shapes::weight(painter, box.weight);
        };
    if (tiles_.contains("box"))
        return;
    const auto add = [this](const char* name, Skin::Tile tile, const Shape& shape) {
        if (skin_)
            tiles_[name] = skin_->tile(tile);
        else
            tiles_[name] = shape;
    };
    const Shape player = [](QPainter& p, const Theme& theme) { shapes::player(p, theme.player); };
    add("player", Skin::Tile::Player, player);
    add("playerOnGoal", Skin::Tile::PlayerOnGoal, player);
    add("goal", Skin::Tile::Goal,
        [](QPainter& p, const Theme& theme) { shapes::goal(p, theme.goal); });
    add("box", Skin::Tile::Box,
        [](QPainter& p, const Theme& theme) { shapes::box(p, theme.box, false); });
    add("boxOnGoal", Skin::Tile::BoxOnGoal,
        [](QPainter& p, const Theme& theme) { shapes::box(p, theme.placedBox, true); });
    tiles_["dead"] = [](QPainter& painter, const Theme& theme) {
        shapes::pattern(painter, Pattern::Cross, theme.color(Tone::Danger), 1);
    };
}

std::string WebTiles::addAtom(const sprite::Atom& atom) {
    const auto [kind, isNew] = atomKinds_.emplace(
        std::tuple(atom.element.symbol, atom.element.electrons, atom.player), atomKinds_.size());
    std::string name = "atom" + std::to_string(kind->second);
    for (int free = 0; isNew && free <= atom.element.electrons; ++free)
        tiles_[name + '-' + std::to_string(free)] = [atom, free](QPainter& painter,
                                                                 const Theme& theme) {
            shapes::atom(painter, {atom.cell, atom.element, free, atom.player}, theme);
        };
    return name;
}

std::string WebTiles::addModifier(Modifier modifier) {
    constexpr std::array names{"splitter", "doubler", "rotator"};
    const char* name = names[static_cast<std::size_t>(modifier)];
    tiles_[name] = [modifier](QPainter& painter, const Theme& theme) {
        shapes::modifier(painter, modifier, theme);
    };
    return name;
}

io::Json WebTiles::json() const {
    std::vector<std::string> pictures;
    const auto lookOf = [&](const Theme& usual) {
        // On a skin's floor, the skin decides which colours are legible.
        const Theme& theme = !skin_ ? usual : skin_->isDark() ? Theme::dark() : Theme::light();
        io::Json indices;
        for (const auto& [name, tile] : tiles_) {
            const Shape* shape = std::get_if<Shape>(&tile);
            const std::string url =
                shape ? pictureUrl([&](QPainter& painter) { (*shape)(painter, theme); })
                      : pictureUrl(std::get<QImage>(tile));
            const auto known = std::ranges::find(pictures, url);
            indices[name] = known - pictures.begin();
            if (known == pictures.end())
                pictures.push_back(url);
        }
        return io::Json{{"ink", theme.ink.name().toStdString()}, {"tiles", indices}};
    };
    io::Json json{{"light", lookOf(Theme::light())}, {"dark", lookOf(Theme::dark())}};
    json["pictures"] = pictures;
    return json;
}

} // namespace sokosmith::ui
