#pragma once

#include "widgets/document/database.h"

#include <QObject>

#include <functional>
#include <memory>

namespace sokosmith::ui {

/// A Database in the user's data folder that looks after itself. It opens when it is first needed,
/// opens again if its file is replaced, and rescues what it can from a damaged file.
class Store : public QObject {
    Q_OBJECT

public:
    static QString pathOf(const QString& fileName);

    Store(QString path, Schema schema);

    void open();
    bool isOpen() const { return database_ != nullptr; }
    const QString& path() const { return path_; }
    /// Nothing where it fails.
    std::optional<Database::Rows> run(const QString& statement, const QVariantList& values = {});
    /// Keeps all that `writes` does, or nothing if it returns false or the process is killed.
    bool transaction(const std::function<bool(Database&)>& writes);

signals:
    void opened();
    /// By any of this process's Stores of that file, since a worker may meet the damage first.
    void rescued(int rows, const QString& oldFile);
    /// Once, until a write has worked again. `reason` is empty for a file from a later release.
    void failed(const QString& reason);

private:
    void replaceDamaged();
    void reportFault();

    QString path_;
    Schema schema_;
    std::unique_ptr<Database> database_; ///< Null where it cannot be used.
    QString identity_; ///< Of the file that is open, which another window may set aside.
    bool warned_ = false;
};

} // namespace sokosmith::ui
