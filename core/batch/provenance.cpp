#include "core/batch/provenance.h"

#include "core/batch/json_values.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/printable.h"
#include "core/game/weights.h"
#include "core/solve/registry.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace sokosmith::io {
namespace {

Json exactNumber(double value) {
    return value == std::floor(value) ? rounded(value, 0) : Json(value);
}

template <class Value>
std::optional<std::string_view> nameOrNull(std::optional<Value> value) {
    return value ? std::optional(name(*value)) : std::nullopt;
}

} // namespace

Provenance Provenance::of(const QJsonObject& result) {
    if (!result["board_hash"].isString() || result["format"].toInt() > resultFormat)
        return {};
    const QByteArray settings =
        QJsonDocument(result["settings"].toObject()).toJson(QJsonDocument::Compact);
    Provenance found{result["board_hash"].toString().toStdString(),
                     printable(settings.toStdString(), "\\u00")};
    for (const auto& guess : result["guesses"].toArray())
        found.guesses.push_back(guess.toString().toStdString());
    return found;
}

void Provenance::addTo(Json& result) const {
    if (!boardHash.empty())
        result.update({{"board_hash", boardHash},
                       {"settings", Json::parse(settings, nullptr, false)},
                       {"guesses", guesses},
                       {"format", resultFormat}});
}

std::string hashOf(std::string_view bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

std::string boardHash(const Board& board) {
    return hashOf(std::string(name(gameOf(board))) + '\n' + boardToText(board));
}

std::string boardHash(const Level& level) {
    return level.unreadable && rowsOf(level.board) == 0 ? hashOf(joinLines(level.unreadable->lines))
                                                        : boardHash(level.board);
}

Json searchSettings(const SolveOptions& options, const Level& level) {
    const Game game = gameOf(level.board);
    const Uses uses = findAlgorithm(options.algorithm)->usesIn(game);
    Json json{{"algorithm", options.algorithm}, {"optimal", nameOrNull(options.optimal)}};
    if (uses.heuristic)
        json["heuristic"] =
            options.heuristic.empty() ? defaultHeuristic(game).name : options.heuristic;
    if (uses.step)
        json["step"] = name(stepOf(options));
    if (uses.pruning)
        json["pruning"] = name(options.pruning);
    if (uses.weight)
        json["weight"] = exactNumber(options.weight);
    if (uses.beamWidth)
        json["beam_width"] = options.beamWidth;
    if (uses.placedBonus)
        json["placed_bonus"] = exactNumber(options.placedBonus);
    if (uses.tradeOffs)
        json.update({{"recheck", options.recheckPercent}, {"seed", options.seed}});
    if (uses.avoidContested)
        json["avoid_contested"] = options.avoidContested;
    // Such a note is no part of the board, but it decides the result.
    if (options.optimal == Metric::Cost && whyWeightsMisfit(level))
        json["weights_note"] = level.notes.value(weightsKey);
    return json;
}

std::string withLimits(Json settings, const SolveOptions& limits) {
    settings.update({{"time_limit", exactNumber(limits.timeLimitSeconds)},
                     {"memory_limit", nullUnless(limits.memoryLimitMib > 0, limits.memoryLimitMib)},
                     {"threads", nullUnless(limits.threads > 0, limits.threads)}});
    return jsonText(settings);
}

SettingsFit fitOf(const std::string& earlier, const std::string& wanted) {
    QJsonObject then = readJsonLine(earlier);
    QJsonObject now = readJsonLine(wanted);
    bool isHigher = false;
    for (const char* key : {"time_limit", "memory_limit", "threads"}) {
        const QJsonValue before = then.take(key);
        const QJsonValue after = now.take(key);
        // What the machine gives may be more than any number.
        isHigher = isHigher ||
                   (before != after && !(after.isDouble() && after.toDouble() < before.toDouble()));
    }
    return then != now ? SettingsFit::Other
           : isHigher  ? SettingsFit::LowerLimits
                       : SettingsFit::Same;
}

} // namespace sokosmith::io
