#include "core/import/sokoban/notation/tiled.h"

#include "core/base/messages/imports.h"
#include "core/formats/strings/pasted_lines.h"
#include "core/formats/strings/string_tools.h"
#include "core/import/sokoban/notation/layers.h"
#include "core/import/sokoban/notation/role_words.h"

#include <absl/strings/escaping.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <set>
#include <zlib.h>

namespace sokosmith::io {
namespace {

using TiledJson = nlohmann::json;

constexpr int maxGroupDepth = 8;
constexpr std::size_t maxLayers = 32;

/// A TMX element in the shape that Tiled's JSON gives it.
TiledJson jsonOfElement(pugi::xml_node element, int depth) {
    TiledJson json = TiledJson::object();
    for (const pugi::xml_attribute attribute : element.attributes()) {
        const TiledJson number = TiledJson::parse(attribute.value(), nullptr, false);
        json[attribute.name()] = number.is_number() && attribute.name() != std::string_view("name")
                                     ? number
                                     : TiledJson(attribute.value());
    }
    for (const pugi::xml_node child : element.children()) {
        const std::string name = child.name();
        if (name == "data") {
            json["compression"] = child.attribute("compression").value();
            const bool isBase64 = child.attribute("encoding").value() == std::string_view("base64");
            json["data"] = isBase64 ? TiledJson(child.text().get())
                                    : TiledJson::parse("[" + std::string(child.text().get()) + "]",
                                                       nullptr, false);
            for (const pugi::xml_node tile : child.children("tile"))
                json["data"].push_back(tile.attribute("gid").as_uint());
        } else if (name == "image") {
            json["image"] = child.attribute("source").value();
        } else if (const bool isLayer = name == "layer" || name == "objectgroup" || name == "group";
                   depth < maxGroupDepth &&
                   (isLayer || name == "tileset" || name == "tile" || name == "object")) {
            json[isLayer ? "layers" : name + "s"].push_back(jsonOfElement(child, depth + 1));
        }
    }
    return json;
}

/// The role that the first of these members names.
std::optional<Role> roleIn(const TiledJson& object, std::initializer_list<const char*> keys) {
    for (const char* key : keys) {
        std::string name = object.value(key, "");
        name.erase(0, name.rfind('/') + 1);
        if (const std::optional<Role> role = roleNamedBy(name.substr(0, name.find('.'))))
            return role;
    }
    return std::nullopt;
}

const TiledJson& listIn(const TiledJson& object, const char* key) {
    static const TiledJson none = TiledJson::array();
    return object.contains(key) ? object.at(key) : none;
}

struct UnreadableMap {};

/// Throws UnreadableMap, or the JSON library's errors where a member has the wrong type.
class TiledReader {
public:
    explicit TiledReader(const TiledJson& map)
        : rows_(map.at("height")), columns_(map.at("width")),
          tileWidth_(map.value("tilewidth", 1.0)), tileHeight_(map.value("tileheight", 1.0)) {
        // Somewhat past the limit, so that a board which is too big is refused as that.
        if (map.value("orientation", "orthogonal") != "orthogonal" || rows_ < 1 || columns_ < 1 ||
            isTooLarge(rows_ / 4, columns_ / 4))
            throw UnreadableMap{};
        for (const TiledJson& tileset : listIn(map, "tilesets"))
            if (const TiledJson& tiles = listIn(tileset, "tiles"); tiles.is_array())
                for (const TiledJson& tile : tiles)
                    addName(markOfTile(tileset.value("firstgid", 1U) + tile.value("id", 0U)),
                            roleIn(tile, {"class", "type", "image"}));
        addLayers(map, 0);
        if (layers_.empty())
            throw UnreadableMap{};
    }

    TiledMap map() && {
        std::optional<MarkedBoard> board = stacked(layers_);
        if (!board)
            throw UnreadableMap{};
        board->firstLine = 1;
        return {std::move(board), std::move(named_)};
    }

private:
    /// The top four bits say how the tile is turned, and 0 is no tile.
    static std::string markOfTile(std::uint32_t id) {
        id &= 0x0FFFFFFFU;
        return id == 0 ? "" : std::to_string(id);
    }

    void addName(const std::string& mark, std::optional<Role> role) {
        if (role && !mark.empty())
            named_.emplace(mark, *role);
    }

    Layer& newLayer() {
        if (layers_.size() == maxLayers)
            throw UnreadableMap{};
        return layers_.emplace_back(rows_, Marks(columns_));
    }

    void addLayers(const TiledJson& group, int depth) {
        for (const TiledJson& layer : listIn(group, "layers")) {
            if (layer.contains("chunks") || depth > maxGroupDepth)
                throw UnreadableMap{};
            if (layer.contains("data"))
                addTiles(layer);
            else if (layer.contains("objects"))
                addObjects(layer);
            addLayers(layer, depth + 1);
        }
    }

