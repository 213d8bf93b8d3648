#include "widgets/document/store.h"

#include <QDateTime>
#include <QFileInfo>
#include <QStandardPaths>

namespace sokosmith::ui {
namespace {

using Fault = Database::Fault;

QString identityOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? "made " + QString::number(file.birthTime().toMSecsSinceEpoch())
                         : QString();
}

class Rescues : public QObject {
    Q_OBJECT

public:
    static Rescues& all() {
        static Rescues rescues;
        return rescues;
    }

signals:
    void made(const QString& path, int rows, const QString& oldFile);
};

} // namespace

Store::Store(QString path, Schema schema) : path_(std::move(path)), schema_(std::move(schema)) {
    connect(&Rescues::all(), &Rescues::made, this,
            [this](const QString& file, int rows, const QString& oldFile) {
                if (file == path_)
                    emit rescued(rows, oldFile);
            });
}

QString Store::pathOf(const QString& fileName) {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + '/' + fileName;
}

void Store::open() {
    database_.reset();
    database_ = std::make_unique<Database>(path_, schema_);
    if (database_->fault() == Fault::Damaged)
        replaceDamaged();
    if (database_->fault() != Fault::None) {
        reportFault();
        database_.reset();
    }
    identity_ = identityOf(path_);
    if (database_)
        emit opened();
}

void Store::replaceDamaged() {
    QString kept = path_ + ".damaged";
    for (int number = 2; QFileInfo::exists(kept); ++number)
        kept = QStringLiteral("%1.damaged%2").arg(path_).arg(number);
    if (!QFile::copy(path_, kept))
        return;
    QFile::copy(path_ + "-wal", kept + "-wal");
    database_.reset();
    for (const char* suffix : {"", "-wal", "-shm", "-journal"})
        QFile::remove(path_ + suffix);
    database_ = std::make_unique<Database>(path_, schema_);
    identity_ = identityOf(path_);
    if (database_->fault() != Fault::None)
        return;
    const int saved = database_->salvage(kept);
    database_->run("SELECT 1");
    emit Rescues::all().made(path_, saved, kept);
}

void Store::reportFault() {
    if (!std::exchange(warned_, true))
        emit failed(database_->fault() == Fault::Newer ? QString() : database_->reason());
}

std::optional<Database::Rows> Store::run(const QString& statement, const QVariantList& values) {
    // What is written to a file that has been removed would be gone when this window closes.
    if (!database_ || identityOf(path_) != identity_)
        open();
    if (!database_)
        return std::nullopt;
    std::optional<Database::Rows> rows = database_->run(statement, values);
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

bool Store::transaction(const std::function<bool(Database&)>& writes) {
    if (!run("BEGIN IMMEDIATE"))
        return false;
    if (writes(*database_) && database_->run("COMMIT"))
        return true;
    const Fault fault = database_->fault();
    if (fault == Fault::Other)
        reportFault();
    database_->run("ROLLBACK");
    if (fault == Fault::Damaged)
        replaceDamaged();
    return false;
}

} // namespace sokosmith::ui

#include "store.moc"
