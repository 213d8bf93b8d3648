#include "widgets/design/advice_panel.h"

#include "widgets/board/board_view.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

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
    keepText(list_, "accessibleName", TR("Findings"));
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
    connect(&task_->job(), &Job::failed, this,
            [this](const QString& reason) { setSummary(reason); });
    onLanguageChange(this, [this] { reword(); });
    workspace.addDock("designDock", TR("Design"), this, DockPlace::Right);
    clear();
}

void AdvicePanel::addButton(QAction* action, const Text& shortText) {
    keepText(action, "iconText", shortText);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    const int place = buttons_->count();
    buttons_->addWidget(button, place / 2, place % 2);
    buttons_->setColumnStretch(place % 2, 1);
}

void AdvicePanel::ask(const QAction* asker, const Text& summary, TaskBar::Task task) {
    clear();
    asker_ = asker;
    setSummary(summary);
    emit asked();
    if (task)
        task_->start(std::move(task));
}

void AdvicePanel::clear() {
    task_->job().abandon();
    asker_ = nullptr;
    ++answerNumber_;
    clearEntries();
    marks_.clear();
    overlay_ = {};
    workspace_.boardView().removeOverlay(adviceOverlay);
    setSummary(TR("Ask a question about the level or the collection. Each answer is proved, or "
                  "shown as unknown."));
}

void AdvicePanel::setSummary(Text text) {
    summaryText_ = std::move(text);
    summary_->setText(summaryText_());
}

void AdvicePanel::addEntry(Entry entry) {
    list_->addItem(entry.text());
    entries_.push_back(std::move(entry));
}

void AdvicePanel::clearEntries() {
    entries_.clear();
    list_->clear();
    preview(-1);
}

void AdvicePanel::addMarks(Marks marks) {
    showMarks(marks_.emplace_back(std::move(marks)));
}

void AdvicePanel::showMarks(const Marks& marks) {
    std::ranges::move(marks(), std::back_inserter(overlay_.marks));
    workspace_.boardView().setOverlay(adviceOverlay, overlay_);
}

void AdvicePanel::reword() {
    summary_->setText(summaryText_());
    for (int row = 0; row < list_->count(); ++row)
        list_->item(row)->setText(entries_[row].text());
    overlay_ = {};
    for (const Marks& marks : marks_)
        showMarks(marks);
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
    QTimer::singleShot(0, this, [this, onClick = entries_[row].onClick, answer = answerNumber_] {
        if (answer == answerNumber_ && onClick)
            onClick();
    });
}

} // namespace sokosmith::ui
