#include "core/base/os/cgroup.h"
#include "core/base/os/os.h"
#include "core/search/monitor.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace sokosmith::test {

class MachineTest : public QObject {
    Q_OBJECT

    using Files = std::initializer_list<std::pair<QString, QByteArray>>;
    static constexpr std::uint64_t gib = 1 << 30;

    static os::CgroupLimits limitsWith(Files files) {
        const QTemporaryDir root;
        for (const auto& [path, text] : files) {
            QFile file(root.path() + path);
            QDir().mkpath(QFileInfo(file).path());
            if (file.open(QIODevice::WriteOnly))
                file.write(text + '\n');
        }
        return os::readCgroupLimits(root.path().toStdString());
    }

private slots:
    void aClusterJobInVersion2() {
        const os::CgroupLimits limits = limitsWith({
            {"/proc/self/mountinfo",
             "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
             "30 22 0:26 / /sys/fs/cgroup rw shared:9 - cgroup2 cgroup2 rw"},
            {"/proc/self/cgroup", "0::/slurm/job_7/step_0"},
            {"/sys/fs/cgroup/slurm/memory.max", "68719476736"},
            {"/sys/fs/cgroup/slurm/job_7/memory.max", "8589934592"},
            {"/sys/fs/cgroup/slurm/job_7/cpu.max", "250000 100000"},
            {"/sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max"},
            {"/sys/fs/cgroup/slurm/job_7/step_0/cpu.max", "max 100000"},
            {"/sys/fs/cgroup/slurm/job_8/memory.max", "1024"},
        });
        QCOMPARE(limits.cores, 3);
        QCOMPARE(limits.memoryBytes, 8 * gib);
    }

    void aClusterJobInVersion1() {
        const os::CgroupLimits limits = limitsWith({
            {"/proc/self/mountinfo",
             "31 22 0:27 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n"
             "32 22 0:28 / /sys/fs/cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n"
             "33 22 0:29 / /my\\040groups/memory rw - cgroup cgroup rw,memory"},
            {"/proc/self/cgroup", "5:memory:/slurm/job_7\n3:cpu,cpuacct:/batch\n0::/"},
            {"/my groups/memory/memory.limit_in_bytes", "9223372036854771712"},
            {"/my groups/memory/slurm/job_7/memory.limit_in_bytes", "2147483648"},
            {"/my groups/memory/batch/memory.limit_in_bytes", "1024"},
            {"/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1"},
            {"/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000"},
            {"/sys/fs/cgroup/cpu,cpuacct/batch/cpu.cfs_quota_us", "50000"},
            {"/sys/fs/cgroup/cpu,cpuacct/batch/cpu.cfs_period_us", "100000"},
        });
        QCOMPARE(limits.cores, 1);
        QCOMPARE(limits.memoryBytes, 2 * gib);
    }

    void aContainerSeesOnlyItsOwnGroup() {
        for (const QByteArray group : {"/docker/abc", "/", "/../elsewhere"}) {
            const os::CgroupLimits limits = limitsWith({
                {"/proc/self/mountinfo",
                 "33 22 0:29 /docker/abc /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory"},
                {"/proc/self/cgroup", "5:memory:" + group},
                {"/sys/fs/cgroup/memory/memory.limit_in_bytes", "1073741824"},
            });
            QCOMPARE(limits.memoryBytes, gib);
            QVERIFY(!limits.cores);
        }
    }

    void noGroupsMeanNoLimits() {
        const os::CgroupLimits limits = limitsWith({{"/proc/self/cgroup", "0::/\nnonsense"}});
        QVERIFY(!limits.cores && !limits.memoryBytes);
    }

    void oneAllowedCoreMeansOneThread() {
        const search::Monitor monitor({});
        QCOMPARE(monitor.threads(), os::usableCores());
        if (qEnvironmentVariableIsSet("SOKOSMITH_PINNED")) {
            QCOMPARE(monitor.threads(), 1);
            return;
        }
        if (QStandardPaths::findExecutable("taskset").isEmpty())
            SOKOSMITH_SKIP("taskset is not installed");
        // The first core that this process may use.
        const QString script = "SOKOSMITH_PINNED=1 taskset -c "
                               "$(taskset -pc $$ | sed 's/.*: //; s/[-,].*//') "
                               "\"$0\" machine_test oneAllowedCoreMeansOneThread";
        QCOMPARE(QProcess::execute("sh", {"-c", script, QCoreApplication::applicationFilePath()}),
                 0);
    }
};

SOKOSMITH_TEST(MachineTest)

} // namespace sokosmith::test

#include "machine_test.moc"
