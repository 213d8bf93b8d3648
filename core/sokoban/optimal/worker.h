#pragma once

#include "core/sokoban/optimal/expander.h"

namespace sokosmith::sokoban::optimal {

/// One thread of A*. The first thread also builds the pattern databases, and the last one dives.
class Worker {
public:
    Worker(SharedSearch& shared, int thread, search::Monitor& monitor);

    /// Puts the starting position on the open list.
    void begin();
    /// True once the proof is complete; false at a limit, or after `expansions` in all.
    bool work(std::uint64_t expansions);
    std::string movesAlong(const Node& last) const { return expander_.movesAlong(last); }

private:
    void growPatterns();
    void diveOnce();
    void handOver();

    SharedSearch& shared_;
    int thread_;
    search::Probe probe_;
    Expander expander_;
    std::uint64_t nextPatternsAt_ = 0;
    std::uint64_t nextDiveAt_;
    int dives_ = 0;
    int divesInVain_ = 0; ///< Since one last gained.
};

} // namespace sokosmith::sokoban::optimal
