#pragma once

#include "widgets/lab/lab_session.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace sokosmith::ui {

/// The lab's search beside another, on one clock. It records them only while it shows.
class RivalsPage : public QWidget {
    Q_OBJECT

public:
    RivalsPage();

    /// With no level it shows nothing.
    void setSearch(std::optional<Level> level, const SolveOptions& options);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void recordBoth();
    void fitClock();

    std::optional<Level> level_;
    SolveOptions options_;
    bool isRecorded_ = false;
    std::array<LabSession*, 2> sessions_;
    Playhead clock_;
    QLabel* own_;
    QComboBox* rival_;
};

} // namespace sokosmith::ui
