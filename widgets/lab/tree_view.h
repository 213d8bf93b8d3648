#pragma once

#include "core/solve/folded_tree.h"

#include <QAbstractScrollArea>

namespace sokosmith::ui {

class LabSession;

/// The search's tree at the session's step, from the top down, folded to the view's width. A click
/// or the arrow keys select a node, which unfolds it. Near the root a node is a small board.
class TreeView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TreeView(LabSession& session);

    const std::vector<FoldedTree::Item>& items() const { return items_; }
    /// In the viewport.
    QRectF boxOf(const FoldedTree::Item& item) const;
    void zoomBy(double factor);

protected:
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void fold();
    QFont nodeFont() const;
    /// The room of a node at this depth.
    QSizeF pitch(int depth) const;
    int columns(int depth) const;
    int depthOf(const FoldedTree::Item& item) const;
    const FoldedTree::Item* itemAt(QPointF point) const;
    const FoldedTree::Item* selectedItem() const;
    QColor colourOf(const Recording::Node& node) const;
    QPixmap frameOf(const Recording::Node& node, QSizeF size) const;
    QPixmap boardPicture(const Recording::Node& node, QSizeF size) const;
    void paintNode(QPainter& painter, const FoldedTree::Item& item) const;

    LabSession& session_;
    std::vector<FoldedTree::Item> items_;
    double zoom_ = 1;
    double line_ = 0;    ///< The height of a line of a node's text.
    quint64 serial_ = 0; ///< Tells the pictures of one recording and look from the last.
};

} // namespace sokosmith::ui
