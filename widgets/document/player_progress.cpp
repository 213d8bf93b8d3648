#include "widgets/document/player_progress.h"

#include "core/batch/provenance.h"
#include "widgets/document/level_key.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QUuid>

namespace sokosmith::ui {
namespace {

QString oldKeyOf(const Board& level) {
    return QString::fromStdString(io::boardHash(level));
}

Achievement bestOf(const Achievement& one, const Achievement& other) {
    const auto fewer = [](std::optional<int> a, std::optional<int> b) {
        return a && b ? std::min(a, b) : std::max(a, b);
    };
    return {one.solved || other.solved, fewer(one.fewestPushes, other.fewestPushes),
            fewer(one.fewestMoves, other.fewestMoves)};
}

Schema progressSchema() {
    return {2,
            {"bests", "games"},
            {"CREATE TABLE IF NOT EXISTS bests (level TEXT NOT NULL, kind TEXT NOT NULL, "
             "first INTEGER NOT NULL, second INTEGER NOT NULL, moves TEXT NOT NULL, "
             "PRIMARY KEY (level, kind))",
             "CREATE TABLE IF NOT EXISTS games (id TEXT PRIMARY KEY, level TEXT NOT NULL, "
             "reverse INTEGER NOT NULL, "
             "moves TEXT NOT NULL, step INTEGER NOT NULL, helped INTEGER NOT NULL, "
             "revision INTEGER NOT NULL, time INTEGER NOT NULL)",
             "CREATE INDEX IF NOT EXISTS games_by_level ON games (level)"}};
}

} // namespace

QString PlayerProgress::usualPath() {
    return Store::pathOf("progress.sqlite");
}

PlayerProgress::PlayerProgress(QString path, QObject* parent)
    : QObject(parent), store_(std::move(path), progressSchema()) {
    watch_.setInterval(std::chrono::seconds(1));
    connect(&watch_, &QTimer::timeout, this, &PlayerProgress::lookForChanges);
    connect(&store_, &Store::opened, this, [this] {
        dataVersion_ = {};
        readAchievements();
    });
    connect(&store_, &Store::rescued, this, [this](int saved, const QString& kept) {
        emit troubled([kept, saved] {
            return tr("The file with your progress was damaged, so some of it may be lost. Records "
                      "rescued: %1. The old file is kept as %2.")
                .arg(QString::number(saved), kept);
        });
    });
    connect(&store_, &Store::failed, this, [this](const QString& reason) {
        emit troubled([file = store_.path(), reason] {
            if (reason.isEmpty())
                return tr("Your progress is not being kept: %1 is from a later version of "
                          "Sokosmith.")
                    .arg(file);
            return tr("Your progress is not being kept in %1: %2").arg(file, reason);
        });
    });
}

void PlayerProgress::open() {
    store_.open();
    if (thread() == QCoreApplication::instance()->thread())
        watch_.start();
}

void PlayerProgress::readAchievements() {
    const auto rows =
        store_.isOpen() ? store_.run("SELECT level, kind, first FROM bests") : std::nullopt;
    if (!rows)
        return;
    achievements_.clear();
    for (const QVariantList& row : *rows) {
        Achievement& achievement = achievements_[row[0].toString()];
        achievement.solved = true;
        if (row[1] != "helped")
            (row[1] == "pushes" ? achievement.fewestPushes : achievement.fewestMoves) =
                row[2].toInt();
    }
    oldKeys_.clear();
    for (const QVariantList& row :
         store_
             .run("SELECT level FROM bests WHERE NOT instr(level, ':') UNION SELECT level FROM "
                  "games WHERE NOT instr(level, ':')")
             .value_or(Database::Rows()))
        oldKeys_.insert(row[0].toString());
    emit changed();
}

void PlayerProgress::lookForChanges() {
    const auto rows = store_.isOpen() ? store_.run("PRAGMA data_version") : std::nullopt;
    if (rows && std::exchange(dataVersion_, rows->value(0).value(0)) != rows->value(0).value(0))
        readAchievements();
}

void PlayerProgress::adopt(const Board& level) {
    const QString old = hasOldRecords() ? oldKeyOf(level) : QString();
    if (!oldKeys_.remove(old))
        return;
    const LevelKey key(level);
    if (!key.isValid())
        return;
    const auto turned = [&](const QVariant& moves) {
        return key.stored(moves.toString().toStdString());
    };
    for (const QVariantList& row :
         store_.run("SELECT kind, first, second, moves FROM bests WHERE level = ?", {old})
             .value_or(Database::Rows()))
        if (offerBest(key.text(), row.first(3), turned(row[3])))
            store_.run("DELETE FROM bests WHERE level = ? AND kind = ?", {old, row[0]});
    for (const QVariantList& row : store_.run("SELECT id, moves FROM games WHERE level = ?", {old})
                                       .value_or(Database::Rows()))
        store_.run("UPDATE games SET level = ?, moves = ? WHERE id = ? AND level = ?",
                   {key.text(), turned(row[1]), row[0], old});
    if (achievements_.contains(old))
        achievements_[key.text()] =
            bestOf(achievements_.take(old), achievements_.value(key.text()));
}

Achievement PlayerProgress::achievement(const Board& level) const {
    if (achievements_.isEmpty())
        return {};
    return bestOf(achievements_.value(LevelKey(level).text()),
                  hasOldRecords() ? achievements_.value(oldKeyOf(level)) : Achievement());
}

std::vector<Solution> PlayerProgress::bestSolutions(const Board& level) {
    if (!achievement(level).fewestMoves)
        return {};
    adopt(level);
    const LevelKey key(level);
    std::vector<Solution> found;
    for (const QVariantList& row :
         store_
             .run("SELECT DISTINCT moves FROM bests WHERE level = ? AND kind != 'helped'",
                  {key.text()})
             .value_or(Database::Rows()))
        found.push_back({tr("Your best").toStdString(), key.asDrawn(row[0].toString())});
    return found;
}

bool PlayerProgress::offerBest(const QString& key, const QVariantList& kindAndCounts,
                               const QString& moves) {
    return store_
        .run("INSERT INTO bests VALUES (?, ?, ?, ?, ?) ON CONFLICT (level, kind) DO UPDATE SET "
             "first = excluded.first, second = excluded.second, moves = excluded.moves WHERE "
             "(excluded.first, excluded.second) < (first, second)",
             QVariantList{key} + kindAndCounts + QVariantList{moves})
        .has_value();
}

bool PlayerProgress::addSolution(const Board& level, const Replay& played, bool helped) {
    const Achievement before = achievement(level);
    const LevelKey key(level);
    offerBest(key.text(), {helped ? "helped" : "moves", played.moves, played.pushes},
              key.stored(played.lurd));
    if (!helped && traitsOf(level).hasPushes)
        offerBest(key.text(), {"pushes", played.pushes, played.moves}, key.stored(played.lurd));
    readAchievements();
    return !helped && (played.moves < before.fewestMoves || played.pushes < before.fewestPushes);
}

std::vector<KeptGame> PlayerProgress::games(const Board& level, bool reverse) {
    adopt(level);
    const LevelKey key(level);
    std::vector<KeptGame> found;
    const auto rows =
        store_.run("SELECT id, revision, moves, step, helped FROM games WHERE level = ? AND "
                   "reverse = ? ORDER BY time DESC, rowid DESC",
                   {key.text(), reverse});
    for (const QVariantList& row : rows.value_or(Database::Rows()))
        found.push_back({.board = level,
                         .reverse = reverse,
                         .moves = key.asDrawn(row[2].toString()),
                         .step = row[3].toInt(),
                         .helped = row[4].toBool(),
                         .row = {row[0].toString(), row[1].toLongLong()}});
    return found;
}

void PlayerProgress::store(KeptGame& game) {
    const LevelKey key(game.board);
    const QVariantList values{key.stored(game.moves), game.step, game.helped,
                              QDateTime::currentMSecsSinceEpoch(), key.text()};
    auto rows = store_.run(
        "UPDATE games SET moves = ?, step = ?, helped = ?, time = ?, revision = revision + 1 "
        "WHERE level = ? AND id = ? AND revision = ? RETURNING id, revision",
        values + QVariantList{game.row.id, game.row.revision});
    if (rows && rows->isEmpty())
        rows = store_.run(
            "INSERT INTO games (moves, step, helped, time, level, id, reverse, revision) "
            "VALUES (?, ?, ?, ?, ?, ?, ?, 1) RETURNING id, revision",
            values + QVariantList{QUuid::createUuid().toString(QUuid::Id128), game.reverse});
    game.row = rows && !rows->isEmpty()
                   ? GameRow{rows->first()[0].toString(), rows->first()[1].toLongLong()}
                   : GameRow();
}

void PlayerProgress::drop(const GameRow& row) {
    if (row.isStored())
        store_.run("DELETE FROM games WHERE id = ? AND revision = ?", {row.id, row.revision});
}

void Adopter::operator()(const Board& level) {
    if (path_.isEmpty())
        return;
    if (!own_) {
        own_ = std::make_shared<PlayerProgress>(path_);
        own_->open();
    }
    own_->adopt(level);
}

} // namespace sokosmith::ui
