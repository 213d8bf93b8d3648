#pragma once

#include <QByteArray>
#include <QObject>

class QAction;
class QMainWindow;

namespace sokosmith::ui {

class Workspace;

/// Sizes the docks, remembers where the user puts them, and can put them back. Make it last.
class PanelLayout : public QObject {
    Q_OBJECT

public:
    explicit PanelLayout(Workspace& workspace);

    void remember() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restore(const QByteArray& state);
    /// The board keeps at least half of the window's width and height.
    void giveBoardHalf();
    /// Widens the docks whose tabs would be cut short.
    void fitTabs();
    void sizeDocks();
    void showTitleBars();

    QMainWindow& window_;
    QWidget& board_;
    QAction* locked_;
    QByteArray firstState_;
};

} // namespace sokosmith::ui
