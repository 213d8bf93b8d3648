#include "widgets/document/player_progress.h"

#include "core/batch/provenance.h"

#include <QDateTime>
#include <QUuid>

namespace sokosmith::ui {
namespace {

QString keyOf(const Board& level) {
    return QString::fromStdString(io::boardHash(level));
}

Schema progressSchema() {
    return {1,
            {"bests", "games"},
            {"CREATE TABLE IF NOT EXISTS bests (level TEXT NOT NULL, kind TEXT NOT NULL, "
             "first INTEGER NOT NULL, second INTEGER NOT NULL, moves TEXT NOT NULL, "
             "PRIMARY KEY (level, kind))",
             "CREATE TABLE IF NOT EXISTS games (id TEXT PRIMARY KEY, level TEXT NOT NULL, "
             "reverse INTEGER NOT NULL, "
             "moves TEXT NOT NULL, step INTEGER NOT NULL, helped INTEGER NOT NULL, "
             "revision INTEGER NOT NULL, time INTEGER NOT NULL)"}};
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
    emit changed();
}

void PlayerProgress::lookForChanges() {
    const auto rows = store_.isOpen() ? store_.run("PRAGMA data_version") : std::nullopt;
    if (rows && std::exchange(dataVersion_, rows->value(0).value(0)) != rows->value(0).value(0))
        readAchievements();
}

Achievement PlayerProgress::achievement(const Board& level) const {
    return achievements_.isEmpty() ? Achievement() : achievements_.value(keyOf(level));
}

bool PlayerProgress::addSolution(const Board& level, const Replay& played, bool helped) {
    const Achievement before = achievement(level);
    const auto offer = [&](const char* kind, int first, int second) {
        store_.run(
            "INSERT INTO bests VALUES (?, ?, ?, ?, ?) ON CONFLICT (level, kind) DO UPDATE SET "
            "first = excluded.first, "
            "second = excluded.second, moves = excluded.moves WHERE (excluded.first, "
            "excluded.second) < (first, second)",
            {keyOf(level), kind, first, second, QString::fromStdString(played.lurd)});
    };
    offer(helped ? "helped" : "moves", played.moves, played.pushes);
    if (!helped && traitsOf(level).hasPushes)
        offer("pushes", played.pushes, played.moves);
    readAchievements();
    return !helped && (played.moves < before.fewestMoves || played.pushes < before.fewestPushes);
}

std::vector<KeptGame> PlayerProgress::games(const Board& level, bool reverse) {
    std::vector<KeptGame> found;
    const auto rows =
        store_.run("SELECT id, revision, moves, step, helped FROM games WHERE level = ? AND "
                   "reverse = ? ORDER BY time DESC, rowid DESC",
                   {keyOf(level), reverse});
    for (const QVariantList& row : rows.value_or(Database::Rows()))
        found.push_back({.board = level,
                         .reverse = reverse,
                         .moves = row[2].toString().toStdString(),
                         .step = row[3].toInt(),
                         .helped = row[4].toBool(),
                         .row = {row[0].toString(), row[1].toLongLong()}});
    return found;
}

void PlayerProgress::store(KeptGame& game) {
    const QString key = keyOf(game.board);
    const QVariantList values{QString::fromStdString(game.moves), game.step, game.helped,
                              QDateTime::currentMSecsSinceEpoch(), key};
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

} // namespace sokosmith::ui
