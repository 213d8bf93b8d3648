#include "app/cli/best_results.h"

#include "app/cli/command.h"
#include "core/batch/json.h"
#include "core/batch/results.h"
#include "core/game/solutions.h"
#include "core/search/names.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

/// One result of a search, as it is being merged.
struct Candidate {
    io::ResultLine line;
    io::ResultRow row;
    io::ParsedJson settings;
    bool isJoined =
        false; ///< The row has taken something from another, so the line is out of date.

    const SolveResult& result() const { return row.result; }
    bool isSolved() const { return result().status == Status::Solved; }
    bool hasBounds() const { return result().lowerBound || result().upperBound; }

    Rank rank(Metric metric) const { return rankIn(metric, result().counts()); }

    /// What its solution was meant to be short in.
    Metric metric() const {
        return result().optimal.value_or(
            named(allMetrics, io::textOf(settings, "metric")).value_or(Metric::Pushes));
    }
};

/// The settings that change what a result means, and not only how it was found.
std::string questionOf(io::ParsedJson settings, bool isSearch) {
    for (const char* key : io::limitKeys)
        settings.erase(key);
    if (isSearch)
        settings = {{"safe", settings["avoid_contested"] == true},
                    {"metric", settings["metric"]},
                    {"program", settings["program_hash"]}};
    return settings.dump();
}

/// Whether `other` adds nothing to `one`, apart from bounds that `one` can take over.
bool covers(const Candidate& one, const Candidate& other) {
    const SolveResult& ours = one.result();
    const SolveResult& theirs = other.result();
    if (other.isSolved()) {
        if (!one.isSolved() || (ours.contested && !theirs.contested))
            return false;
        if (theirs.optimal && !(ours.optimal && implies(*ours.optimal, *theirs.optimal)))
            return false;
        if (theirs.contested && !ours.contested && !theirs.optimal)
            return true;
        if (ours.optimal != theirs.optimal)
            return one.rank(one.metric())[0] <= other.rank(one.metric())[0];
        return one.rank(other.metric()) <= other.rank(other.metric());
    }
    if (theirs.isDecided() || ours.status == Status::Unsolvable)
        return ours.status == Status::Unsolvable;
    if (!other.hasBounds())
        return ours.isDecided() || one.hasBounds() || theirs.status == Status::Cancelled ||
               (ours.status != Status::Cancelled && ours.seconds >= theirs.seconds);
    // An older release did not say what its bounds count, so they cannot be joined.
    if (!other.row.boundMetric) {
        const auto worth = [](const SolveResult& result) {
            return std::tuple(result.upperBound.has_value(), -result.upperBound.value_or(0),
                              result.lowerBound);
        };
        return one.isSolved() || worth(ours) >= worth(theirs);
    }
    if (ours.optimal)
        return implies(*ours.optimal, *other.row.boundMetric);
    return one.hasBounds() ? one.row.boundMetric == other.row.boundMetric &&
                                 (one.isSolved() || ours.status != Status::Cancelled ||
                                  theirs.status == Status::Cancelled)
                           : one.isSolved();
}

void takeBounds(Candidate& one, const Candidate& other) {
    SolveResult& ours = one.row.result;
    const SolveResult& theirs = other.result();
    if (ours.optimal || ours.status == Status::Unsolvable || !other.hasBounds() ||
        !other.row.boundMetric || (one.hasBounds() && one.row.boundMetric != other.row.boundMetric))
        return;
    one.row.boundMetric = other.row.boundMetric;
    if (theirs.lowerBound > ours.lowerBound) {
        ours.lowerBound = theirs.lowerBound;
        one.isJoined = true;
    }
    if (theirs.upperBound && (!ours.upperBound || theirs.upperBound < ours.upperBound) &&
        (!one.isSolved() || (*theirs.upperBound < one.rank(*one.row.boundMetric)[0] &&
                             theirs.contested <= ours.contested))) {
        ours.upperBound = theirs.upperBound;
        ours.bestSolution = theirs.bestSolution;
        ours.contested = ours.contested || theirs.contested;
        one.isJoined = true;
    }
}

io::ResultLine lineOf(const Candidate& kept) {
    io::ResultLine line = kept.line;
    if (!kept.isJoined)
        return line;
    io::Json json = io::toJson(kept.row);
    const io::ParsedJson before = io::parseJsonObject(line.json);
    for (const char* notation : {"actions", "macro"})
        if (before.contains(notation))
            json[notation] = io::textOf(before, notation);
    line.json =
        line.shard ? io::withShardMark(io::jsonText(json), *line.shard) : io::jsonText(json);
    return line;
}

void addSearch(std::vector<Candidate>& kept, Candidate next) {
    for (Candidate& known : kept) {
        if (known.result().isDecided() && next.result().isDecided() &&
            known.isSolved() != next.isSolved())
            refuseDisagreement(next.line.key);
        if (covers(known, next))
            return takeBounds(known, next);
    }
    std::erase_if(kept, [&](const Candidate& known) {
        const bool covered = covers(next, known);
        if (covered)
            takeBounds(next, known);
        return covered;
    });
    kept.push_back(std::move(next));
}

/// Ranks results other than a search's: a verdict beats a limit, anything beats a cancel, and more
/// time beats less.
auto rankOf(const Candidate& other) {
    const std::string& status = other.line.status;
    return std::tuple(status == "solved" || status == "unsolvable", !other.line.cancelled(),
                      io::numberOf<double>(other.settings, "time_limit"));
}

} // namespace

void refuseDisagreement(const io::ResultKey& key) {
    throw Refusal("two results disagree on " + key.file + ", level " + std::to_string(key.level) +
                  ": the levels have changed between the runs");
}

std::vector<io::ResultLine> bestResults(const std::vector<io::ResultLine>& lines) {
    if (lines.size() < 2)
        return lines;
    std::map<std::string, std::vector<Candidate>> byQuestion;
    for (const io::ResultLine& line : lines) {
        const std::optional<io::ResultRow> row =
            line.key.run.empty() ? std::nullopt : io::readResultRow(line.json);
        Candidate next{line, row.value_or(io::ResultRow()),
                       io::Provenance::of(io::parseJsonObject(line.json)).settings};
        std::vector<Candidate>& kept = byQuestion[questionOf(next.settings, row.has_value())];
        if (row)
            addSearch(kept, std::move(next));
        else if (kept.empty() || rankOf(next) > rankOf(kept.front()))
            kept = {std::move(next)};
    }
    std::vector<io::ResultLine> best;
    for (const auto& question : byQuestion)
        std::ranges::transform(question.second, std::back_inserter(best), lineOf);
    return best;
}

} // namespace sokosmith::cli
