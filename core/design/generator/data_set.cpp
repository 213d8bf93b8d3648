#include "core/design/generator/data_set.h"

#include "core/base/messages/design.h"
#include "core/base/messages/searches.h"
#include "core/design/duplicates.h"
#include "core/design/game_design.h"
#include "core/design/generator/attempts.h"
#include "core/design/generator/placings.h"
#include "core/game/rules.h"
#include "core/search/hashing.h"

#include <climits>

namespace sokosmith::design {
namespace {

constexpr int attemptsBeforeGivingUp = 2000;
constexpr int changesForEachDraft = 40;
constexpr int changesOnceItFits = 4;
/// Trying this many levels takes about a minute.
constexpr double maxPlacingsTried = 3e6;

Recipe withDefaults(Recipe recipe) {
    recipe.rows = recipe.rows > 0 ? recipe.rows : 10;
    recipe.columns = recipe.columns > 0 ? recipe.columns : 10;
    if (!recipe.atoms.empty())
        recipe.pieces = static_cast<int>(recipe.atoms.size());
    if (recipe.pieces == 0)
        recipe.pieces = std::clamp((recipe.rows - 2) * (recipe.columns - 2) / 16, 2, 4);
    return recipe;
}

class DataSetMaker {
public:
    DataSetMaker(const Recipe& recipe, const DataSet& dataSet)
        : recipe_(withDefaults(recipe)), wanted_(dataSet) {}

    std::string stem() const {
        return "Seed " + std::to_string(recipe_.seed) +
               (wanted_.shards > 1 ? " shard " + std::to_string(wanted_.shard) : "") + " no. ";
    }

    /// Hill climbing from a random draft, by moving one piece at a time.
    std::optional<Generated> attempt(int number, const Effort& effort) const {
        Random random(recipe_.seed, number);
        Board room = dugRoom(recipe_, random);
        for (int tries = 0; !isInShard(room); room = dugRoom(recipe_, random))
            if (++tries > 10 * wanted_.shards)
                return std::nullopt;
        const GameDesign& game = designOf(recipe_.game);
        const std::vector<Cell> floor = floorOf(room);
        const int length = random.between(wanted_.minLength, wanted_.maxLength);
        Board best = game.scrambled(placedAtRandom(room, game.kit(recipe_, random), random),
                                    wanted_.metric, length, random);
        int leastFlaw = INT_MAX;
        std::optional<Generated> made;
        for (int change = 0;
             change < (made ? changesOnceItFits : changesForEachDraft) && leastFlaw > 0; ++change) {
            Board draft = best;
            std::vector<Cell> pieces = pieceCells(draft);
            pieces.push_back(playerCell(draft).value_or(floor.front()));
            const Cell from = random.pick(pieces);
            if (change > 0 && !movePiece(draft, from, random.pick(floor)))
                continue;
            const SolveResult result = findShortest(draft, wanted_.metric, effort);
            const int miss = missOf(draft, result);
            const int flaw = miss == INT_MAX ? miss : flawOf(draft, result, length);
            if (flaw > leastFlaw || (made && miss > 0))
                continue;
            leastFlaw = flaw;
            best = draft;
            if (miss == 0)
                made = credited(std::move(draft), result);
        }
        // Most attempts can do better than a piece that starts in place; the rest keep it possible.
        return made && (placedAtStart(made->level.board) == 0 || number % 20 == 0) ? made
                                                                                   : std::nullopt;
    }

    /// Tries every level that there is, until `take` has enough. Returns whether it tried them all.
    bool tryAll(std::set<std::string> taken, const Effort& effort,
                const std::function<bool(Generated)>& take) const {
        if (traitsOf(recipe_.game).hasElements &&
            (recipe_.atoms.empty() || !recipe_.modifiers.empty()))
            return false;
        Random unused(0, 0);
        const Kit kit = designOf(recipe_.game).kit(recipe_, unused);
        const std::vector<Board> rooms = allRooms(recipe_);
        double placings = 0;
        for (const Board& room : rooms)
            placings += isInShard(room) ? countPlacings(room, kit) : 0;
        if (rooms.empty() || placings > maxPlacingsTried)
            return false;
        const auto visit = [&](const Board& level) {
            const SolveResult result = findShortest(level, wanted_.metric, effort);
            return result.isDecided() && !effort.spent() &&
                   (missOf(level, result) > 0 || !taken.insert(fingerprint(level)).second ||
                    take(credited(level, result)));
        };
        return std::ranges::all_of(rooms, [&](const Board& room) {
            return !isInShard(room) || forEachPlacing(room, kit, visit);
        });
    }

private:
    bool isInShard(const Board& room) const {
        if (wanted_.shards == 1)
            return true;
        const std::string shape = outlineOf(floorOf(room));
        return std::cmp_equal(
            search::placeAmong(wanted_.shards, search::hashBytes(shape.data(), shape.size())),
            wanted_.shard - 1);
    }

