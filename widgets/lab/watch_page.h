#pragma once

#include <QWidget>

namespace sokosmith::ui {

class BoardView;
class LabSession;
class StatusLabel;

/// Steps through a search: its tree and chart, the selected node with its children, and the
/// controls.
class WatchPage : public QWidget {
    Q_OBJECT

public:
    WatchPage(LabSession& session, const BoardView& mainBoard);

    /// As it stands at this step: as "svg", or else as "dot".
    QByteArray treeBytes(const QString& suffix) const;

private:
    QWidget* makeExportButton();
    void showSelected();
    void showStatus();

    LabSession& session_;
    BoardView* board_;
    StatusLabel* node_;
    StatusLabel* status_;
};

} // namespace sokosmith::ui
