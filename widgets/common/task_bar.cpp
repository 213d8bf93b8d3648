#include "widgets/common/task_bar.h"

#include "widgets/common/text.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace sokosmith::ui {

TaskBar::TaskBar(QWidget* parent) : QWidget(parent), progress_(new QProgressBar) {
    auto* cancel = withText(new QPushButton, TR("Cancel"));
    cancel->setObjectName("cancelTask");
    keepText(cancel, "toolTip", TR("Stop, and keep what has been found so far"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(progress_, 1);
    layout->addWidget(cancel);
    connect(cancel, &QPushButton::clicked, &job_, &Job::cancel);
    connect(&job_, &Job::runningChanged, this, &QWidget::setVisible);
    hide();
}

void TaskBar::start(Task task) {
    progress_->setRange(0, 0);
    job_.start([bar = progress_, task = std::move(task)](const JobContext& context) {
        const auto report = [&](int done, int total) {
            context.post([bar, done, total] {
                bar->setRange(0, total);
                bar->setValue(done);
            });
        };
        task({.stop = context.stop, .progress = report}, context);
    });
}

} // namespace sokosmith::ui
