#include "core/import/sokoban/notation/legend_choice.h"

#include "core/base/messages/imports.h"
#include "core/import/sokoban/notation/layers.h"
#include "core/import/sokoban/notation/reading.h"
#include "core/import/sokoban/notation/role_words.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

constexpr std::size_t maxOffers = 12;

MarkLegend namedRoles(std::span<const MarkedBoard> boards) {
    MarkLegend legend;
    for (const std::string& mark : nameableMarks(boards))
        if (const std::optional<Role> role = roleNamedBy(mark))
            legend[mark] = *role;
    return legend;
}

/// Those that are not remote, which come first.
std::span<const Reading> serious(const std::vector<Reading>& readings) {
    return {readings.begin(), std::ranges::find_if(readings, &Reading::isRemote)};
}

LegendChoice decided(MarkLegend legend, Message guess = {}) {
    return {.legend = std::move(legend), .guess = std::move(guess)};
}

LegendChoice offered(const std::vector<Reading>& readings) {
    const std::vector<Board>& first = readings[0].levels;
    const std::size_t shown =
        (std::ranges::mismatch(first, readings.back().levels).in1 - first.begin()) % first.size();
    LegendChoice choice{.likeliest = readings[0].legend,
                        .isFarFetched = std::ranges::all_of(readings, &Reading::hidesGoal)};
    for (const Reading& reading : std::span(readings).first(std::min(readings.size(), maxOffers)))
        choice.offers.push_back({legendText(reading.legend), reading.levels[shown]});
    return choice;
}

/// Tries each source of a legend in turn.
class LegendChooser {
public:
    LegendChooser(std::span<const MarkedBoard> boards, const LegendHints& hints)
        : boards_(boards), keys_(hints.keys) {
        if (!hints.given.empty())
            given_ = std::ranges::max(hints.given, {}, [&](const MarkLegend& legend) {
                return std::pair(Reading(legend, boards).levels.size(), fits(legend));
            });
    }

    LegendChoice choose() const {
        if (MarkLegend legend = withStacks(given_, boards_); fits(legend))
            return decided(std::move(legend));
        if (std::optional<LegendChoice> choice = byKey())
            return std::move(*choice);
        const MarkLegend known = knownWith({});
        const bool isUnnamed = known == withStacks(given_, boards_);
        const Reading usual(extended(known, usualLegend()), boards_);
        if (usual.hasWorkToDo && isUnnamed)
            return decided(usual.legend);
        std::vector<Reading> readings = readingsOf(boards_, known);
        const bool isFarFetched = std::ranges::all_of(readings, &Reading::hidesGoal);
        if (isFarFetched && isUnnamed && fits(usual.legend))
            return decided(usual.legend);
        // Counting tells the other marks apart, but never a box from a goal.
        if (serious(readings).size() == 1 &&
            (hasRole(known, Role::Box) || hasRole(known, Role::Goal)))
            return guessed(readings[0]);
        if (std::optional<LegendChoice> choice = byDialect(readings))
            return std::move(*choice);
        if (readings.empty())
            return withoutReadings(known);
        const auto partsLayers = [&](const Reading& reading) {
            return !reading.isRemote && partsMoversFromGoals(reading.legend, boards_[0]);
        };
        if (std::ranges::count_if(readings, partsLayers) == 1)
            return guessed(*std::ranges::find_if(readings, partsLayers));
        rankBySolvability(readings);
        if (!isFarFetched && readings[0].levels.size() >= quorum && readings[0].dead == 0 &&
            !readings[0].isRemote && (serious(readings).size() == 1 || readings[1].dead == quorum))
            return decided(readings[0].legend,
                           messages::legendBySolvability(legendText(readings[0].legend)));
        LegendChoice choice = offered(readings);
        choice.lacksPlayer = isFarFetched && lacksPlayer(known);
        return choice;
    }

private:
    bool isUsed(const MarkLegend& legend) const {
        return std::ranges::any_of(
            boards_, [&](const MarkedBoard& board) { return usesLegend(board, legend); });
    }

    bool fits(const MarkLegend& legend) const {
        return isUsed(legend) && std::ranges::all_of(boards_, [&](const MarkedBoard& board) {
                   return !usesLegend(board, legend) || knowsAllMarks(legend, board);
               });
    }

    MarkLegend knownWith(const MarkLegend& key) const {
        return withStacks(extended(extended(given_, key), namedRoles(boards_)), boards_);
    }

    static LegendChoice guessed(const Reading& reading) {
        return decided(reading.legend, messages::guessedLegend(legendText(reading.legend)));
    }

