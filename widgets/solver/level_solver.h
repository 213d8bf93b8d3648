#pragma once

#include "core/solve/solve.h"
#include "widgets/common/job.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"

namespace sokosmith::ui {

class Workspace;

/// The searches that the user starts on the current level. What they find is kept with the level
/// and opened for replay. Editing the board, or leaving the level, abandons them.
class LevelSolver : public QObject {
    Q_OBJECT

public:
    explicit LevelSolver(Workspace& workspace);

    /// A Sokoban solution from `auto` is then polished in the background.
    void solve(const SolveOptions& options);
    /// Shortens a Sokoban solution. Cancelling keeps what has been gained.
    void optimize(const std::string& moves, Metric metric, const SolveOptions& limits);
    void cancel();

    bool isRunning() const { return job_.isRunning(); }
    bool isPolishing() const { return polish_.isRunning(); }
    /// What the bounds of the last search count.
    Metric boundMetric() const { return boundMetric_; }

signals:
    /// It has started or stopped running or polishing.
    void activityChanged();
    /// What it reported is out of date.
    void cleared();
    void progressed(const sokosmith::Progress& progress);
    void ended(const sokosmith::SolveResult& result);
    void reported(const sokosmith::ui::Text& text, sokosmith::ui::Tone tone);

private:
    using Search = std::function<SolveResult(const std::stop_token&, const ProgressCallback&)>;

    void run(const Text& activity, Search search, std::function<void(const SolveResult&)> end);
    void reset();
    void publish(const SolveResult& result, const SolveOptions& options);
    void keepAndReplay(const QString& title, const std::string& moves);
    void polish(const SolveResult& found);
    void replaceSolution(const std::string& old, const std::string& shorter);

    Workspace& workspace_;
    Board board_;
    Metric boundMetric_ = Metric::Pushes;
    Job job_;
    Job polish_;
};

} // namespace sokosmith::ui
