#pragma once

// How our own types appear in JSON.

#include "core/base/messages/message.h"
#include "core/batch/json.h"
#include "core/grid/cell.h"

#include <nlohmann/json.hpp>
#include <optional>

// NOLINTBEGIN(readability-identifier-naming): the library calls to_json() by that name.
template <class Value>
struct nlohmann::adl_serializer<std::optional<Value>> {
    static void to_json(ordered_json& json, const std::optional<Value>& value) {
        json = value ? ordered_json(*value) : ordered_json();
    }
};

namespace sokosmith {

inline void to_json(io::Json& json, Cell cell) {
    json = io::Json::array({cell.row, cell.column});
}

inline void to_json(io::Json& json, const Message& message) {
    json = message.english();
}
// NOLINTEND(readability-identifier-naming)

namespace io {

/// An array of the values that `write` makes of the items.
template <class Items, class Write>
Json jsonArray(const Items& items, Write write) {
    Json values = Json::array();
    for (const auto& item : items)
        values.push_back(write(item));
    return values;
}

template <class Value>
Json nullUnless(bool isKnown, const Value& value) {
    return isKnown ? Json(value) : Json();
}

} // namespace io
} // namespace sokosmith
