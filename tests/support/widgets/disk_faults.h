#pragma once

#include <QFile>

#include <sys/resource.h>

namespace sokosmith::test {

void writeFile(const QString& path, const QByteArray& bytes);
QByteArray contentOf(const QString& path);

/// Copies a Recovery's folder as a run that has died would have left it.
void leaveAsIfCrashed(const QString& folder);

/// For as long as it lives, no file can be saved in the folder.
class DiskFault {
public:
    enum Kind { FullDisk, ReadOnlyFolder };

    DiskFault(Kind kind, QString folder);
    ~DiskFault();
    Q_DISABLE_COPY_MOVE(DiskFault)

    /// A row of test data for each kind: `int kind` and the system's words for it, `QString cause`.
    static void addRows();

private:
    QString folder_;
    QFile::Permissions permissions_;
    rlimit limit_{};
    void (*handler_)(int);
    bool wasRoot_ = false;
};

} // namespace sokosmith::test
