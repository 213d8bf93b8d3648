#pragma once

// Include json_values.h to build a Json.

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

class QJsonObject;

namespace sokosmith::io {

/// It keeps its keys in the order given.
using Json = nlohmann::ordered_json;

/// On one line, with every control code escaped, so that it is safe on a terminal.
std::string jsonText(const Json& json);

/// A whole number has no point, and an infinite one is null.
Json rounded(double value, int decimals);

/// The object on a line; an empty one where there is none.
QJsonObject readJsonLine(std::string_view line);

/// With a point, whatever the locale.
std::string decimal(double value, int decimals);

} // namespace sokosmith::io
