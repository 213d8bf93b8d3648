#include "core/batch/provenance.h"

#include "core/batch/save.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/lines.h"
#include "core/game/weights.h"
#include "core/solve/given_heuristic.h"
#include "core/solve/registry.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QProcess>

#include <cmath>

namespace sokosmith::io {
namespace {

Json exactNumber(double value) {
    return value == std::floor(value) ? rounded(value, 0) : Json(value);
}

} // namespace

Provenance Provenance::of(const ParsedJson& result) {
    if (numberOf<int>(result, "format") > resultFormat)
        return {};
    Provenance found{textOf(result, "board_hash")};
    if (const ParsedJson& settings = memberOf(result, "settings"); settings.is_object())
        found.settings = settings;
    for (const ParsedJson& guess : memberOf(result, "guesses"))
        if (guess.is_string())
            found.guesses.push_back(guess);
    return found;
}

void Provenance::addTo(Json& result) const {
    if (!boardHash.empty())
        result.update({{"board_hash", boardHash},
                       {"settings", settings},
                       {"guesses", guesses},
                       {"format", resultFormat}});
}

std::string_view version() {
    return SOKOSMITH_VERSION;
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

std::string commandHash(const std::string& command) {
    static const QStringList scripts{"jar", "java", "jl", "js", "lua", "pl", "py", "r", "rb", "sh"};
    std::string text = command;
    for (const QString& word :
         QProcess::splitCommand(QString::fromStdString(text).replace('\'', '"')))
        if (const QFileInfo file(word);
            file.isExecutable() || scripts.contains(file.suffix().toLower()))
            text += stampOf(word).toStdString();
    return hashOf(text);
}

Json searchSettings(const SolveOptions& options, const Level& level) {
    const Game game = gameOf(level.board);
    const Uses uses = findAlgorithm(options.algorithm)->usesIn(game);
    Json json{{"algorithm", options.algorithm}, {"optimal", nameOrNull(options.optimal)}};
    if (uses.heuristic)
        json["heuristic"] =
            options.heuristic.empty() ? defaultHeuristic(game).name : options.heuristic;
    if (uses.heuristic && usesGivenHeuristic(options))
        json["program_hash"] = commandHash(options.givenHeuristic->command);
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
        json["recheck"] = options.recheckPercent;
    if (uses.tradeOffs && options.tableSize >= 0)
        json["table_size"] = options.tableSize;
    if (uses.seed)
        json["seed"] = options.seed;
    if (uses.avoidContested)
        json["avoid_contested"] = options.avoidContested;
    // Such a note is no part of the board, but it decides the result.
    if (options.optimal == Metric::Cost && whyWeightsMisfit(level))
        json["weights_note"] = level.notes.value(weightsKey);
    return json;
}

ParsedJson withLimits(Json settings, const SolveOptions& limits) {
    settings.update({{"time_limit", exactNumber(limits.timeLimitSeconds)},
                     {"memory_limit", nullUnless(limits.memoryLimitMib > 0, limits.memoryLimitMib)},
                     {"threads", nullUnless(limits.threads > 0, limits.threads)}});
    return settings;
}

SettingsFit fitOf(ParsedJson earlier, ParsedJson wanted) {
    bool isHigher = false;
    for (const char* key : limitKeys) {
        // The machine's default may be higher than any explicit limit.
        isHigher |=
            earlier[key] != wanted[key] && !(wanted[key].is_number() && wanted[key] < earlier[key]);
        earlier[key] = wanted[key];
    }
    return earlier != wanted ? SettingsFit::Other
           : isHigher        ? SettingsFit::LowerLimits
                             : SettingsFit::Same;
}

} // namespace sokosmith::io
