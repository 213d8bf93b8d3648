#include "widgets/history/version_store.h"

#include "core/batch/provenance.h"
#include "core/formats/formats.h"
#include "core/game/must.h"
#include "core/game/problem.h"
#include "core/import/read.h"

#include <QDateTime>
#include <QUuid>

namespace sokosmith::ui {
namespace {

Schema historySchema() {
    return {1,
            {"versions"},
            {"CREATE TABLE IF NOT EXISTS versions (id INTEGER PRIMARY KEY, lineage TEXT NOT NULL, "
             "path TEXT NOT NULL, board TEXT NOT NULL, musts TEXT NOT NULL, time INTEGER NOT NULL, "
             "name TEXT NOT NULL, saved INTEGER NOT NULL, valid INTEGER NOT NULL, length INTEGER, "
             "shortest INTEGER, difficulty REAL, level TEXT NOT NULL)",
             "CREATE INDEX IF NOT EXISTS by_lineage ON versions (lineage)",
             "CREATE INDEX IF NOT EXISTS by_board ON versions (board)"}};
}

/// SQL takes a null QString for NULL.
QString notNull(const QString& text) {
    return text.isNull() ? QString("") : text;
}

QString versionText(Level level, bool isAutomatic) {
    constexpr std::size_t maxAutomaticMoves = 20'000;
    std::size_t moves = 0;
    std::erase_if(level.solutions, [&](const Solution& solution) {
        return isAutomatic && (moves += solution.moves.size()) > maxAutomaticMoves;
    });
    return QString::fromStdString(
        io::write({{}, {std::move(level)}}, *io::formatNamed("bond")).bytes);
}

} // namespace

VersionStore::VersionStore(const QString& path) : Store(path, historySchema()) {}

std::optional<VersionStore::Lineage> VersionStore::find(const Board& board, const QString& path) {
    // Many drafts look alike, so only its own file can claim one.
    const auto rows =
        run("SELECT lineage, path FROM versions WHERE board = ? AND "
            "(valid OR (path = ? AND path != '' AND saved)) "
            "ORDER BY path = ? DESC, saved DESC, time DESC LIMIT 1",
            {QString::fromStdString(io::boardHash(board)), notNull(path), notNull(path)});
    if (!rows || rows->isEmpty())
        return std::nullopt;
    return Lineage{rows->first()[0].toString(), rows->first()[1].toString()};
}

QString VersionStore::branch(const QString& from, const QString& path) {
    QString id = QUuid::createUuid().toString(QUuid::Id128);
    run("INSERT INTO versions SELECT NULL, ?, ?, board, musts, time, name, 0, valid, length, "
        "shortest, "
        "difficulty, level FROM versions WHERE lineage = ? ORDER BY id",
        {id, notNull(path), notNull(from)});
    return id;
}

std::vector<Version> VersionStore::versions(const QString& lineage) {
    std::vector<Version> found;
    const auto rows =
        run("SELECT id, time, name, level, length, difficulty, shortest FROM versions "
            "WHERE lineage = ? ORDER BY time DESC, id DESC",
            {notNull(lineage)});
    for (const QVariantList& row : rows.value_or(Database::Rows())) {
        io::ReadResult read = io::readBytes(row[3].toString().toStdString());
        if (read.collection.levels.empty())
            continue;
        found.push_back({row[0].toLongLong(), row[1].toLongLong(), row[2].toString(),
                         std::move(read.collection.levels.front()),
                         row[4].isNull() ? std::nullopt : std::optional(row[4].toInt()),
                         row[5].isNull() ? std::nullopt : std::optional(row[5].toDouble()),
                         row[6].toBool()});
    }
    return found;
}

void VersionStore::add(const Lineage& lineage, const Level& level, const QString& name,
                       bool isSaved) {
    const QString board = QString::fromStdString(io::boardHash(level.board));
    QString musts("");
    for (const std::string& text : mustTexts(level.notes))
        musts += QString::fromStdString(text) + '\n';
    const auto added =
        run("INSERT INTO versions (lineage, path, board, musts, time, name, saved, valid, level) "
            "VALUES (?, ?, ?, ?, ?, ?, ? OR EXISTS (SELECT 1 FROM versions WHERE lineage = ? AND "
            "board = ? AND saved), ?, ?) "
            "RETURNING id, saved",
            {lineage.id, notNull(lineage.path), board, musts, QDateTime::currentMSecsSinceEpoch(),
             notNull(name), isSaved, lineage.id, board, !whyInvalid(level.board),
             versionText(level, name.isEmpty())});
    if (!added || added->isEmpty())
        return;
    const QVariant id = added->first()[0];
    run("UPDATE versions SET path = ?, saved = saved AND (id = ? OR NOT ?) WHERE lineage = ?",
        {notNull(lineage.path), id, added->first()[1], lineage.id});
    // A half-drawn level is worth keeping only until the next stroke.
    run("DELETE FROM versions WHERE lineage = ? AND id != ? AND name = '' AND NOT saved AND "
        "(NOT valid OR (board = ? AND musts = ?))",
        {lineage.id, id, board, musts});
    // A named version stands for an automatic one like it.
    run("DELETE FROM versions WHERE id = ? AND name = '' AND NOT saved AND EXISTS (SELECT 1 FROM "
        "versions WHERE "
        "lineage = ? AND name != '' AND board = ? AND musts = ?)",
        {id, lineage.id, board, musts});
    thinOut(lineage.id);
}

void VersionStore::thinOut(const QString& lineage) {
    // The versions that stood for the shortest time go first.
    run("DELETE FROM versions WHERE id IN (SELECT id FROM (SELECT id, name, saved, "
        "LEAD(time) OVER (ORDER BY time, id) - time AS stood FROM versions WHERE lineage = ?) "
        "WHERE name = '' AND NOT saved AND stood IS NOT NULL ORDER BY stood DESC, id DESC LIMIT -1 "
        "OFFSET ?)",
        {lineage, maxAutomaticVersions - 2});
    constexpr int additionsBetweenSweeps = 200;
    if (additions_++ % additionsBetweenSweeps == 0)
        run("DELETE FROM versions WHERE id IN (SELECT id FROM (SELECT id, SUM(LENGTH(level)) OVER "
            "(ORDER BY saved DESC, time DESC, id DESC) AS bytes FROM versions WHERE name = '') "
            "WHERE bytes > ?)",
            {maxAutomaticBytes});
}

void VersionStore::remove(qint64 id) {
    run("DELETE FROM versions WHERE id = ?", {id});
}

void VersionStore::setMeasures(const Version& version) {
    run("UPDATE versions SET length = ?, shortest = ?, difficulty = ? WHERE id = ?",
        {version.length.value_or(0), version.isShortest,
         version.difficulty ? QVariant(*version.difficulty) : QVariant(), version.id});
}

} // namespace sokosmith::ui
