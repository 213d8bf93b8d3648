#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::sokoban {

/// For each parameter's name, the values from which a run draws one. A value that is listed twice
/// is twice as likely.
using Parameters = std::map<std::string, std::vector<int>, std::less<>>;

const Parameters& tunedParameters();

/// The random choices of one run of a member, for randomized restarts (Gomes, Selman and Kautz,
/// 1998). A search that goes astray seldom recovers, so many short and different searches find what
/// a few long ones miss.
class Dice {
public:
    /// `run` counts the member's runs from 0.
    Dice(const Parameters& parameters, std::uint64_t seed, std::uint64_t run)
        : parameters_(parameters), state_(seed), run_(run) {}

    /// Draws a value of the parameter with this name, which must exist.
    int operator()(const std::string& name);
    /// The same for a patience, which grows with the runs so that hard levels get long ones too.
    std::uint64_t patience(const std::string& name);
    /// An odd seed.
    std::uint64_t seed();

    /// For a tuner.
    const std::vector<std::pair<std::string, int>>& drawn() const { return drawn_; }

private:
    const Parameters& parameters_;
    std::uint64_t state_;
    std::uint64_t run_;
    std::vector<std::pair<std::string, int>> drawn_;
};

} // namespace sokosmith::sokoban
