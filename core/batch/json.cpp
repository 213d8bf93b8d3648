#include "core/batch/json.h"

#include "core/batch/json_values.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"

#include <QByteArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace sokosmith::io {

std::string jsonText(const Json& json) {
    return printable(json.dump(-1, ' ', false, Json::error_handler_t::replace), "\\u00");
}

Json rounded(double value, int decimals) {
    constexpr double exactUpTo = 1e15;
    const double scale = std::pow(10, decimals);
    const double kept = std::round(value * scale) / scale;
    return std::abs(kept) < exactUpTo && kept == std::floor(kept) ? Json(std::llround(kept))
                                                                  : Json(kept);
}

QJsonObject readJsonLine(std::string_view line) {
    // Qt takes any byte after a backslash, be it a control code or half a character.
    for (std::size_t at = line.find('\\'); at < line.size() - 1; at = line.find('\\', at + 2))
        if (!has("\"\\/bfnrtu", line[at + 1]))
            return {};
    return QJsonDocument::fromJson(QByteArray(line.data(), static_cast<qsizetype>(line.size())))
        .object();
}

std::string decimal(double value, int decimals) {
    return QByteArray::number(value, 'f', decimals).toStdString();
}

} // namespace sokosmith::io
