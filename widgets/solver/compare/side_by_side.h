#pragma once

#include "widgets/board/replay_lanes.h"

namespace sokosmith::ui {

class Comparison;

/// Each run's solution of one level, replaying on one clock.
class SideBySide : public ReplayLanes {
    Q_OBJECT

public:
    explicit SideBySide(const Comparison& comparison);

    void setLevel(int level);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();

    const Comparison& comparison_;
    int level_ = 0;
};

} // namespace sokosmith::ui
