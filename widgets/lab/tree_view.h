#pragma once

#include "core/solve/folded_tree.h"

#include <QAbstractScrollArea>

namespace sokosmith::ui {

class LabSession;

/// The search's tree at the session's step, from the top down, folded to the view's width. A click
/// or the arrow keys select a node, which unfolds it.
class TreeView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TreeView(LabSession& session);

    const std::vector<FoldedTree::Item>& items() const { return items_; }
    /// In the viewport.
    QRectF boxOf(const FoldedTree::Item& item) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void fold();
    QSizeF pitch() const;
    int columns() const;
    const FoldedTree::Item* itemAt(QPointF point) const;
    const FoldedTree::Item* selectedItem() const;
    QColor colourOf(const Recording::Node& node) const;
    QPixmap pictureOf(const Recording::Node& node, QSizeF size) const;
    void paintNode(QPainter& painter, const FoldedTree::Item& item) const;

    LabSession& session_;
    std::vector<FoldedTree::Item> items_;
};

} // namespace sokosmith::ui
