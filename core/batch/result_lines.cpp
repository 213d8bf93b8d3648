#include "core/batch/result_lines.h"

#include "core/base/messages/files.h"
#include "core/batch/json_values.h"
#include "core/batch/provenance.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"

#include <QDir>
#include <QJsonObject>

namespace sokosmith::io {
namespace {

/// The same JSON with its control codes escaped. Qt reads strings that hold them raw.
std::string withoutControlCodes(std::string_view line) {
    std::string json;
    bool inString = false;
    bool escaped = false;
    for (const char mark : line) {
        json += !inString && whiteSpace(mark) ? ' ' : mark;
        inString ^= mark == '"' && !escaped;
        escaped = mark == '\\' && !escaped;
    }
    return printable(json, "\\u00");
}

/// Only what could be the start of one of our lines, since resuming deletes it.
bool isTorn(std::string_view line) {
    constexpr std::string_view start = "{\"file\":\"";
    return (line.starts_with(start) || start.starts_with(line)) && readJsonLine(line).isEmpty();
}

std::optional<ShardMark> shardMarkOf(const QJsonObject& json) {
    const QJsonValue shard = json["shard"];
    const ShardMark mark{shard["number"].toInt(), shard["of"].toInt(), shard["levels"].toInt(),
                         shard["last_level"].toInt()};
    const bool valid = mark.number >= 1 && mark.number <= std::min(mark.of, mark.levels);
    return valid ? std::optional(mark) : std::nullopt;
}

} // namespace

std::string withShardMark(std::string line, const ShardMark& mark) {
    const Json shard{{"number", mark.number},
                     {"of", mark.of},
                     {"levels", mark.levels},
                     {"last_level", mark.lastLevel}};
    return line.insert(line.size() - 1, ",\"shard\":" + jsonText(shard));
}

std::optional<ResultLine> readResultLine(std::string_view line) {
    const QJsonObject json = readJsonLine(line);
    if (!json["file"].isString() || json["level"].toInt() < 1)
        return std::nullopt;
    return ResultLine{{QDir::cleanPath(json["file"].toString()).toStdString(),
                       json["level"].toInt(), json["algorithm"].toString().toStdString()},
                      json["title"].toString().toStdString(),
                      json["status"].toString().toStdString(),
                      withoutControlCodes(trim(line)),
                      shardMarkOf(json),
                      Provenance::of(json).boardHash};
}

bool startsLikeResults(std::string_view bytes) {
    const Decoded decoded = decodeUnicode(bytes);
    const std::string_view first = LineCursor(whiteSpace.trim(decoded.text())).line();
    return readResultLine(first) || (first.size() > 1 && isTorn(first));
}

ResultLines readResultLines(std::string_view bytes) {
    const Decoded decoded = decodeUnicode(bytes);
    ResultLines read;
    for (LineCursor at(decoded.text()); !at.done() && read.error.empty(); at.advance()) {
        if (trim(at.line()).empty())
            continue;
        if (auto result = readResultLine(at.line()))
            read.results.push_back(std::move(*result));
        else if (at.rest().size() == at.line().size() && isTorn(at.line()))
            read.warning = messages::resultCutShort(at.number());
        else
            read.error = messages::notAResult(at.number());
    }
    return read;
}

} // namespace sokosmith::io
