#pragma once

#include <QListView>

namespace sokosmith::ui {

/// A view of a document, in which levels are selected and dragged into order.
class LevelList : public QListView {
public:
    LevelList() {
        setUniformItemSizes(true);
        setVerticalScrollMode(ScrollPerPixel);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSelectionMode(ExtendedSelection);
        setDragDropMode(DragDrop);
        setDefaultDropAction(Qt::MoveAction);
    }

protected:
    // QListView would try to move the rows one by one; the document moves them all as one undo.
    // NOLINTNEXTLINE(bugprone-parent-virtual-call)
    void dropEvent(QDropEvent* event) override { QAbstractItemView::dropEvent(event); }
};

} // namespace sokosmith::ui
