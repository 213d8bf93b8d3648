#pragma once

#include "core/solve/audit.h"
#include "widgets/common/job.h"

#include <QWidget>

class QPushButton;

namespace sokosmith::ui {

class AuditPlot;
class BoardView;
class StatusLabel;
class Workspace;

/// Checks the chosen heuristic against the true costs on the current level.
class AuditPage : public QWidget {
    Q_OBJECT

public:
    explicit AuditPage(Workspace& workspace);

    /// Drops what was found.
    void setOptions(const SolveOptions& options);

private:
    void start();
    void showAudit(const Audit& audit);
    void showBoards(const std::vector<Board>& boards);
    void enableButtons();
    void openExample();

    Workspace& workspace_;
    SolveOptions options_;
    QPushButton* start_;
    QPushButton* stop_;
    QPushButton* open_;
    StatusLabel* extent_;
    StatusLabel* admissible_;
    StatusLabel* consistent_;
    StatusLabel* example_; ///< Of a dot that was clicked.
    AuditPlot* plot_;
    std::array<BoardView*, 2>
        boards_{}; ///< The position at fault and, for a step, the one after it.
    Job job_;
};

} // namespace sokosmith::ui
