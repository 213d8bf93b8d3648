#include "widgets/document/database.h"

#include "core/batch/save.h"

#include <QCoreApplication>
#include <QDir>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QStorageInfo>
#include <QThread>
#include <QUuid>

namespace sokosmith::ui {

Database::Database(const QString& path, Schema schema)
    : schema_(std::move(schema)),
      database_(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {
    QDir().mkpath(QFileInfo(path).path());
    // SQLite would let everybody read a new file, and gives its log the same rights.
    if (QFile file(path);
        file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
        file.close();
    for (const char* suffix : {"", "-wal", "-shm"})
        io::makePrivate(path + suffix);
    database_.setDatabaseName(path);
    // A worker can wait for a long transaction, but the window must not.
    const bool isWorker = QThread::currentThread() != QCoreApplication::instance()->thread();
    database_.setConnectOptions(
        QStringLiteral("QSQLITE_BUSY_TIMEOUT=%1").arg(isWorker ? 30'000 : 1000));
    if (database_.open())
        prepare();
    else
        fail(database_.lastError());
}

Database::~Database() {
    const QString name = database_.connectionName();
    database_ = {};
    QSqlDatabase::removeDatabase(name);
}

QString Database::journalModeOn(const QByteArray& fileSystem) {
    const QByteArrayList local{"apfs",    "btrfs", "ext3", "ext4", "f2fs",
                               "overlay", "tmpfs", "xfs",  "zfs"};
    return local.contains(fileSystem) ? "WAL" : "DELETE";
}

void Database::prepare() {
    const std::optional<Rows> stored = run("PRAGMA user_version");
    if (!stored)
        return;
    const int found = stored->value(0).value(0).toInt();
    if (found > schema_.version) {
        fault_ = Fault::Newer;
        return;
    }
    const std::optional<Rows> check =
        schema_.isChecked ? run("PRAGMA quick_check(1)") : std::nullopt;
    if (check && check->value(0).value(0) != "ok") {
        fault_ = Fault::Damaged;
        reason_ = check->value(0).value(0).toString();
    }
    const QStorageInfo disk(database_.databaseName());
    QStringList statements{"PRAGMA journal_mode = " + journalModeOn(disk.fileSystemType()),
                           "PRAGMA synchronous = NORMAL"};
    if (found < schema_.version)
        statements << "BEGIN IMMEDIATE" << schema_.statements
                   << QStringLiteral("PRAGMA user_version = %1").arg(schema_.version) << "COMMIT";
    for (const QString& statement : std::as_const(statements))
        if (fault_ == Fault::None)
            run(statement);
}

void Database::fail(const QSqlError& error) {
    constexpr int corrupt = 11;
    constexpr int notADatabase = 26;
    const int code = error.nativeErrorCode().toInt() & 0xff; // The higher bits refine it.
    fault_ = code == corrupt || code == notADatabase ? Fault::Damaged : Fault::Other;
    reason_ = error.databaseText();
}

Database::Rows Database::rowsOf(const QString& statement, const QVariantList& values) {
    fault_ = Fault::None;
    QSqlQuery query(database_);
    query.setForwardOnly(true);
    Rows rows;
    if (query.prepare(statement)) {
        for (const QVariant& value : values)
            query.addBindValue(value);
        for (query.exec(); query.isActive() && query.next();) {
            QVariantList& row = rows.emplace_back();
            for (int column = 0, columns = query.record().count(); column < columns; ++column)
                row << query.value(column);
        }
    }
    if (query.lastError().isValid())
        fail(query.lastError());
    return rows;
}

std::optional<Database::Rows> Database::run(const QString& statement, const QVariantList& values) {
    const Rows rows = rowsOf(statement, values);
    return fault_ == Fault::None ? std::optional(rows) : std::nullopt;
}

bool Database::runEach(const QString& statement, const Rows& values) {
    fault_ = Fault::None;
    QSqlQuery query(database_);
    bool works = query.prepare(statement);
    for (auto row = values.begin(); works && row != values.end(); ++row) {
        for (int at = 0; at < row->size(); ++at)
            query.bindValue(at, row->at(at));
        works = query.exec();
    }
    if (!works)
        fail(query.lastError());
    return works;
}

int Database::salvage(const QString& path) {
    if (!run("ATTACH ? AS damaged", {path}))
        return 0;
    int saved = 0;
    for (const QString& table : std::as_const(schema_.tables))
        // A scan ends at the first bad page, so one starts from each end.
        for (const QString order : {"ASC", "DESC"})
            for (const QVariantList& row : rowsOf(
                     QStringLiteral("SELECT * FROM damaged.%1 ORDER BY rowid %2").arg(table, order),
                     {})) {
                const QString marks = QStringList(row.size(), "?").join(',');
                saved += static_cast<int>(
                    rowsOf(QStringLiteral("INSERT OR IGNORE INTO main.%1 VALUES (%2) RETURNING 1")
                               .arg(table, marks),
                           row)
                        .size());
            }
    run("DETACH damaged");
    return saved;
}

} // namespace sokosmith::ui
