#pragma once

#include "core/batch/json.h"
#include "core/batch/provenance.h"
#include "core/game/board.h"
#include "core/solve/result.h"

namespace sokosmith::io {

/// What one run gave on one level: a line of a result file.
struct ResultRow {
    std::string file;
    int level = 1; ///< From 1.
    std::string title;
    Game game = defaultGame;
    std::string algorithm; ///< ALGORITHM[:HEURISTIC]
    SolveResult result;
    Provenance provenance;
    std::optional<Metric> boundMetric; ///< What the bounds count; an older release did not say.
    std::string label; ///< `algorithm` with every option spelled out; an older release has none.
    std::string version;
    std::string date;

    const std::string& run() const { return label.empty() ? algorithm : label; }
    /// Gives it this release's version and today's date.
    void stamp();
};

inline bool isSubmission(const ResultRow& row) {
    return row.provenance.settings.contains("folder_hash");
}

std::optional<std::int64_t> knownCost(const SolveResult& result);

/// "4 moves, 2 pushes"; for a game without pushes, the moves alone.
std::string lengthText(Game game, int moves, int pushes);

/// The same, and the cost where weights add to it.
std::string solutionText(Game game, const SolveResult& result);

/// "1.250 s", with more decimals where those would show a quick run as none.
std::string secondsText(double seconds);

/// The result's own guess joins those of its provenance.
Json toJson(const ResultRow& row);
/// The four counts after moves and pushes, or null for each.
Json countsJson(const std::optional<Counts>& counts);
/// A result file: a JSON object on each line.
std::string toJsonLines(const std::vector<ResultRow>& rows);

/// Nothing where the line is not the result of a search.
std::optional<ResultRow> readResultRow(std::string_view line);

struct ResultFile {
    std::vector<ResultRow> rows;
    std::vector<Message> warnings; ///< Lines that were passed over, such as a torn last one.
};

/// Reads JSON lines as toJsonLines() and the command line write them.
ResultFile readResults(std::string_view bytes);

} // namespace sokosmith::io
