#pragma once

#include "widgets/board/overlay.h"
#include "widgets/common/task_bar.h"
#include "widgets/common/text.h"

#include <map>

class QLabel;
class QListWidget;
class QPushButton;

namespace sokosmith::ui {

class Workspace;

/// Shows the answer to one question at a time: a summary, a list, marks on the board and perhaps a
/// next step. It is hidden while it has none.
class AnswerView : public QWidget {
    Q_OBJECT

public:
    /// Makes marks whose reasons are in the current language.
    using Marks = std::function<std::vector<Mark>()>;

    struct Entry {
        Text text;
        std::function<void()> onClick; ///< May be empty.
        Overlay preview;               ///< Shown while the entry is under the mouse or current.
    };

    /// `name` begins the names of its widgets and overlays.
    AnswerView(Workspace& workspace, const QString& name);

    /// Drops the last answer and starts on the next, which belongs to `asker`. The task may be
    /// empty.
    void ask(const QObject* asker, const Text& summary, TaskBar::Task task);
    const QObject* asker() const { return asker_; }
    /// Drops the answer, and any work on it.
    void clear();

    void setSummary(Text text);
    void addEntry(Entry entry);
    void clearEntries();
    /// Replaces any marks that were set under this key.
    void setMarks(const Marks& marks, Cell key = {-1, -1});
    /// A button under the list.
    void offerStep(Text text, std::function<void()> act);

signals:
    void askerChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showMarks();
    void reword();
    void preview(int row);
    void choose(int row);

    Workspace& workspace_;
    QString name_;
    TaskBar* task_;
    QLabel* summary_;
    QListWidget* list_;
    QPushButton* step_;
    const QObject* asker_ = nullptr;
    std::vector<Entry> entries_;
    Text summaryText_;
    Text stepText_;
    std::function<void()> onStep_;
    std::map<Cell, std::pair<Marks, std::vector<Mark>>> marks_;
    int answerNumber_ = 0;
};

} // namespace sokosmith::ui
