#pragma once

#include "core/design/effort.h"
#include "widgets/common/job.h"

#include <QWidget>

class QProgressBar;

namespace sokosmith::ui {

/// Runs one design tool at a time off the GUI thread, and shows meanwhile its progress and a button
/// that cancels it.
class TaskBar : public QWidget {
    Q_OBJECT

public:
    /// The effort carries the stop token and reports to the bar.
    using Task = std::function<void(design::Effort, const JobContext&)>;

    explicit TaskBar(QWidget* parent = nullptr);

    void start(Task task);
    Job& job() { return job_; }

private:
    Job job_;
    QProgressBar* progress_;
};

} // namespace sokosmith::ui
