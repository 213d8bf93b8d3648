#pragma once

#include <QSqlDatabase>
#include <QSqlError>
#include <QVariantList>

#include <optional>

namespace sokosmith::ui {

struct Schema {
    int version = 1;
    QStringList tables;
    /// Bring a new file, or one of any earlier version, up to this one. They run as one
    /// transaction.
    QStringList statements;
    /// Whether opening reads the whole file for damage. If not, that shows once a statement meets
    /// it.
    bool isChecked = true;
};

/// One of the SQLite files that docs/formats.md describes. Each statement is safe once it returns,
/// even if the process is then killed.
class Database {
public:
    using Rows = QList<QVariantList>;

    enum class Fault : std::uint8_t { None, Damaged, Newer, Other };

    /// Makes the file and its tables, where they are missing.
    Database(const QString& path, Schema schema);
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;
    ~Database();

    /// A write-ahead log makes each move's write cheap, but needs memory that all its users share.
    /// Two machines on one network drive would corrupt it, so only known local disks get one.
    static QString journalModeOn(const QByteArray& fileSystem);

    /// Nothing where it fails.
    std::optional<Rows> run(const QString& statement, const QVariantList& values = {});
    /// Runs the statement with each of these lists of values, until it fails.
    bool runEach(const QString& statement, const Rows& values);
    /// Of the last statement, or of the opening.
    Fault fault() const { return fault_; }
    QString reason() const { return reason_; }

    /// Adds the rows that can still be read from a damaged file, and returns how many.
    int salvage(const QString& path);

private:
    void prepare();
    void fail(const QSqlError& error);
    /// As far as they can be read.
    Rows rowsOf(const QString& statement, const QVariantList& values);

    Schema schema_;
    QSqlDatabase database_;
    Fault fault_ = Fault::None;
    QString reason_;
};

} // namespace sokosmith::ui
