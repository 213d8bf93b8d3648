#pragma once

#include "core/search/options.h"
#include "core/search/status.h"
#include "widgets/document/verdict.h"

#include <memory>

namespace sokosmith::ui {

/// What a job does to each of its levels.
struct JobPlan {
    QString name; ///< Of its levels, such as their file's.
    SolveOptions options;
    std::optional<Metric> optimizes; ///< Empty for a job that solves.

    /// By which its solutions are compared, if it seeks short ones.
    std::optional<Metric> metric() const { return optimizes ? optimizes : options.optimal; }
    Metric metricFor(const Board& board) const {
        return traitsOf(board).hasPushes ? metric().value_or(Metric::Pushes) : Metric::Moves;
    }
};

struct JobTask {
    QString file; ///< The name of the level's file.
    QString title;
    Level level;
};

struct TaskResult {
    /// A level that met the time limit gets a second pass, with this many times as long.
    static constexpr int secondPassFactor = 4;

    int passes = 0; ///< That were finished.
    Status status = Status::Cancelled;
    bool isLeft = true; ///< It is due another pass.
    bool optimal = false;
    /// Of the best solution known before the job, and now.
    std::optional<Counts> before;
    std::optional<Counts> after;
    bool isBegun = false;   ///< `before` has been taken.
    bool contested = false; ///< As Verdict::contested.
};

/// What a pass gives the level's document.
struct Finding {
    Verdict stored; ///< What the level's own solutions say.
    Verdict found;
    QString title;        ///< For the found solution.
    bool isProof = false; ///< The search proved it the best in the job's metric.
};

struct QueuedJob {
    QString id;
    JobPlan plan;
    bool isPaused = false;
    std::shared_ptr<const std::vector<JobTask>> tasks; ///< Null until they are listed.
    std::vector<TaskResult> results;

    bool isFinished() const { return tasks && std::ranges::none_of(results, &TaskResult::isLeft); }
    /// The tasks that the present pass has yet to do.
    std::vector<int> pending() const {
        const bool isFirstPass = std::ranges::count(results, 0, &TaskResult::passes) > 0;
        std::vector<int> numbers;
        for (int number = 0; number < std::ssize(results); ++number)
            if (isFirstPass ? results[number].passes == 0 : results[number].isLeft)
                numbers.push_back(number);
        return numbers;
    }
};

} // namespace sokosmith::ui
