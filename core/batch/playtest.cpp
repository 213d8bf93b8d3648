#include "core/batch/playtest.h"

#include "core/batch/provenance.h"
#include "core/design/duplicates.h"
#include "core/game/audience.h"
#include "core/game/solutions.h"
#include "core/game/transform.h"

#include <QRegularExpression>

namespace sokosmith::io {
namespace {

std::string turnOf(Symmetry symmetry) {
    return transformedMoves("urdl", symmetry);
}

/// Moves of a board that faced `from`, as they go on the same level facing `to`.
std::string turned(std::string moves, const std::string& from, const std::string& to) {
    for (const Symmetry symmetry : allSymmetries)
        if (turnOf(symmetry) == from)
            moves = transformedMoves(moves, symmetry);
    for (const Symmetry symmetry : allSymmetries)
        if (turnOf(symmetry) == to)
            moves = transformedMoves(moves, inverse(symmetry));
    return moves;
}

void readEntries(const QString& text, Playtest& playtest) {
    static const QRegularExpression part("Tester: (?<tester>.{0,80}?#[0-9a-f]{4})"
                                         "|Level (?<id>[0-9a-f]{12})/(?<turn>[urdl]{4}): "
                                         "(?<title>.{0,400}?) ?Attempts: (?<attempts>\\d{1,6})"
                                         "|(?<kind>Solved|Helped|Tried): (?<moves>[urdlURDL ]*+)\\."
                                         "|(?<end>End of results)");
    for (const QRegularExpressionMatch& match : part.globalMatch(text)) {
        const auto textOf = [&](const char* name) { return match.captured(name).toStdString(); };
        if (match.hasCaptured("tester") && playtest.tester.empty())
            playtest.tester = textOf("tester");
        else if (match.hasCaptured("id"))
            playtest.entries.push_back({{textOf("id"), textOf("turn")},
                                        textOf("title"),
                                        match.captured("attempts").toInt()});
        else if (match.hasCaptured("kind") && !playtest.entries.empty())
            playtest.entries.back().runs.push_back(
                {match.captured("moves").remove(' ').toStdString(), textOf("kind") == "Helped"});
        playtest.isWhole = match.hasCaptured("end");
    }
    if (playtest.tester.empty())
        playtest.tester = "?";
}

} // namespace

PageKey pageKeyOf(const Board& board) {
    const design::Canonical form = design::canonical(board);
    return {hashOf(form.fingerprint + ':' + std::to_string(form.player)).substr(0, 12),
            turnOf(form.symmetry)};
}

std::vector<Playtest> readPlaytests(const std::string& text) {
    static const QRegularExpression quotes("^[> \\t]++", QRegularExpression::MultilineOption);
    static const QRegularExpression version("^\\d{1,6}");
    std::vector<Playtest> playtests;
    const QStringList parts =
        QString::fromStdString(text).remove(quotes).simplified().split("Sokosmith results ");
    for (const QString& part : parts.mid(1))
        if (const int number = version.match(part).captured().toInt(); number > 0) {
            playtests.push_back({number});
            if (number == Playtest::knownVersion)
                readEntries(part, playtests.back());
        }
    return playtests;
}

std::vector<Solution> withRuns(const Level& level, const std::string& tester,
                               const Playtest::Entry& entry) {
    const std::string turn = pageKeyOf(level.board).turn;
    std::vector<Solution> solutions = level.solutions;
    const auto isTheirs = [&](const Solution& each) {
        return each.notes.value(testerKey) == tester;
    };
    for (const Playtest::Run& run : entry.runs) {
        const Replay played = replay(level.board, turned(run.moves, entry.key.turn, turn));
        if (played.lurd.empty())
            continue;
        Solution added = played.solved
                             ? solutionFor(level.board, "Solution: " + tester, played.lurd)
                             : Solution{"Snapshot: " + tester, played.lurd + '*'};
        added.notes.setValue(testerKey, tester);
        added.notes.setValue(helpedKey, run.helped ? "yes" : "");
        // An attempt that has been played on since replaces its earlier state.
        std::erase_if(solutions, [&](const Solution& old) {
            return isTheirs(old) &&
                   (old.moves.ends_with('*')
                        ? added.moves.starts_with(old.moves.substr(0, old.moves.size() - 1))
                        : old.moves == added.moves);
        });
        solutions.push_back(std::move(added));
    }
    for (Solution& solution : solutions)
        if (isTheirs(solution))
            solution.notes.setValue(attemptsKey, std::to_string(entry.attempts));
    return std::ranges::is_permutation(solutions, level.solutions) ? level.solutions : solutions;
}

} // namespace sokosmith::io
