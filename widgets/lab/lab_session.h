#pragma once

#include "core/game/level.h"
#include "core/solve/breakpoint.h"
#include "widgets/common/job.h"
#include "widgets/common/playhead.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"

namespace sokosmith::ui {

/// The search that the lab shows: its recording, the current step and the selected node. If the
/// search has ended, an extra step after its last expansion shows the outcome.
class LabSession : public QObject {
    Q_OBJECT

public:
    explicit LabSession(QObject* parent = nullptr);

    /// Records this search in the background, and goes to its start.
    void record(const Level& level, const SolveOptions& options);
    /// Drops the recording, and says why there is none.
    void clear(Text reason = {});
    bool isBusy() const { return recorder_.isRunning() || seeker_.isRunning(); }

    /// Null while there is none.
    const Recording* recording() const { return recording_.get(); }
    /// Goes with the recording.
    const TraceReader& reader() const { return *reader_; }
    /// The step, the outcome, or why there is no recording.
    Text status() const;
    Tone statusTone() const;
    /// As Recording::findShortestLength() gives it, once that is known.
    std::optional<std::int64_t> shortest() const { return shortest_; }

    Playhead& playhead() { return playhead_; }
    int step() const { return step_; }
    bool isAtEnd() const { return recording_ && step_ > recording_->steps(); }
    /// Nothing where the recording has no node.
    std::optional<search::StateId> selected() const { return selected_; }
    void select(search::StateId node);

    /// Playing stops there.
    void setBreakpoint(Breakpoint breakpoint) { breakpoint_ = std::move(breakpoint); }
    /// Goes to the next step that meets it.
    void skipToBreakpoint();

signals:
    void recordingChanged();
    /// Also after a new recording, and followed by selectionChanged().
    void stepChanged();
    void selectionChanged();
    void breakpointMissed();

private:
    void adopt(std::shared_ptr<const Recording> recording,
               std::shared_ptr<const TraceReader> reader);
    void followPlayhead();
    void showStep(int step);

    std::shared_ptr<const Recording> recording_;
    std::shared_ptr<const TraceReader> reader_;
    Text whyEmpty_;
    std::optional<std::int64_t> shortest_;
    Playhead playhead_;
    int step_ = 0;
    bool wasPlaying_ = false;
    std::optional<search::StateId> selected_;
    Breakpoint breakpoint_;
    Job recorder_;
    Job seeker_;
};

} // namespace sokosmith::ui
