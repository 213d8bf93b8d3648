#include "tests/support/widgets/disk_faults.h"

#include <QDir>
#include <QTest>

#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

namespace sokosmith::test {

void writeFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly));
    QCOMPARE(file.write(bytes), bytes.size());
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void leaveAsIfCrashed(const QString& folder) {
    const QString left = folder + "-crashed";
    QDir().mkpath(left);
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files))
        QFile::copy(file.filePath(), left + '/' + file.fileName());
    const pid_t gone = fork();
    if (gone == 0)
        _exit(0);
    waitpid(gone, nullptr, 0);
    const QByteArray lock = contentOf(folder + ".lock");
    writeFile(left + ".lock", QByteArray::number(gone) + lock.mid(lock.indexOf('\n')));
}

DiskFault::DiskFault(Kind kind, QString folder)
    : folder_(std::move(folder)), permissions_(QFile::permissions(folder_)),
      handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &limit_);
    if (kind == FullDisk) {
        const rlimit tiny{8, limit_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tiny);
        return;
    }
    // The files stay writable, so that it is the folder that refuses. It never refuses root.
    for (const QFileInfo& file : QDir(folder_).entryInfoList(QDir::Files))
        QFile::setPermissions(file.filePath(), file.permissions() | QFile::WriteOther);
    QFile::setPermissions(folder_, QFile::Permissions(0x5555));
    constexpr uid_t nobody = 65534;
    wasRoot_ = geteuid() == 0;
    if (wasRoot_ && seteuid(nobody) != 0)
        qFatal("Cannot give up root");
}

DiskFault::~DiskFault() {
    if (wasRoot_ && seteuid(0) != 0)
        qFatal("Cannot be root again");
    QFile::setPermissions(folder_, permissions_);
    setrlimit(RLIMIT_FSIZE, &limit_);
    std::signal(SIGXFSZ, handler_);
}

void DiskFault::addRows() {
    QTest::addColumn<int>("kind");
    QTest::addColumn<QString>("cause");
    QTest::newRow("full disk") << int{FullDisk} << qt_error_string(EFBIG);
    QTest::newRow("read-only folder") << int{ReadOnlyFolder} << qt_error_string(EACCES);
}

} // namespace sokosmith::test
