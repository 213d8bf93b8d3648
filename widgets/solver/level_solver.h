#pragma once

#include "core/solve/solve.h"
#include "widgets/common/job.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/document/document.h"

#include <QPointer>

namespace sokosmith::ui {

class Workspace;

/// The searches that the user starts on the current level. What they find is kept with the level
/// and opened for replay. Editing the board stops them, and so does leaving the level, unless they
/// optimize. The best solution so far is kept either way.
class LevelSolver : public QObject {
    Q_OBJECT

public:
    explicit LevelSolver(Workspace& workspace);

    /// A Sokoban solution from `auto` is then polished in the background.
    void solve(const SolveOptions& options);
    /// Shortens a solution, crossing it with the level's others. Cancelling keeps what has been
    /// gained.
    void optimize(Shortening task, const SolveOptions& limits);
    void cancel();

    bool isRunning() const { return job_.isRunning(); }
    /// The last search is, or was, of the current level.
    bool isHere() const;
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

    /// Stops the last search, and takes the current level for the next. False where there is none.
    bool begin();
    /// The document holds each better solution as `gainTitle`, unless it is `given`.
    void run(Search search, const QString& gainTitle, const std::string& given,
             std::function<void(const SolveResult&)> end);
    void followWorkspace();
    void reportActivity();
    /// The search's level is still open, with the same board.
    bool isIntact() const;
    QString levelName() const;
    void reset();
    void publish(const SolveResult& result, const SolveOptions& options);
    void keepAndReplay(const QString& title, const std::string& moves);
    void polish(const SolveResult& found);
    void replaceSolution(const std::string& old, const std::string& shorter);

    Workspace& workspace_;
    QPointer<Document> document_;
    LevelId id_ = noLevel;
    Board board_;
    quint64 search_ = 0;
    std::optional<Metric> optimized_; ///< Empty for a search from nothing.
    Metric boundMetric_ = Metric::Pushes;
    Job job_;
    Job polish_;
};

} // namespace sokosmith::ui
