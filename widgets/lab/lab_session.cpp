#include "widgets/lab/lab_session.h"

#include "core/batch/report/standings.h"
#include "core/game/weights.h"
#include "core/solve/solve.h"
#include "widgets/common/message_text.h"
#include "widgets/common/result_text.h"
#include "widgets/document/searches.h"
#include "widgets/lab/node_text.h"

namespace sokosmith::ui {
namespace {

/// This many steps are recorded first, so that the user can start at once.
constexpr std::uint64_t firstSteps = 1000;
constexpr double recordingSeconds = 20;

} // namespace

LabSession::LabSession(QObject* parent) : QObject(parent) {
    playhead_.setSpeed(2);
    connect(&playhead_, &Playhead::changed, this, &LabSession::followPlayhead);
    connect(&recorder_, &Job::failed, this, [this](const QString& reason) {
        if (!recording_)
            clear(reason);
    });
    connect(&recorder_, &Job::finished, this, &LabSession::stepChanged);
}

void LabSession::record(const Level& level, const SolveOptions& options) {
    Message fault = whyUnplayable(level).value_or(whyUntraceable(level.board, options));
    if (fault.empty() && options.optimal == Metric::Cost)
        fault = whyWeightsMisfit(level).value_or(Message());
    clear([fault] { return itemText(fault); });
    if (!fault.empty())
        return;
    SolveOptions limited = options;
    limited.timeLimitSeconds = recordingSeconds;
    limited.memoryLimitMib = backgroundOptions(recordingSeconds).memoryLimitMib;
    whyEmpty_ = {};
    recorder_.start([this, board = level.board, limited](const JobContext& context) {
        const auto reader = std::make_shared<const TraceReader>(board, limited);
        for (const std::uint64_t steps : {firstSteps, Recording::maxSteps}) {
            const auto made = std::make_shared<const Recording>(
                Recording::of(board, limited, steps, context.stop));
            context.post([this, made, reader] { adopt(made, reader); });
            if (const auto shortest = made->findShortestLength(context.stop))
                context.post([this, shortest] { shortest_ = shortest; });
            if (made->isWhole || std::cmp_less(made->steps(), steps))
                break;
        }
    });
}

void LabSession::clear(Text reason) {
    recorder_.abandon();
    seeker_.abandon();
    whyEmpty_ = std::move(reason);
    shortest_.reset();
    adopt(nullptr, nullptr);
}

void LabSession::adopt(std::shared_ptr<const Recording> recording,
                       std::shared_ptr<const TraceReader> reader) {
    // A longer recording of the same search begins alike, so the place and the selection hold.
    const bool continues = recording && recording_;
    if (continues && recording->steps() < recording_->steps())
        return;
    const bool playing = continues && playhead_.isPlaying();
    recording_ = std::move(recording);
    reader_ = std::move(reader);
    if (!continues) {
        step_ = 0;
        selected_ = recording_ && !recording_->nodes.empty() ? std::optional(recording_->focusAt(0))
                                                             : std::nullopt;
    }
    emit recordingChanged();
    wasPlaying_ = false;
    playhead_.reset(recording_ ? recording_->steps() + recording_->isWhole : 0, step_);
    if (playing)
        playhead_.setPlaying(true);
    emit stepChanged();
    emit selectionChanged();
}

Text LabSession::status() const {
    // It holds no recording of its own, so that a label does not keep one alive.
    return [this] { return recording_ ? stepText(*recording_, step_, shortest_) : whyEmpty_(); };
}

Tone LabSession::statusTone() const {
    if (!isAtEnd())
        return recording_ ? Tone::Neutral : Tone::Danger;
    const SolveResult& result = recording_->result;
    const Metric metric = boundMetric(recording_->options, gameOf(recording_->board));
    return shortest_ && io::lengthIn(metric, result) > *shortest_ ? Tone::Warning
                                                                  : ui::statusTone(result.status);
}

void LabSession::select(search::StateId node) {
    if (std::exchange(selected_, node) != node)
        emit selectionChanged();
}

void LabSession::skipToBreakpoint() {
    if (!recording_)
        return;
    playhead_.jumpTo(step_);
    // A step has one place, which may lie behind.
    const int after = breakpoint_.kind == Breakpoint::Kind::Step ? 0 : step_;
    seeker_.start(
        [this, recording = recording_, breakpoint = breakpoint_, after](const JobContext& context) {
            const std::optional<int> found =
                findBreak(*recording, breakpoint, after, recording->steps(), context.stop);
            context.post([this, found] {
                if (found)
                    playhead_.jumpTo(*found);
                else
                    emit breakpointMissed();
            });
        });
}

void LabSession::followPlayhead() {
    const int step = playhead_.step();
    // The playhead stops by itself on its last step, which may have passed a breakpoint too.
    const bool ran = std::exchange(wasPlaying_, playhead_.isPlaying()) &&
                     (playhead_.isPlaying() || step == playhead_.length());
    if (step == step_ || !recording_)
        return;
    if (const std::optional<int> hit =
            ran ? findBreak(*recording_, breakpoint_, step_, step) : std::nullopt) {
        wasPlaying_ = false;
        playhead_.jumpTo(*hit);
    } else {
        showStep(step);
    }
}

void LabSession::showStep(int step) {
    step_ = step;
    if (selected_)
        selected_ = recording_->focusAt(step);
    emit stepChanged();
    emit selectionChanged();
}

} // namespace sokosmith::ui
