#pragma once

#include "core/design/deeds.h"
#include "core/design/effort.h"
#include "core/game/edit.h"

#include <mutex>

namespace sokosmith::design {

struct MustVerdict {
    /// True is proved, and false has a cook. Empty at a limit, for a level with no known solution,
    /// and for a must that does not fit.
    std::optional<bool> holds;
    std::optional<std::string> cook; ///< A solution that does not fulfil the must.
    bool contested = false; ///< The proof or the cook rests on the guessed order of bonding.
    Message misfit;

    friend bool operator==(const MustVerdict&, const MustVerdict&) = default;
};

/// Decides musts of one level. It keeps every solution that it comes upon, since one cook often
/// settles the next must without a search. Safe to use from several threads.
class MustJudge {
public:
    /// Looks for a solution. `known` need not work. The effort must outlive this.
    MustJudge(const Board& board, const Effort& effort, const std::vector<Solution>& known = {});

    /// Status::Solved if the level has a solution.
    Status status() const { return status_; }
    /// The shortest that it knows. The status must be Status::Solved.
    Deeds best() const;
    /// Whether no solution that it knows is a cook.
    bool mayHold(const Must& must) const { return !knownCook(must); }

    MustVerdict judge(const Must& must) { return judge(must, effort_); }
    MustVerdict judge(const Must& must, const Effort& effort);
    /// Also for a text that is no must.
    MustVerdict judge(std::string_view text);
    /// The highest count of this kind that is proved to hold, within the effort.
    int provedCount(Must::Kind kind);

    /// Adds a solution, unless it does not work.
    void remember(std::string_view moves);

private:
    std::optional<MustVerdict> knownCook(const Must& must) const;
    bool isBestContested() const;
    MustVerdict judgeCount(const Must& must, const Effort& effort);
    SolveResult searchUnderBan(const Must& must, const Effort& effort) const;

    Board board_;
    const Effort& effort_;
    Status status_ = Status::Solved;
    mutable std::mutex mutex_;
    std::vector<Deeds> solutions_; ///< The shortest first.
};

/// For each text, in order.
std::vector<MustVerdict> judgeMusts(const Level& level, const std::vector<std::string>& texts,
                                    const Effort& effort = {});

/// Tells which edits of a level keep its musts.
class MustGuard {
public:
    /// The effort must outlive this. Musts that are cooked already are not guarded.
    MustGuard(const Level& level, const Effort& effort);

    /// Whether no must is cooked on the variant, and those that were proved still are. `moved` is
    /// the edit that made it, if that moves something which a must may name.
    bool allows(const Board& variant, const std::string& solution, const Edit& moved = {}) const;

private:
    const Effort& effort_;
    Notes proved_;
    Notes unknown_;
};

} // namespace sokosmith::design
