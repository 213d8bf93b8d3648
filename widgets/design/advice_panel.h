#pragma once

#include "widgets/board/overlay.h"
#include "widgets/design/task_bar.h"

class QAction;
class QGridLayout;
class QLabel;
class QListWidget;

namespace sokosmith::ui {

class Workspace;

/// Shows the answer to one design question at a time: a summary, a list and marks on the board.
class AdvicePanel : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        QString text;
        std::function<void()> onClick; ///< May be empty.
        Overlay preview;               ///< Shown while the entry is under the mouse or current.
    };

    /// Adds itself to the workspace, which owns it.
    explicit AdvicePanel(Workspace& workspace);

    /// Gives the action a button in the panel.
    void addButton(QAction* action, const QString& shortText);

    /// Drops the last answer and starts on the next, which belongs to `asker`. The task may be
    /// empty.
    void ask(const QAction* asker, const QString& summary, TaskBar::Task task);
    const QAction* asker() const { return asker_; }
    /// Drops the answer, and any work on it.
    void clear();

    void setSummary(const QString& text);
    void addEntry(Entry entry);
    void addMarks(const std::vector<Mark>& marks);

signals:
    void asked();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void preview(int row);
    void choose(int row);

    Workspace& workspace_;
    QGridLayout* buttons_;
    TaskBar* task_;
    QLabel* summary_;
    QListWidget* list_;
    const QAction* asker_ = nullptr;
    std::vector<Entry> entries_;
    Overlay overlay_;
    int answerNumber_ = 0;
};

} // namespace sokosmith::ui
