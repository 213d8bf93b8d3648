#include "widgets/document/player_progress.h"

#include "core/batch/provenance.h"

#include <QDateTime>
#include <QFileInfo>
#include <QStandardPaths>
#include <QUuid>

namespace sokosmith::ui {
namespace {

using Fault = ProgressDatabase::Fault;

QString keyOf(const Board& level) {
    return QString::fromStdString(io::boardHash(level));
}

QString identityOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? "made " + QString::number(file.birthTime().toMSecsSinceEpoch())
                         : QString();
}

} // namespace

QString PlayerProgress::usualPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
           "/progress.sqlite";
}

PlayerProgress::PlayerProgress(QString path, QObject* parent)
    : QObject(parent), path_(std::move(path)) {
    watch_.setInterval(std::chrono::seconds(1));
    connect(&watch_, &QTimer::timeout, this, &PlayerProgress::lookForChanges);
}

PlayerProgress::~PlayerProgress() = default;

void PlayerProgress::open() {
    database_.reset();
    database_ = std::make_unique<ProgressDatabase>(path_);
    if (database_->fault() == Fault::Damaged)
        replaceDamaged();
    if (database_->fault() != Fault::None) {
        reportFault();
        database_.reset();
    }
    identity_ = identityOf(path_);
    dataVersion_ = {};
    readAchievements();
    watch_.start();
}

void PlayerProgress::replaceDamaged() {
    QString kept = path_ + ".damaged";
    for (int number = 2; QFileInfo::exists(kept); ++number)
        kept = QStringLiteral("%1.damaged%2").arg(path_).arg(number);
    if (!QFile::copy(path_, kept))
        return;
    QFile::copy(path_ + "-wal", kept + "-wal");
    database_.reset();
    for (const char* suffix : {"", "-wal", "-shm", "-journal"})
        QFile::remove(path_ + suffix);
    database_ = std::make_unique<ProgressDatabase>(path_);
    identity_ = identityOf(path_);
    if (database_->fault() != Fault::None)
        return;
    const int saved = database_->salvage(kept);
    database_->run("SELECT 1");
    emit troubled([kept, saved] {
        return tr("The file with your progress was damaged, so some of it may be lost. Records "
                  "rescued: %1. The old file is kept as %2.")
            .arg(QString::number(saved), kept);
    });
}

void PlayerProgress::reportFault() {
    if (std::exchange(warned_, true))
        return;
    if (database_->fault() == Fault::Newer)
        emit troubled([path = path_] {
            return tr("Your progress is not being kept: %1 is from a later version of Sokosmith.")
                .arg(path);
        });
    else
        emit troubled([path = path_, reason = database_->reason()] {
            return tr("Your progress is not being kept in %1: %2").arg(path, reason);
        });
}

std::optional<ProgressDatabase::Rows> PlayerProgress::run(const QString& statement,
                                                          const QVariantList& values) {
    // What is written to a file that has been removed would be gone when this window closes.
    if (!database_ || identityOf(path_) != identity_)
        open();
    if (!database_)
        return std::nullopt;
    std::optional<ProgressDatabase::Rows> rows = database_->run(statement, values);
    if (!rows && database_->fault() == Fault::Damaged) {
        replaceDamaged();
        rows = database_->run(statement, values);
    }
    if (!rows)
        reportFault();
    else if (!values.isEmpty() && !statement.startsWith("SELECT"))
        warned_ = false;
    return rows;
}

void PlayerProgress::readAchievements() {
    const auto rows =
        database_ ? database_->run("SELECT level, kind, first FROM bests") : std::nullopt;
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
    const auto rows = database_ ? run("PRAGMA data_version") : std::nullopt;
    if (rows && std::exchange(dataVersion_, rows->value(0).value(0)) != rows->value(0).value(0))
        readAchievements();
}

Achievement PlayerProgress::achievement(const Board& level) const {
    return achievements_.isEmpty() ? Achievement() : achievements_.value(keyOf(level));
}

bool PlayerProgress::addSolution(const Board& level, const Replay& played, bool helped) {
    const Achievement before = achievement(level);
    const auto offer = [&](const char* kind, int first, int second) {
        run("INSERT INTO bests VALUES (?, ?, ?, ?, ?) ON CONFLICT (level, kind) DO UPDATE SET "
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
    const auto rows = run("SELECT id, revision, moves, step, helped FROM games WHERE level = ? AND "
                          "reverse = ? ORDER BY time DESC, rowid DESC",
                          {keyOf(level), reverse});
    for (const QVariantList& row : rows.value_or(ProgressDatabase::Rows()))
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
    auto rows =
        run("UPDATE games SET moves = ?, step = ?, helped = ?, time = ?, revision = revision + 1 "
            "WHERE level = ? AND id = ? AND revision = ? RETURNING id, revision",
            values + QVariantList{game.row.id, game.row.revision});
    if (rows && rows->isEmpty())
        rows = run("INSERT INTO games (moves, step, helped, time, level, id, reverse, revision) "
                   "VALUES (?, ?, ?, ?, ?, ?, ?, 1) RETURNING id, revision",
                   values + QVariantList{QUuid::createUuid().toString(QUuid::Id128), game.reverse});
    game.row = rows && !rows->isEmpty()
                   ? GameRow{rows->first()[0].toString(), rows->first()[1].toLongLong()}
                   : GameRow();
}

void PlayerProgress::drop(const GameRow& row) {
    if (row.isStored())
        run("DELETE FROM games WHERE id = ? AND revision = ?", {row.id, row.revision});
}

} // namespace sokosmith::ui
