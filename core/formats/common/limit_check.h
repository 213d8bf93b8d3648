#pragma once

#include "core/formats/common/read_result.h"

#include <functional>

namespace sokosmith::io {

class Syntax;

/// Builds a file's levels, and counts them against the limits. A reader stops at a refusal.
class LimitCheck {
public:
    /// `isChosen` is as in ReadOptions.
    LimitCheck(std::function<bool(int level)> isChosen, std::size_t fileBytes)
        : isChosen_(std::move(isChosen)), fileBytes_(fileBytes) {}

    /// The next level, whose rows start on `firstLine`. An unreadable one keeps those rows.
    Level readLevel(const Syntax& syntax, std::string_view rows, std::size_t firstLine);

    /// Whether the caller will work on this level, from 1.
    bool isChosen(int level) const { return !isChosen_ || isChosen_(level); }
    /// Whether the last level is chosen and not yet known to be past a limit.
    bool watchesLevel() const;
    /// Notes that the last level, which it watches, is past a limit.
    void levelIsPastLimit(Message cause);

    /// Why the file is refused; empty so long as it is not.
    const Message& refusal() const { return refusal_; }
    const std::map<int, Message>& levelsPastLimit() const { return pastLimit_; }
    bool refusedForOneLevel() const { return refusedForOneLevel_; }

private:
    void refuseIfLarge();

    std::function<bool(int level)> isChosen_;
    std::size_t fileBytes_;
    std::size_t cells_ = 0;
    int levels_ = 0;
    std::vector<std::string_view> lines_;
    std::map<int, Message> pastLimit_;
    Message refusal_;
    bool refusedForOneLevel_ = false;
};

} // namespace sokosmith::io
