#pragma once

#include "core/grid/cell.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

class QJsonObject;

namespace sokosmith::io {

/// A JSON object on one line. Unlike QJsonObject it keeps its keys in the order given, and escapes
/// the upper control codes too, so that the line is safe on a terminal.
class JsonLine {
public:
    JsonLine& text(std::string_view key, std::string_view value);
    JsonLine& textOrNull(std::string_view key, std::optional<std::string_view> value);
    JsonLine& integer(std::string_view key, std::optional<std::int64_t> value);
    JsonLine& number(std::string_view key, double value, int decimals);
    JsonLine& boolean(std::string_view key, std::optional<bool> value);
    /// `json` is a value that is already written, such as `null` or an array.
    JsonLine& raw(std::string_view key, std::string_view json);

    std::string str() const { return "{" + members_ + "}"; }

private:
    std::string members_;
};

/// An array of the values that `write` makes of the items.
template <class Items, class Write>
std::string jsonArray(const Items& items, Write write) {
    std::string values;
    for (const auto& item : items)
        values += (values.empty() ? "" : ",") + write(item);
    return "[" + values + "]";
}

/// In quotes, and escaped.
std::string jsonString(std::string_view text);

/// `[row,column]`
std::string cellPair(Cell cell);

/// The object on a line; an empty one where there is none.
QJsonObject readJsonLine(std::string_view line);

/// With a point, whatever the locale.
std::string decimal(double value, int decimals);

} // namespace sokosmith::io
