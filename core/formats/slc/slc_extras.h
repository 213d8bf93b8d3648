#pragma once

// The schema of SLC allows no element or attribute of ours, so what it has no place for stands in
// comments such as `<!--sokosmith 1 note Difficulty: easy-->`.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace sokosmith::io {

struct SlcExtra {
    enum class Kind : std::uint8_t {
        Note,
        Author,   ///< Among the notes, the one that `Copyright` holds stands here.
        Untitled, ///< The level's `Id` is only its number.
        Rows,     ///< The board, with a line end after each row, where `L` cannot hold it.
        Order,    ///< For each of the file's notes as they are read, its place from 0.
    };

    Kind kind = Kind::Note;
    std::string text;
};

/// Attributes of the root that are kept as notes, unless they are the usual ones.
inline constexpr std::array<std::string_view, 3> slcRootKeys{"xmlns", "xsi:schemaLocation",
                                                             "xsi:noNamespaceSchemaLocation"};
inline constexpr std::string_view usualSlcSchema = "SokobanLev.xsd";

/// What stands between `<!--` and `-->`.
std::string commentOf(const SlcExtra& extra);

/// Nothing for any other comment, one of a later version included.
std::optional<SlcExtra> extraIn(std::string_view comment);

} // namespace sokosmith::io
