#include "core/sokoban/solver/portfolio/parameters.h"

#include "core/search/hashing.h"

namespace sokosmith::sokoban {

const Parameters& tunedParameters() {
    // `bench_members --draws` shows how often each value wins, and `--set` tries others. An index
    // refers to a list in members.cpp.
    static const Parameters table{
        {"patience.doubling-runs", {10}}, // After this many runs, each patience has doubled.

        {"planned.strategy", {0, 0, 1, 2, 3, 4, 4, 5, 5}}, // An index.
        {"plain.strategy", {0, 1, 2}},                     // An index.
        {"plain.macros", {0, 1, 1}},
        {"fess.novelty", {1, 2, 2, 3, 4}}, // As Novelty.
        {"fess.costs-add-up", {0, 0, 1}},
        {"fess.patience-ms", {8, 15, 40, 100}},
        {"fess.max-gap-percent", {33}}, // With more boxes left, the search is not repaired.
        {"fess.repair-patience", {40}},
        {"planner.far-enough", {0, 2, 4, 100, 100, 100}},
        {"planner.layered", {0, 1, 1}},
        {"planner.area-by-area", {0, 1}},
        {"planner.patience-ms", {20}},

        {"hub.pulls-first", {0, 1, 1}},
        {"hub.tasks", {0, 0, 0, 1, 2}}, // An index.
        {"hub.spreads", {0, 1}},
        {"hub.scarce-exits", {0, 0, 1}},
        {"hub.novelty", {2, 3, 4}}, // As Novelty.
        {"hub.patience-ms", {5, 15, 40}},
        {"hub.second-hub", {0, 1}},
        {"hub.legs", {1, 1, 2}},           // Those after the hubs.
        {"hub.leg-kind", {0, 0, 0, 1, 2}}, // Planned, plain or greedy.
        {"hub.leg-pulls", {0, 0, 1}},
        {"hub.repair-patience", {40, 150}},

        {"greedy.distance", {1, 2, 2, 4}},
        {"greedy.burial", {1}},
        {"greedy.untouched", {0, 0, 1}},
        {"greedy.tries", {4, 4, 12}},
        {"greedy.tier-height", {2, 2, 8}},
        {"greedy.short-patience", {1000, 3000}}, // In nodes.
        {"greedy.long-patience", {30'000}},
        {"greedy.repair-patience", {100}},

        {"dig.deepest", {0, 4, 4}},
        {"dig.untouched", {0, 3, 3}},
        {"dig.unmoved", {1, 4, 4}},
        {"dig.landmark", {0, 40, 100}},
        {"dig.tries", {20}},
        {"dig.tier-height", {16}},
        {"dig.patience", {1000, 3000, 10'000}}, // In nodes.
        {"dive.digs-both-ends", {0, 0, 0, 1}},
        {"dive.repair-patience", {300, 1000}},

        {"repair.patience", {600, 2000}},
        {"repair.window-percent", {0, 90, 90}},
        {"repair.anywhere-percent", {30}},
        {"repair.max-nodes", {400, 400, 1200}},
        {"repair.max-loose-boxes", {7}},
        {"repair.repairs-to-forgive", {100}},
        {"repair.push-turn", {10}}, // Repairs in a row, before the other plan's turn.
        {"repair.pull-turn", {10}},
        {"repair.landmark", {0}},
    };
    return table;
}

int Dice::operator()(const std::string& name) {
    const std::vector<int>& values = parameters_.at(name);
    const int value = values[search::placeAmong(values.size(), seed() >> 1)];
    if (values.size() > 1)
        drawn_.emplace_back(name, value);
    return value;
}

std::uint64_t Dice::patience(const std::string& name) {
    const std::uint64_t first = (*this)(name);
    return first + first * run_ / (*this)("patience.doubling-runs");
}

std::uint64_t Dice::seed() {
    state_ = search::mixBits(state_);
    return state_ | 1;
}

} // namespace sokosmith::sokoban
