#pragma once

#include "widgets/common/text.h"

#include <QWidget>

class QAction;
class QGridLayout;

namespace sokosmith::ui {

class AnswerView;
class IdeaView;
class Workspace;

/// The level's idea, a button for each question, and the answer to the last one.
class DesignPanel : public QWidget {
    Q_OBJECT

public:
    /// Adds itself to the workspace, which owns it.
    explicit DesignPanel(Workspace& workspace);

    void addButton(QAction* action);
    IdeaView& idea() const { return *idea_; }
    AnswerView& answer() const { return *answer_; }

private:
    IdeaView* idea_;
    QGridLayout* buttons_;
    AnswerView* answer_;
};

} // namespace sokosmith::ui
