#include "widgets/shell/answer_view.h"

#include "widgets/board/board_view.h"
#include "widgets/common/appearance.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace sokosmith::ui {

AnswerView::AnswerView(Workspace& workspace, const QString& name)
    : workspace_(workspace), name_(name), task_(new TaskBar), summary_(new QLabel),
      list_(new QListWidget), step_(new QPushButton) {
    summary_->setObjectName(name + "Summary");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    list_->setObjectName(name + "List");
    step_->setObjectName(name + "Step");
    keepText(list_, "accessibleName", TR("Findings"));
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setMouseTracking(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setResizeMode(QListView::Adjust);
    list_->installEventFilter(this);

    auto* close = new QToolButton;
    close->setObjectName(name + "Close");
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    keepText(close, "toolTip", TR("Put this answer away"));
    auto* head = new QHBoxLayout;
    head->addWidget(summary_, 1);
    head->addWidget(close, 0, Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(head);
    layout->addWidget(task_);
    layout->addWidget(list_, 100);
    layout->addWidget(step_);
    layout->addStretch(1);

    connect(close, &QToolButton::clicked, this, &AnswerView::clear);
    // A copy, since the step may replace this answer.
    connect(step_, &QPushButton::clicked, this, [this] {
        const auto act = onStep_;
        act();
    });
    const auto onChosen = [this](const QModelIndex& at) { choose(at.row()); };
    connect(list_, &QListWidget::clicked, this, onChosen);
    connect(list_, &QListWidget::activated, this, onChosen);
    connect(list_, &QListWidget::entered, this,
            [this](const QModelIndex& at) { preview(at.row()); });
    connect(list_, &QListWidget::currentRowChanged, this, &AnswerView::preview);
    connect(&task_->job(), &Job::failed, this,
            [this](const QString& reason) { setSummary(reason); });
    onLanguageChange(this, [this] { reword(); });
    clear();
}

void AnswerView::ask(const QObject* asker, const Text& summary, TaskBar::Task task) {
    clear();
    asker_ = asker;
    setSummary(summary);
    show();
    emit askerChanged();
    if (task)
        task_->start(std::move(task));
}

void AnswerView::clear() {
    task_->job().abandon();
    ++answerNumber_;
    clearEntries();
    marks_.clear();
    showMarks();
    setSummary({});
    step_->hide();
    hide();
    if (std::exchange(asker_, nullptr))
        emit askerChanged();
}

void AnswerView::offerStep(Text text, std::function<void()> act) {
    stepText_ = std::move(text);
    onStep_ = std::move(act);
    step_->setText(stepText_());
    step_->show();
}

void AnswerView::setSummary(Text text) {
    summaryText_ = std::move(text);
    summary_->setText(summaryText_());
}

void AnswerView::addEntry(Entry entry) {
    list_->show();
    list_->addItem(entry.text());
    entries_.push_back(std::move(entry));
}

void AnswerView::clearEntries() {
    entries_.clear();
    list_->clear();
    list_->hide();
    preview(-1);
}

void AnswerView::setMarks(const Marks& marks, Cell key) {
    marks_[key] = {marks, marks()};
    showMarks();
}

void AnswerView::showMarks() {
    Overlay overlay;
    for (const auto& [key, marks] : marks_)
        std::ranges::copy(marks.second, std::back_inserter(overlay.marks));
    workspace_.boardView().setOverlay(name_, std::move(overlay));
}

void AnswerView::reword() {
    summary_->setText(summaryText_());
    for (int row = 0; row < list_->count(); ++row)
        list_->item(row)->setText(entries_[row].text());
    step_->setText(stepText_());
    for (auto& [key, marks] : marks_)
        marks.second = marks.first();
    showMarks();
}

bool AnswerView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Leave)
        preview(-1);
    return QWidget::eventFilter(watched, event);
}

void AnswerView::preview(int row) {
    if (row >= 0 && row < std::ssize(entries_))
        workspace_.boardView().setOverlay(name_ + "Preview", entries_[row].preview);
    else
        workspace_.boardView().removeOverlay(name_ + "Preview");
}

// Later, because a choice may clear the list that is still handling the click.
void AnswerView::choose(int row) {
    QTimer::singleShot(0, this, [this, onClick = entries_[row].onClick, answer = answerNumber_] {
        if (answer == answerNumber_ && onClick)
            onClick();
    });
}

} // namespace sokosmith::ui
