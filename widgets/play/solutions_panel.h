#pragma once

#include <QWidget>

#include <vector>

class QSortFilterProxyModel;
class QTreeView;

namespace sokosmith::ui {

class SolutionsModel;
class StatusLabel;
class Workspace;

/// Lists the current level's solutions, to sort, replay, compare, rename, copy, paste and delete.
class SolutionsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SolutionsPanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// -1 where none is chosen.
    int chosenRow() const;
    void replayChosen();
    /// The selected rows whose solutions work.
    std::vector<int> selectedSolutions() const;
    void compareSelected();
    void layOutRows();
    void refresh();

    Workspace& workspace_;
    SolutionsModel* model_;
    QSortFilterProxyModel* sorted_;
    QTreeView* list_;
    StatusLabel* advice_;
    QAction* copy_;
    QAction* paste_;
    QAction* delete_;
    QAction* intend_;
    QAction* compare_;
};

} // namespace sokosmith::ui
