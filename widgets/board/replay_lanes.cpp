#include "widgets/board/replay_lanes.h"

#include "widgets/board/board_view.h"
#include "widgets/common/status_label.h"
#include "widgets/common/transport.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace sokosmith::ui {

ReplayLanes::ReplayLanes() : area_(new QScrollArea), transport_(new Transport(playhead_)) {
    area_->setWidgetResizable(true);
    area_->setFrameShape(QFrame::NoFrame);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 6);
    column->addWidget(area_, 1);
    column->addWidget(transport_);
    connect(&playhead_, &Playhead::timeChanged, this, &ReplayLanes::paintLanes);
}

void ReplayLanes::setLanes(std::vector<Lane> lanes, const Text& advice) {
    lanes_ = std::move(lanes);
    views_.clear();
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins({});
    int length = 0;
    std::vector<int> contested;
    for (const Lane& lane : lanes_) {
        row->addWidget(widgetFor(lane), 1);
        length = std::max(length, lane.timeline.length());
        const std::vector<int>& steps = lane.timeline.contestedSteps();
        contested.insert(contested.end(), steps.begin(), steps.end());
    }
    if (lanes_.empty()) {
        auto* label = new StatusLabel("replayAdvice");
        label->setAlignment(Qt::AlignCenter);
        label->report(advice);
        row->addWidget(label);
    }
    area_->setWidget(content);
    transport_->setMarks(contested);
    const bool playing = playhead_.isPlaying();
    playhead_.reset(length, playhead_.step());
    playhead_.setPlaying(playing);
}

QWidget* ReplayLanes::widgetFor(const Lane& lane) {
    BoardView* view = views_.emplace_back(new BoardView);
    view->setBoard(lane.timeline.positionAt(0));
    view->setFocusPolicy(Qt::NoFocus);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view->setMinimumSize(170, 80);
    auto* name = new StatusLabel("laneName");
    name->report(lane.name);
    auto* outcome = new StatusLabel("laneOutcome");
    outcome->report(lane.outcome, lane.tone);
    auto* widget = new QWidget;
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(view, 1);
    for (StatusLabel* label : {name, outcome}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    return widget;
}

void ReplayLanes::paintLanes() {
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        Frame frame = lanes_[lane].timeline.frameAt(playhead_.time());
        views_[lane]->showPosition(std::move(frame.position), std::move(frame.displacements));
    }
}

} // namespace sokosmith::ui
