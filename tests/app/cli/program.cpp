#include "tests/app/cli/program.h"

#include <QDir>
#include <QJsonDocument>

#include <csignal>

namespace sokosmith::test {

QList<QJsonObject> Finished::json() const {
    QList<QJsonObject> objects;
    for (const QByteArray& line : out.split('\n'))
        if (!line.isEmpty())
            objects.append(QJsonDocument::fromJson(line).object());
    return objects;
}

QString Finished::column(const QString& key) const {
    QStringList values;
    for (const QJsonObject& object : json())
        values.append(object[key].toVariant().toString());
    return values.join(',');
}

void Program::start(QProcess& process, const QString& arguments) const {
    process.setWorkingDirectory(folder_.path());
    process.start(SOKOSMITH_CLI, QProcess::splitCommand(arguments));
}

Finished Program::finish(QProcess& process) {
    process.closeWriteChannel();
    const bool ended = process.state() == QProcess::NotRunning || process.waitForFinished(120'000);
    return {ended && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

Finished Program::run(const QString& arguments, const QByteArray& input) const {
    QProcess process;
    start(process, arguments);
    process.write(input);
    return finish(process);
}

Finished Program::pauseFor(const QString& arguments,
                           const std::function<void(QProcess&)>& meanwhile) const {
    QProcess process;
    start(process, arguments);
    process.closeWriteChannel();
    process.waitForReadyRead(120'000);
    const auto signal = [&](int number) {
        if (process.state() == QProcess::Running)
            ::kill(static_cast<pid_t>(process.processId()), number);
    };
    signal(SIGSTOP);
    meanwhile(process);
    signal(SIGCONT);
    return finish(process);
}

Finished Program::shell(const QString& script) const {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", QFileInfo(SOKOSMITH_CLI).path() + ':' + environment.value("PATH"));
    environment.insert("HOME", folder_.path());
    environment.insert("TERM", "xterm");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder_.path());
    process.start("sh", {"-c", script});
    return finish(process);
}

void Program::put(const QString& name, const QByteArray& bytes) const {
    QFile file(path(name));
    QVERIFY(QFileInfo(file).dir().mkpath(".") && file.open(QIODevice::WriteOnly));
    QCOMPARE(file.write(bytes), bytes.size());
}

QByteArray Program::get(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace sokosmith::test
