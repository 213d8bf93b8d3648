#pragma once

#include "tests/support/suite.h"

#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace sokosmith::test {

/// Solved by rRR and by nothing shorter.
inline const QByteArray hall = "#######\n#@ $ .#\n#######\n";
inline const QByteArray stuck = "#####\n#$@.#\n#####\n";
/// Breadth-first search by single moves does not finish this.
inline const QByteArray endless = "14#|#@11-#|3(#12-#|#-5($-)-#|)3(#-5(.-)-#|)14#\n";

struct Finished {
    int status = -1; ///< -1 where a signal ended it.
    QByteArray out;
    QByteArray err;

    QList<QJsonObject> json() const;
    /// One key of each JSON line, joined by commas.
    QString column(const QString& key) const;
};

/// Runs the built program in a scratch folder, as a user would.
class Program {
public:
    /// The arguments are split as a shell would split them.
    Finished run(const QString& arguments, const QByteArray& input = {}) const;
    /// Runs a shell script in which `sokosmith-cli` is on the path.
    Finished shell(const QString& script) const;

    void start(QProcess& process, const QString& arguments) const;
    /// Runs the program, but stops it for `meanwhile` once it has printed its first line.
    Finished pauseFor(const QString& arguments,
                      const std::function<void(QProcess&)>& meanwhile) const;
    static Finished finish(QProcess& process);

    QString path(const QString& name) const { return folder_.filePath(name); }
    void put(const QString& name, const QByteArray& bytes) const;
    QByteArray get(const QString& name) const;

private:
    QTemporaryDir folder_;
};

} // namespace sokosmith::test
