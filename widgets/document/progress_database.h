#pragma once

#include <QSqlDatabase>
#include <QSqlError>
#include <QVariantList>

#include <optional>

namespace sokosmith::ui {

/// The SQLite file that holds a player's progress; docs/formats.md has its tables. Each statement
/// is safe once it returns, even if the process is then killed.
class ProgressDatabase {
public:
    using Rows = QList<QVariantList>;
    static constexpr int version = 1;

    enum class Fault : std::uint8_t { None, Damaged, Newer, Other };

    /// Makes the file and its tables, where they are missing.
    explicit ProgressDatabase(const QString& path);
    ProgressDatabase(const ProgressDatabase&) = delete;
    ProgressDatabase& operator=(const ProgressDatabase&) = delete;
    ~ProgressDatabase();

    /// A write-ahead log makes each move's write cheap, but needs memory that all its users share.
    /// Two machines on one network drive would corrupt it, so only known local disks get one.
    static QString journalModeOn(const QByteArray& fileSystem);

    /// Nothing where it fails.
    std::optional<Rows> run(const QString& statement, const QVariantList& values = {});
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

    QSqlDatabase database_;
    Fault fault_ = Fault::None;
    QString reason_;
};

} // namespace sokosmith::ui
