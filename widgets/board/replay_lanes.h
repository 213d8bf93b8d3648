#pragma once

#include "widgets/board/timeline.h"
#include "widgets/common/playhead.h"
#include "widgets/common/text.h"

#include <QWidget>

class QScrollArea;

namespace sokosmith::ui {

class BoardView;
class Transport;

/// Several lines of play side by side, replaying on one clock.
class ReplayLanes : public QWidget {
public:
    struct Lane {
        Timeline timeline;
        Text name;
        Text outcome;
        Tone tone = Tone::Neutral;
    };

    ReplayLanes();

    /// Keeps the clock's step. `advice` is shown where there is no lane.
    void setLanes(std::vector<Lane> lanes, const Text& advice = {});
    Playhead& playhead() { return playhead_; }

private:
    QWidget* widgetFor(const Lane& lane);
    void paintLanes();

    Playhead playhead_;
    QScrollArea* area_;
    Transport* transport_;
    std::vector<Lane> lanes_;
    std::vector<BoardView*> views_;
};

} // namespace sokosmith::ui
