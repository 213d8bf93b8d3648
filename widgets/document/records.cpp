#include "widgets/document/records.h"

#include "core/game/audience.h"
#include "core/game/solutions.h"
#include "core/search/names.h"

#include <QCoreApplication>

namespace sokosmith::ui {
namespace {

constexpr int anyOrientation = -1;

Schema recordsSchema() {
    return {
        .tables = {"proofs", "solutions", "jobs", "tasks"},
        .statements =
            {"CREATE TABLE IF NOT EXISTS proofs (level TEXT, orientation INTEGER, kind TEXT, "
             "length INTEGER, release TEXT, PRIMARY KEY (level, orientation))",
             "CREATE TABLE IF NOT EXISTS solutions (level TEXT, metric TEXT, theirs INTEGER, rank "
             "TEXT, move_count INTEGER, push_count INTEGER, source TEXT, moves TEXT, PRIMARY KEY "
             "(level, metric, theirs))",
             "CREATE TABLE IF NOT EXISTS jobs (id TEXT PRIMARY KEY, name TEXT, optimizes TEXT, "
             "options TEXT, paused INTEGER)",
             "CREATE TABLE IF NOT EXISTS tasks (job TEXT, number INTEGER, file TEXT, title TEXT, "
             "game TEXT, passes INTEGER, status TEXT, is_left INTEGER, optimal INTEGER, contested "
             "INTEGER, before TEXT, after TEXT, level TEXT, PRIMARY KEY (job, number))"},
        .isChecked = false};
}

/// The better solution's text sorts first. A contested one is worse than any other.
QString rankText(Metric metric, const Replay& played) {
    const Counts counts = played.counts();
    QString text = QString::number(played.contested);
    for (const Count count : orderOf(metric))
        if (count != Count::Cost)
            text += QStringLiteral(" %1").arg(counts[count], 8, 10, QChar('0'));
    return text;
}

} // namespace

QString Records::usualPath() {
    return Store::pathOf("records.sqlite");
}

Records::Records(QString path) : store_(std::move(path), recordsSchema()) {}

bool Records::offer(const LevelKey& key, const Replay& played, const QString& source,
                    std::optional<Metric> also) {
    if (!key.isValid() || !played.solved || played.error)
        return false;
    std::vector metrics{Metric::Moves};
    if (traitsOf(played.board).hasPushes)
        metrics.push_back(Metric::Pushes);
    if (also && firstCountIn(*also) > Count::Pushes && *also != Metric::Cost)
        metrics.push_back(*also);
    const bool isTheirs = !source.isEmpty();
    const QString moves = key.stored(played.lurd);
    bool isKept = false;
    for (const Metric metric : metrics) {
        const QString metricName = QString::fromUtf8(name(metric));
        const QString rank = rankText(metric, played);
        const auto rows =
            store_.run("INSERT OR REPLACE INTO solutions SELECT ?, ?, ?, ?, ?, ?, ?, ? WHERE NOT "
                       "EXISTS (SELECT 1 FROM solutions WHERE level = ? AND (metric = ? AND theirs "
                       "<= ? AND rank <= ? OR theirs > ? AND moves = ?)) RETURNING 1",
                       {key.text(), metricName, isTheirs, rank, played.moves, played.pushes, source,
                        moves, key.text(), metricName, isTheirs, rank, isTheirs, moves});
        isKept |= rows && !rows->isEmpty();
    }
    return isKept;
}

bool Records::offerStored(const LevelKey& key, const Level& level, const QString& source,
                          const Enough& enough) {
    bool isKept = false;
    for (const Solution& solution : level.solutions)
        if (const std::optional<Replay> played = replayUntil(enough, level.board, solution.moves)) {
            const QString author = QString::fromStdString(solution.notes.value("Author"));
            const QString tester = QString::fromStdString(solution.notes.value(testerKey));
            isKept |= offer(key, *played,
                            !tester.isEmpty()                      ? tester
                            : author.isEmpty() || source.isEmpty() ? source
                                                                   : author);
        }
    return isKept;
}

void Records::keepProof(const LevelKey& key, Game game, const Verdict& verdict) {
    const bool isUnsolvable = verdict.kind == Verdict::Kind::Unsolvable;
    if (!key.isValid() || verdict.keptFrom || !(isUnsolvable || verdict.optimal))
        return;
    // The guessed order of bonding is that of reading, so it changes when the board is turned.
    const bool mayDependOnTurn =
        traitsOf(game).hasContestedMoves && (verdict.contested || !isUnsolvable);
    store_.run("INSERT OR REPLACE INTO proofs VALUES (?, ?, ?, ?, ?)",
               {key.text(), mayDependOnTurn ? key.orientation() : anyOrientation,
                isUnsolvable ? "unsolvable" : "shortest",
                traitsOf(game).lengthOf(verdict.moves, verdict.pushes),
                QCoreApplication::applicationVersion()});
}

std::vector<Solution> Records::solutions(const LevelKey& key) {
    // A file's solution counts only while it beats the user's own.
    const auto rows = store_.run(
        "SELECT moves, min(theirs), source FROM solutions AS kept WHERE level = ? AND NOT EXISTS "
        "(SELECT 1 FROM solutions WHERE level = kept.level AND metric = kept.metric AND theirs < "
        "kept.theirs AND rank <= kept.rank) GROUP BY moves ORDER BY 2",
        {key.text()});
    std::vector<Solution> found;
    for (const QVariantList& row : rows.value_or(Database::Rows()))
        found.push_back({(row[1].toBool() ? tr("From %1").arg(row[2].toString()) : tr("Best found"))
                             .toStdString(),
                         key.asDrawn(row[0].toString())});
    return found;
}

Verdict Records::verdict(const LevelKey& key, const Board& board, const Enough& enough) {
    if (!key.isValid())
        return {};
    const std::vector<Solution> kept = solutions(key);
    Verdict verdict =
        kept.empty() ? Verdict() : evidentVerdict({.board = board, .solutions = kept}, enough);
    verdict.keptFrom = QString();
    const auto proofs = store_.run("SELECT kind, length, release, orientation FROM proofs WHERE "
                                   "level = ? AND orientation IN (?, ?)",
                                   {key.text(), anyOrientation, key.orientation()});
    for (const QVariantList& proof : proofs.value_or(Database::Rows()))
        // A solution that replays outweighs any proof.
        if (proof[0] == "unsolvable" && verdict.kind == Verdict::Kind::Unknown) {
            verdict = {.kind = Verdict::Kind::Unsolvable,
                       .contested = proof[3].toInt() != anyOrientation,
                       .keptFrom = proof[2].toString()};
        } else if (proof[0] == "shortest" && verdict.kind == Verdict::Kind::Solvable &&
                   proof[1].toInt() == traitsOf(board).lengthOf(verdict.moves, verdict.pushes)) {
            verdict.optimal = true;
            verdict.keptFrom = proof[2].toString();
        }
    return verdict.kind == Verdict::Kind::Unknown ? Verdict() : verdict;
}

} // namespace sokosmith::ui
