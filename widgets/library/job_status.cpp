#include "widgets/library/job_status.h"

#include "widgets/common/notice_bar.h"
#include "widgets/document/records.h"
#include "widgets/library/jobs_window.h"
#include "widgets/shell/side_window.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QProgressBar>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

class JobStatus : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(JobStatus)

public:
    explicit JobStatus(Workspace& workspace)
        : workspace_(workspace), queue_(workspace.jobs()), bar_(new QProgressBar),
          notice_(new NoticeBar("jobNotice", Tone::Info)),
          warning_(new NoticeBar("recordsNotice")) {
        bar_->setObjectName("collectionProgress");
        bar_->setFixedWidth(200);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->addWidget(bar_);
        const auto addButton = [&](const Text& text, const std::function<void()>& act) {
            auto* button = withText(new QToolButton, text);
            button->setFocusPolicy(Qt::TabFocus);
            connect(button, &QToolButton::clicked, this, act);
            row->addWidget(button);
        };
        addButton(TR("Pause"), [this] { queue_.pauseAll(); });
        addButton(TR("Jobs…"), [this] { showWindow<JobsWindow>(workspace_); });
        workspace.addStatusWidget(this);
        workspace.addBoardHeader(notice_);
        workspace.addBoardHeader(warning_);
        connect(&queue_, &JobQueue::changed, this, &JobStatus::refresh);
        connect(&queue_, &JobQueue::progressed, this, &JobStatus::refresh);
        connect(&queue_, &JobQueue::finished, this, &JobStatus::announce);
        connect(&queue_, &JobQueue::failed, this, [this](const QString& reason) {
            warning_->notify([reason] { return tr("The job is paused: %1").arg(reason); });
        });
        connect(&queue_, &JobQueue::troubled, this, &JobStatus::warn);
        connect(&workspace.records().store(), &Store::failed, this, &JobStatus::warn);
        connect(&workspace.records().store(), &Store::rescued, this,
                [this](int saved, const QString& kept) {
                    warning_->notify([saved, kept] {
                        return tr("The file with your verdicts and best solutions was damaged. "
                                  "Records rescued: %1. The old file is kept as %2.")
                            .arg(QString::number(saved), kept);
                    });
                });
        inEachLanguage(this, [this] { refresh(); });
    }

private:
    void refresh() {
        const JobQueue::Activity& activity = queue_.activity();
        setVisible(queue_.isBusy());
        bar_->setFormat(activity.isSecondPass ? tr("Second pass: %v of %m") : tr("Level %v of %m"));
        bar_->setRange(0, activity.total);
        bar_->setValue(activity.done);
    }

    void announce(const QString& id) {
        const QueuedJob& job = *std::ranges::find(queue_.jobs(), id, &JobQueue::Entry::id);
        const auto showTable = [this, id] { showWindow<JobsWindow>(workspace_).choose(id); };
        if (const auto* window = workspace_.window().findChild<JobsWindow*>();
            !window || !window->isVisible())
            notice_->notify([job] { return jobTitle(job.plan) + '\n' + jobSummary(job); },
                            {{TR("Show the table"), showTable}, {TR("Dismiss"), [] {}}});
    }

    void warn(const QString& reason) {
        warning_->notify([reason, path = workspace_.records().store().path()] {
            return tr("Verdicts, best solutions and jobs are not being kept in %1: %2")
                .arg(path,
                     reason.isEmpty() ? tr("It is from a later version of Sokosmith.") : reason);
        });
    }

    Workspace& workspace_;
    JobQueue& queue_;
    QProgressBar* bar_;
    NoticeBar* notice_;
    NoticeBar* warning_;
};

} // namespace

void showJobStatus(Workspace& workspace) {
    new JobStatus(workspace);
}

} // namespace sokosmith::ui
