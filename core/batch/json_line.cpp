#include "core/batch/json_line.h"

#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"

#include <QByteArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace sokosmith::io {

std::string jsonString(std::string_view text) {
    std::string json = "\"";
    for (const char mark : text) {
        if (mark == '"' || mark == '\\')
            json += '\\';
        json += mark;
    }
    return printable(json, "\\u00") + '"';
}

JsonLine& JsonLine::text(std::string_view key, std::string_view value) {
    return raw(key, jsonString(value));
}

JsonLine& JsonLine::textOrNull(std::string_view key, std::optional<std::string_view> value) {
    return raw(key, value ? jsonString(*value) : "null");
}

JsonLine& JsonLine::integer(std::string_view key, std::optional<std::int64_t> value) {
    return raw(key, value ? std::to_string(*value) : "null");
}

JsonLine& JsonLine::number(std::string_view key, double value, int decimals) {
    return raw(key, decimal(value, decimals));
}

JsonLine& JsonLine::boolean(std::string_view key, std::optional<bool> value) {
    return raw(key, !value ? "null" : *value ? "true" : "false");
}

JsonLine& JsonLine::raw(std::string_view key, std::string_view json) {
    members_.append(members_.empty() ? "" : ",").append(jsonString(key)).append(":").append(json);
    return *this;
}

std::string cellPair(Cell cell) {
    return "[" + std::to_string(cell.row) + "," + std::to_string(cell.column) + "]";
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