    int lengthOf(const SolveResult& result) const {
        return wanted_.metric == Metric::Pushes ? result.pushes : result.moves;
    }

    static int placedAtStart(const Board& level) {
        return rulesOf(level).placed(startingPosition(level));
    }

    /// Each attempt aims at a length of its own, or most levels would be near the shortest allowed.
    int flawOf(const Board& level, const SolveResult& result, int aim) const {
        return std::abs(lengthOf(result) - aim) + aim * placedAtStart(level) / 2;
    }

    /// How far the length lies outside the range.
    int missOf(const Board& level, const SolveResult& result) const {
        // A solution that hangs on a contested bond might not work in the game itself.
        if (result.status != Status::Solved || result.contested ||
            std::ssize(pieceCells(level)) != recipe_.pieces)
            return INT_MAX;
        const int length = lengthOf(result);
        return std::max({0, wanted_.minLength - length, length - wanted_.maxLength});
    }

    Recipe recipe_;
    const DataSet& wanted_;
};

} // namespace

Message checkDataSet(const Recipe& recipe, const DataSet& dataSet) {
    if (recipe.count < 1 || recipe.count > maxDataSetLevels)
        return messages::badLevelCount(maxDataSetLevels);
    Recipe one = withDefaults(recipe);
    one.count = 1;
    if (const std::optional<RecipeFault> fault = checkRecipe(one))
        return describe(*fault);
    if (dataSet.minLength < 1 || dataSet.maxLength < dataSet.minLength ||
        dataSet.maxLength > maxSolutionMoves)
        return messages::badLengthRange();
    if (dataSet.shard < 1 || dataSet.shard > dataSet.shards || dataSet.shards > maxDataSetLevels)
        return messages::badShard();
    if (dataSet.metric == Metric::Pushes && !traitsOf(recipe.game).hasPushes)
        return messages::movesOnly(traitsOf(recipe.game).title());
    return {};
}

MadeDataSet makeDataSet(const Recipe& recipe, const DataSet& dataSet, const Effort& effort,
                        const std::function<void(const Generated&)>& onLevel) {
    if (Message fault = checkDataSet(recipe, dataSet); !fault.empty())
        return {{}, std::move(fault)};
    const DataSetMaker maker(recipe, dataSet);
    MadeDataSet made{collect(recipe, {maker.stem(), attemptsBeforeGivingUp, dataSet.excluded},
                             std::bind_front(&DataSetMaker::attempt, &maker), effort, onLevel)};
    const auto isShort = [&] { return std::ssize(made.levels) < recipe.count; };
    if (!isShort() || effort.spent())
        return made;

    // Chance finds no more, so try every level if they are few.
    std::set<std::string> taken = dataSet.excluded;
    for (const Generated& level : made.levels)
        taken.insert(fingerprint(level.level.board));
    Effort counted = countedEffort(effort.stop);
    counted.deadline = effort.deadline;
    const bool isExhausted = maker.tryAll(std::move(taken), counted, [&](Generated next) {
        next.level.title = maker.stem() + std::to_string(made.levels.size() + 1);
        made.levels.push_back(std::move(next));
        if (onLevel)
            onLevel(made.levels.back());
        return isShort();
    });
    if (isShort() && !effort.spent())
        made.shortfall = isExhausted ? messages::noMoreLevels()
                                     : messages::noMoreLevelsFound(attemptsBeforeGivingUp);
    return made;
}

} // namespace sokosmith::design
