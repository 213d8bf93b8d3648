#pragma once

#include <QLocalServer>
#include <QLockFile>
#include <QTimer>

namespace sokosmith::ui {

/// Where a later start of the program leaves its files for the window that is open already. Only
/// the first window of a user's on each display has one that listens.
class Inbox : public QObject {
    Q_OBJECT

public:
    /// False where no window took them, so that the caller must open its own.
    static bool post(const QStringList& paths);

    Inbox();

signals:
    /// With absolute paths, or none. It waits until no dialog is in the way.
    void received(const QStringList& paths);

protected:
    /// macOS sends files as events instead.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void read(QLocalSocket& socket);
    void deliver();

    QLockFile lock_;
    QLocalServer server_;
    QStringList waiting_;
    QTimer delivery_;
};

} // namespace sokosmith::ui