    std::vector<std::uint32_t> tileIds(const TiledJson& layer) const {
        if (!layer.at("data").is_string())
            return layer.at("data");
        std::string bytes;
        if (!absl::Base64Unescape(layer.at("data").get<std::string>(), &bytes))
            throw UnreadableMap{};
        if (!layer.value("compression", "").empty())
            bytes = inflated(std::move(bytes), std::size_t{4} * rows_ * columns_);
        std::vector<std::uint32_t> ids(bytes.size() / 4);
        for (std::size_t at = 0; at < 4 * ids.size(); ++at)
            ids[at / 4] |= std::uint32_t{static_cast<unsigned char>(bytes[at])} << (8 * (at % 4));
        return ids;
    }

    static std::string inflated(std::string packed, std::size_t size) {
        constexpr int zlibOrGzip = MAX_WBITS + 32;
        std::string bytes(size, '\0');
        z_stream stream{.next_in = reinterpret_cast<Bytef*>(packed.data()),
                        .avail_in = static_cast<uInt>(packed.size()),
                        .next_out = reinterpret_cast<Bytef*>(bytes.data()),
                        .avail_out = static_cast<uInt>(size)};
        const bool isWhole = inflateInit2(&stream, zlibOrGzip) == Z_OK &&
                             inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
        inflateEnd(&stream);
        return isWhole ? bytes : "";
    }

    void addTiles(const TiledJson& json) {
        const std::vector<std::uint32_t> ids = tileIds(json);
        if (std::ssize(ids) != std::ptrdiff_t{rows_} * columns_)
            throw UnreadableMap{};
        Layer& layer = newLayer();
        std::set<std::string> marks;
        for (std::size_t at = 0; at < ids.size(); ++at)
            marks.insert(layer[at / columns_][at % columns_] = markOfTile(ids[at]));
        // A layer with several kinds of tile may be named after just one of them.
        marks.erase("");
        if (marks.size() == 1)
            addName(*marks.begin(), roleIn(json, {"name"}));
    }

    /// Each mark gets a layer, since a box and a goal of one group may share a cell.
    void addObjects(const TiledJson& group) {
        std::map<std::string, std::size_t> layerOfMark;
        for (const TiledJson& object : group.at("objects")) {
            const std::optional<Role> own = roleIn(object, {"class", "type", "name"});
            const std::optional<Role> role = own ? own : roleIn(group, {"name"});
            const std::string tile = markOfTile(object.value("gid", 0U));
            if (tile.empty() && !role)
                continue;
            addName(tile, own);
            const std::string mark = tile.empty() ? std::string(roleName(*role)) : tile;
            if (layerOfMark.emplace(mark, layers_.size()).second)
                newLayer();
            // A tile's place is its lower left corner, and a shape's its upper left one.
            const double row =
                std::floor((object.value("y", 0.0) +
                            object.value("height", 0.0) * (tile.empty() ? 0.5 : -0.5)) /
                           tileHeight_);
            const double column =
                std::floor((object.value("x", 0.0) + object.value("width", 0.0) / 2) / tileWidth_);
            if (!(row >= 0 && row < rows_ && column >= 0 && column < columns_) ||
                object.value("width", 0.0) > 1.5 * tileWidth_ ||
                object.value("height", 0.0) > 1.5 * tileHeight_)
                throw UnreadableMap{};
            layers_[layerOfMark[mark]][static_cast<int>(row)][static_cast<int>(column)] = mark;
        }
    }

    int rows_;
    int columns_;
    double tileWidth_;
    double tileHeight_;
    std::vector<Layer> layers_;
    MarkLegend named_;
};

} // namespace

std::optional<TiledMap> readTiledMap(std::string_view text) try {
    text = whiteSpace.trim(withoutCodeTags(whiteSpace.trim(text)));
    if (text.find("tilewidth") == std::string_view::npos)
        return std::nullopt;
    if (pugi::xml_document document; text.starts_with('<'))
        return document.load_buffer(text.data(), text.size()) && !document.child("map").empty()
                   ? std::optional(TiledReader(jsonOfElement(document.child("map"), 0)).map())
                   : std::nullopt;
    const TiledJson json = TiledJson::parse(text, nullptr, false, true);
    if (json.is_discarded() && text.starts_with('{') &&
        text.find("\"layers\"") != std::string_view::npos)
        return TiledMap{.fault = messages::mapIsNoJson()};
    return json.contains("layers") ? std::optional(TiledReader(json).map()) : std::nullopt;
} catch (const UnreadableMap&) {
    return TiledMap{.fault = messages::unreadableMap()};
} catch (const TiledJson::exception&) {
    return TiledMap{.fault = messages::unreadableMap()};
}

} // namespace sokosmith::io
