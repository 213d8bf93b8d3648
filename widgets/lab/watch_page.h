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

    /// The tree as it stands at this step, as "svg" or "dot"; as "html", a page of the steps.
    QByteArray treeBytes(const QString& suffix) const;

private:
    QWidget* makeExportButton();
    void showSelected();

    LabSession& session_;
    StatusLabel* node_;
    StatusLabel* status_;
};

} // namespace sokosmith::ui
