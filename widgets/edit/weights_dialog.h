#pragma once

#include "core/game/board.h"

#include <QDialog>

class QSpinBox;

namespace sokosmith::ui {

class BoardView;

/// Gives each box a weight: choose a box on the board, or step through them, and type.
class WeightsDialog : public QDialog {
    Q_OBJECT

public:
    /// The board must have a box.
    WeightsDialog(Board board, QWidget* parent);

    Board board() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showChosen();

    Board board_;
    std::vector<Cell> cells_;
    std::vector<int> weights_;
    BoardView* view_;
    QSpinBox* chosen_;
    QSpinBox* weight_;
};

} // namespace sokosmith::ui
