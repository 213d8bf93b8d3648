#pragma once

#include <QWidget>

class QListView;

namespace sokosmith::ui {

class SolutionsModel;
class StatusLabel;
class Workspace;

/// Lists the current level's solutions, to replay, rename, copy, paste and delete.
class SolutionsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SolutionsPanel(Workspace& workspace);

private:
    /// -1 where none is chosen.
    int chosenRow() const;
    void replayChosen();
    void refresh();

    Workspace& workspace_;
    SolutionsModel* model_;
    QListView* list_;
    StatusLabel* advice_;
    QAction* copy_;
    QAction* paste_;
    QAction* delete_;
    QAction* intend_;
};

} // namespace sokosmith::ui
