#pragma once

#include "core/batch/results.h"

#include <unordered_map>

namespace sokosmith::io {

/// What a chart or a table shows of each result.
enum class Measure : std::uint8_t { Nodes, Length, Time, Memory };
inline constexpr std::array allMeasures{Measure::Nodes, Measure::Length, Measure::Time,
                                        Measure::Memory};
std::string_view name(Measure measure);

/// Results arranged by level and run, from which every table and chart of a comparison is made.
class Standings {
public:
    /// A level gets a further line for each further board, or result of one run.
    struct Line {
        const ResultRow* first;
        std::string name;                    ///< Its number, or its file where that has no other.
        std::vector<const ResultRow*> cells; ///< By run; null where it has no result.

        /// The name, and the title where there is one.
        std::string fullName() const;
    };

    struct Totals {
        std::size_t run = 0;
        int levels = 0;
        int decided = 0;
        int atLimit = 0;
        int longer = 0; ///< The solutions that are longer than a proved shortest.
        // Over the levels that every run has decided.
        std::optional<std::uint64_t> nodes = 0; ///< Unknown for another program.
        double seconds = 0;
    };

    /// The rows must outlive this.
    explicit Standings(std::vector<const ResultRow*> rows);
    explicit Standings(const std::vector<ResultRow>& rows);

    const std::vector<std::string>& runs() const { return runs_; }
    const std::vector<Line>& lines() const { return lines_; }
    const Line& lineOf(const ResultRow& row) const { return lines_[places_.at(&row)]; }
    /// By levels decided, then nodes, then solutions that are too long, then time.
    std::vector<Totals> ranking() const;
    bool isDecidedByAll(const Line& line) const;

    /// What all our searches minimize where they agree, and else the moves.
    Metric sharedMetric() const { return sharedMetric_; }
    /// What the row's own search minimizes.
    Metric metricOf(const ResultRow& row) const;
    /// How much longer its solution is than a shortest, where one is proved.
    std::optional<int> excessOf(const Line& line, const ResultRow& row) const;
    /// Nothing where the level is not decided. A length is in the shared metric.
    std::optional<double> valueOf(Measure measure, const ResultRow& row) const;

    /// The versions, dates, limits, and the settings that the runs' names leave out.
    Message conditions() const;

private:
    void nameLines();

    std::vector<const ResultRow*> rows_;
    std::vector<std::string> runs_;
    std::vector<Line> lines_;
    std::unordered_map<const ResultRow*, std::size_t> places_;
    Metric sharedMetric_ = Metric::Moves;
};

inline bool metLimit(const SolveResult& result) {
    return result.status == Status::Timeout || result.status == Status::Memory;
}

inline std::int64_t lengthIn(Metric metric, const SolveResult& result) {
    const Count count = firstCountIn(metric);
    return count == Count::Pushes ? result.pushes
           : count == Count::Cost ? std::max<std::int64_t>(result.cost, result.moves)
                                  : result.moves;
}

/// As in "weight=2 pruning=all".
std::string settingsText(const ParsedJson& settings);

} // namespace sokosmith::io