    /// A key counts where it makes levels, and no other key as full makes different ones.
    std::optional<LegendChoice> byKey() const {
        std::optional<Reading> best;
        const Key* bestKey = nullptr;
        for (const Key& key : keys_) {
            if (bestKey && key.legend.size() < bestKey->legend.size())
                break;
            const MarkLegend known = knownWith(key.legend);
            std::vector<Reading> readings =
                fits(known) ? std::vector{Reading(known, boards_)} : readingsOf(boards_, known);
            if (serious(readings).size() != 1 || readings[0].levels.empty())
                continue;
            if (best && best->levels != readings[0].levels)
                return std::nullopt;
            best = std::move(readings[0]);
            bestKey = &key;
        }
        return best ? std::optional(
                          decided(best->legend,
                                  messages::legendFromKey(bestKey->line, legendText(best->legend))))
                    : std::nullopt;
    }

    /// A dialect must have every mark, and the boards its floor.
    bool speaks(const MarkLegend& dialect) const {
        const MarkLegend known = knownWith({});
        const auto agrees = [&](const auto& entry) {
            const auto found = dialect.find(entry.first);
            return found != dialect.end() && found->second == entry.second;
        };
        const auto floor = std::ranges::find(dialect, Role::Floor, &MarkLegend::value_type::second);
        return fits(dialect) && std::ranges::all_of(known, agrees) &&
               std::ranges::all_of(boards_, [&](const MarkedBoard& board) {
                   return floor == dialect.end() || !usesLegend(board, dialect) ||
                          !board.hasBlanks() || board.count(floor->first) > 0;
               });
    }

    /// Where a dialect with common marks makes a level unsolvable and another reading does not, the
    /// marks may mean that other one, so the user is asked.
    std::optional<LegendChoice> byDialect(std::vector<Reading> rivals) const {
        std::optional<Reading> found;
        const Dialect* spoken = nullptr;
        for (const Dialect& dialect : dialects()) {
            const MarkLegend legend = legendOf(dialect);
            if (!speaks(legend))
                continue;
            Reading reading(legend, boards_);
            if (reading.levels.empty() || (found && found->levels == reading.levels))
                continue;
            if (found)
                return std::nullopt;
            found = std::move(reading);
            spoken = &dialect;
        }
        if (!found)
            return std::nullopt;
        std::erase_if(rivals, [&](const Reading& rival) {
            return rival.isRemote || rival.levels == found->levels;
        });
        std::vector<Reading> own{*found};
        if (spoken->isCommon && !rivals.empty())
            rankBySolvability(own);
        if (own[0].dead > 0) {
            rankBySolvability(rivals);
            if (rivals[0].dead == 0 && rivals[0].levels.size() >= own[0].levels.size()) {
                rivals.insert(rivals.begin(), own[0]);
                return offered(rivals);
            }
        }
        return decided(found->legend,
                       messages::legendFromDialect(spoken->name, legendText(found->legend)));
    }

    bool lacksPlayer(const MarkLegend& known) const {
        const auto board = std::ranges::find_if(boards_, &MarkedBoard::isEnclosed);
        return board != boards_.end() && !board->hasAddedWall() && board->marks.size() < maxKinds &&
               wouldBeLevelWithPlayer(*board, known);
    }

    /// No legend makes a valid level, so the levels are shown as far as their marks are known.
    LegendChoice withoutReadings(const MarkLegend& known) const {
        if (isUsed(known) && (fits(known) || !given_.empty()))
            return decided(known);
        if (!keys_.empty() && fits(knownWith(keys_[0].legend)))
            return decided(knownWith(keys_[0].legend),
                           messages::legendFromKey(keys_[0].line, legendText(keys_[0].legend)));
        if (lacksPlayer(known))
            return {.lacksPlayer = true};
        return isUsed(known) ? decided(known) : LegendChoice{};
    }

    std::span<const MarkedBoard> boards_;
    const std::vector<Key>& keys_;
    MarkLegend given_;
};

} // namespace

LegendChoice chooseLegend(std::span<const MarkedBoard> boards, const LegendHints& hints) {
    LegendChoice choice = LegendChooser(boards, hints).choose();
    if (!choice.legend && choice.offers.empty())
        return choice;
    const MarkLegend& likeliest = choice.legend ? *choice.legend : choice.likeliest;
    for (const MarkedBoard& board : boards)
        choice.validBoards += Reading(likeliest, {&board, 1}).levels.size();
    return choice;
}

} // namespace sokosmith::io
