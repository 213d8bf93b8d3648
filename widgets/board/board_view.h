#pragma once

#include "widgets/board/board_painter.h"
#include "widgets/board/guides.h"
#include "widgets/board/input_handler.h"

#include <QWidget>

#include <map>
#include <optional>

namespace sokosmith::ui {

/// Shows a board with overlays, zooms and pans, and passes input on. It knows no document, so it
/// also serves as a small board in a panel: construct one and call setBoard().
class BoardView : public QWidget {
    Q_OBJECT

public:
    explicit BoardView(QWidget* parent = nullptr);

    /// `shift` says how far the old cells have moved, so that they keep their place on screen.
    void setBoard(Board board, Cell shift = {});
    /// Shows another position in place of the board, as play and replay do.
    void showPosition(Board position, std::vector<Displacement> displacements = {});
    void clearPosition();
    bool showsPosition() const { return position_.has_value(); }
    /// Whether the position is from reverse play, so that overlays which assume pushes do not
    /// apply.
    bool isPulling() const { return pulling_; }
    void setPulling(bool pulling);
    const Board& shownBoard() const { return position_ ? *position_ : board_; }

    /// Adds or replaces the overlay of that name. Its owner removes it when it is out of date.
    void setOverlay(const QString& name, Overlay overlay);
    void removeOverlay(const QString& name);
    /// Empty where there is none of that name.
    Overlay overlay(const QString& name) const;
    std::vector<Overlay> overlays() const;
    /// Why the cell is marked: a line for each overlay that says.
    QString reasonsAt(Cell cell) const;
    /// That of the first overlay, by name, that has one.
    QString caption() const;

    /// The handler that gets input unless another has taken it. Not owned.
    void setDefaultHandler(InputHandler* handler);
    /// Takes the input, which suspends editing and its shortcuts; nullptr gives it back.
    void setInputHandler(InputHandler* handler);
    bool isInputTaken() const { return handler_ != nullptr; }
    bool isInputWith(const InputHandler* handler) const { return handler_ == handler; }

    /// The piece that the "selected piece" overlay is about.
    std::optional<Cell> selectedCell() const { return selected_; }
    void setSelectedCell(std::optional<Cell> cell);

    /// Draws cell lines beyond the board and keeps a margin, for drawing past the edge.
    void setCanvas(bool canvas);
    /// Numbers the rows and columns, from 0.
    void showCoordinates();
    /// Frames a block of cells (x is the column); an empty one for none.
    void setMarquee(const QRect& cells);
    QRect marquee() const { return guides_.marquee; }
    /// Outlines the cell that the next stroke would draw on, given by its top left.
    void setCursorAt(std::optional<QPointF> point);
    /// Shows the axes of mirror drawing.
    void setMirrorLines(Qt::Orientations mirrors);

    double cellSize() const { return viewport_.cellSize(); }
    QRectF cellRect(Cell cell) const;
    void zoomBy(double factor);
    /// Fits the board to the view, and keeps it so until the user zooms or pans.
    void fit();
    void ensureVisible(Cell cell);

    QSize sizeHint() const override;

signals:
    void shownBoardChanged();
    void inputHandlerChanged();
    void selectedCellChanged();
    void hovered(sokosmith::Cell cell);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    InputHandler* activeHandler() const { return handler_ ? handler_ : defaultHandler_; }
    Pointer pointerAt(QPointF position, Qt::KeyboardModifiers modifiers = {}) const;
    QSizeF boardSize() const;
    QRectF boardRect() const { return viewport_.toView({{}, boardSize()}); }
    void keepFitted();
    void paintCoordinates(QPainter& painter) const;
    void paintCaption(QPainter& painter) const;
    void letGo(QPointF position, Qt::KeyboardModifiers modifiers);

    Board board_;
    std::optional<Board> position_;
    std::vector<Displacement> displacements_;
    std::map<QString, Overlay> overlays_;
    std::optional<Cell> selected_;
    Viewport viewport_;
    Guides guides_;
    InputHandler* defaultHandler_ = nullptr;
    InputHandler* handler_ = nullptr;
    Qt::MouseButton heldButton_ = Qt::NoButton;
    QPointF lastMouse_;
    bool pulling_ = false;
    bool canvas_ = false;
    bool hasCoordinates_ = false;
};

} // namespace sokosmith::ui
