#pragma once

#include "core/import/sokoban/picture/picture_reader.h"
#include "widgets/common/job.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QLayout;

namespace sokosmith::ui {

class BoardView;
class PictureView;
class StatusLabel;

/// Reads a level from a picture, and lets the user check and correct it.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    PictureDialog(const QImage& picture, QWidget* parent);

    /// As it is now read, valid or not.
    Board board() const;
    bool isBusy() const { return job_.isRunning(); }

private:
    QLayout* makeRoleButtons();
    void startReading(std::function<io::PictureReading()> read);
    void useGrid(const io::Patch& tile);
    void correct(io::Role role);
    void refresh();

    std::shared_ptr<const io::Pixels> pixels_;
    io::PictureReading reading_;
    io::Legend corrections_; ///< Made on this grid.
    PictureView* view_;
    BoardView* preview_;
    StatusLabel* status_;
    QCheckBox* onlyOne_;
    QDoubleSpinBox* tileSize_;
    QList<QPushButton*> roleButtons_;
    QPushButton* add_ = nullptr;
    Job job_;
};

} // namespace sokosmith::ui
