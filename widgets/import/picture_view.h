#pragma once

#include "core/import/sokoban/picture/picture_reader.h"

#include <QImage>
#include <QWidget>

namespace sokosmith::ui {

/// A picture with its reading drawn over it. A click or an arrow key selects a tile; a drag moves
/// the grid, or stretches it by one of two handles.
class PictureView : public QWidget {
    Q_OBJECT

public:
    explicit PictureView(QImage picture);

    void setReading(io::PictureReading reading);
    std::optional<Cell> selected() const { return selected_; }
    QRectF cellRect(Cell cell) const;

    QSize sizeHint() const override { return {640, 480}; }

signals:
    void selectionChanged();
    /// One tile of the grid as it was let go, in the picture's pixels.
    void gridDragged(const sokosmith::io::Patch& tile);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// From the picture's pixels to the widget's.
    QTransform placement() const;
    QPointF cornerOf(Cell cell) const;
    /// The opposite corners of the level, or else of the grid's middle.
    std::array<Cell, 2> handles() const;
    std::optional<std::size_t> handleAt(QPointF position) const;
    void select(Cell cell);
    void paintGridLines(QPainter& painter) const;
    void paintRoles(QPainter& painter) const;

    QImage picture_;
    QImage fitted_; ///< The picture at the size at which it was last shown.
    io::PictureReading reading_;
    Board board_;
    io::Patch tile_; ///< The grid's first tile as shown, which a drag changes.
    std::optional<Cell> selected_;
    QPointF pressedAt_;
    std::optional<std::size_t> heldHandle_;
    bool isDragging_ = false;
};

/// Paints a role as the board would, from (0, 0) to (shapes::side, shapes::side).
void paintRole(QPainter& painter, io::Role role);

} // namespace sokosmith::ui
