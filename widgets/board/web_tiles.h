#pragma once

#include "core/batch/json.h"
#include "core/game/scene.h"
#include "widgets/board/ground.h"
#include "widgets/common/theme.h"

#include <functional>
#include <map>

namespace sokosmith::ui {

/// The pictures that a web page draws its boards with. They are the window's own shapes, or a
/// skin's tiles. Each function adds what its part of a level needs.
class WebTiles {
public:
    explicit WebTiles(std::shared_ptr<const Skin> skin) : skin_(std::move(skin)) {}

    /// With a skin, returns the key of each cell's tile; else null.
    io::Json addGround(const Grid<Ground>& ground);
    void addBox(const sprite::Box& box);
    /// Returns the start of the tiles' names, each of which ends in a count of free electrons.
    std::string addAtom(const sprite::Atom& atom);
    /// Returns the tile's name.
    std::string addModifier(Modifier modifier);

    /// The keys `pictures`, `light` and `dark` of resources/page/data.js.
    io::Json json() const;

private:
    using Shape = std::function<void(QPainter&, const Theme&)>;

    std::shared_ptr<const Skin> skin_;
    std::map<std::string, std::variant<Shape, QImage>> tiles_;
    std::map<std::tuple<std::string, int, bool>, std::size_t> atomKinds_;
};

} // namespace sokosmith::ui
