#pragma once

#include "widgets/common/text.h"
#include "widgets/document/jobs/job_queue.h"

#include <QDialog>
#include <QTimer>

class QBoxLayout;
class QPushButton;
class QTableView;

namespace sokosmith::ui {

class StatusLabel;
class TextTable;
class Workspace;

/// "Solve: NAME", or "Optimize pushes: NAME" and the like.
QString jobTitle(const JobPlan& plan);
/// The job's totals, before and after.
QString jobSummary(const QueuedJob& job);

/// Starts, pauses and removes jobs, and shows each level's counts before and after.
class JobsWindow : public QDialog {
    Q_OBJECT

public:
    explicit JobsWindow(Workspace& workspace);

    void choose(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeStarter();
    void addJobList();
    void addResults();
    const JobQueue::Entry* chosen() const;
    void refresh();

    Workspace& workspace_;
    JobQueue& queue_;
    QTableView* list_;
    QTableView* results_;
    TextTable* listModel_ = nullptr;
    TextTable* resultsModel_ = nullptr;
    QPushButton* pause_;
    QPushButton* remove_;
    StatusLabel* summary_;
    /// Copies, since the tables are painted between two refreshes too.
    std::vector<std::pair<QString, std::array<Text, 2>>> rows_;
    QueuedJob shown_;
    QTimer tick_;
};

} // namespace sokosmith::ui
