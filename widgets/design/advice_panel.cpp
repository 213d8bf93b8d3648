#include "widgets/design/advice_panel.h"

#include "widgets/board/board_view.h"
#include "widgets/document/workspace.h"

#include <QAction>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QTimer>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

constexpr const char* adviceOverlay = "design";
constexpr const char* advicePreview = "designPreview";

} // namespace

AdvicePanel::AdvicePanel(Workspace& workspace)
    : workspace_(workspace), buttons_(new QGridLayout), task_(new TaskBar), summary_(new QLabel),
      list_(new QListWidget) {
    summary_->setObjectName("designSummary");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    list_->setObjectName("designList");
    list_->setAccessibleName(tr("Findings"));
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setMouseTracking(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setResizeMode(QListView::Adjust);
    list_->installEventFilter(this);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons_);
    layout->addWidget(summary_);
    layout->addWidget(task_);
    layout->addWidget(list_, 1);

    const auto onChosen = [this](const QModelIndex& at) { choose(at.row()); };
    connect(list_, &QListWidget::clicked, this, onChosen);
    connect(list_, &QListWidget::activated, this, onChosen);
    connect(list_, &QListWidget::entered, this,
            [this](const QModelIndex& at) { preview(at.row()); });
    connect(list_, &QListWidget::currentRowChanged, this, &AdvicePanel::preview);
    connect(&task_->job(), &Job::failed, this, &AdvicePanel::setSummary);
    workspace.addDock("designDock", tr("Design"), this, DockPlace::Right);
    clear();
}

void AdvicePanel::addButton(QAction* action, const QString& shortText) {
    action->setIconText(shortText);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    const int place = buttons_->count();
    buttons_->addWidget(button, place / 2, place % 2);
    buttons_->setColumnStretch(place % 2, 1);
}

void AdvicePanel::ask(const QAction* asker, const QString& summary, TaskBar::Task task) {
    clear();
    asker_ = asker;
    setSummary(summary);
    emit asked();
    if (task)
        task_->start(std::move(task));
}

void AdvicePanel::clear() {
    task_->job().abandon();
    ++answerNumber_;
    asker_ = nullptr;
    entries_.clear();
    list_->clear();
    overlay_ = {};
    workspace_.boardView().removeOverlay(adviceOverlay);
    preview(-1);
    setSummary(tr("Ask a question about the level or the collection. Each answer is proved, or "
                  "shown as unknown."));
}

void AdvicePanel::setSummary(const QString& text) {
    summary_->setText(text);
}

void AdvicePanel::addEntry(Entry entry) {
    list_->addItem(entry.text);
    entries_.push_back(std::move(entry));
}

void AdvicePanel::addMarks(const std::vector<Mark>& marks) {
    overlay_.marks.insert(overlay_.marks.end(), marks.begin(), marks.end());
    workspace_.boardView().setOverlay(adviceOverlay, overlay_);
}

bool AdvicePanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Leave)
        preview(-1);
    return QWidget::eventFilter(watched, event);
}

void AdvicePanel::preview(int row) {
    if (row >= 0 && row < std::ssize(entries_))
        workspace_.boardView().setOverlay(advicePreview, entries_[row].preview);
    else
        workspace_.boardView().removeOverlay(advicePreview);
}

// Later, because a choice may clear the list that is still handling the click.
void AdvicePanel::choose(int row) {
    QTimer::singleShot(0, this, [this, row, answer = answerNumber_] {
        if (answer != answerNumber_ || !entries_[row].onClick)
            return;
        const std::function<void()> onClick = entries_[row].onClick;
        onClick();
    });
}

} // namespace sokosmith::ui
