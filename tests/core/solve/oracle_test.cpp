#include "core/formats/board_text.h"
#include "core/game/position_array.h"
#include "core/game/replay.h"
#include "core/solve/oracle.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

#include <map>

namespace sokosmith::test {

/// Every position that the plain rules reach, with its distance by relaxing until nothing changes.
struct Exhaustive {
    struct Position {
        Board board;
        std::string text;
        std::map<char, std::pair<std::size_t, int>> steps; ///< Where each leads, and its cost.
        int distance = Oracle::dead;
    };
    std::vector<Position> all;

    Exhaustive(const Board& level, Metric metric) {
        std::map<std::string, std::size_t> places;
        const auto placeOf = [&](Board board) {
            if (auto* atoms = std::get_if<sokobond::Board>(&board))
                atoms->sortLists();
            const auto [place, isNew] = places.emplace(io::boardToText(board), all.size());
            if (isNew)
                all.push_back({board, place->first, {}, isSolved(board) ? 0 : Oracle::dead});
            return place->second;
        };
        for (std::size_t at = placeOf(startingPosition(level)); at < all.size(); ++at)
            for (const Direction direction : allDirections) {
                Board next = all[at].board;
                if (const StepOutcome outcome = playStep(next, direction);
                    outcome.moved && all[at].distance != 0) {
                    const std::size_t to = placeOf(next);
                    all[at].steps[letter(direction)] = {to,
                                                        outcome.pushed || metric == Metric::Moves};
                }
            }
        while (relax()) {
        }
    }

    bool relax() {
        bool changed = false;
        for (auto position = all.rbegin(); position != all.rend(); ++position)
            for (const auto& [move, step] : position->steps)
                if (const int there = all[step.first].distance;
                    there >= 0 &&
                    (position->distance < 0 || there + step.second < position->distance)) {
                    position->distance = there + step.second;
                    changed = true;
                }
        return changed;
    }

    std::string bestMovesIn(const Position& position) const {
        std::string best;
        for (const auto& [move, step] : position.steps)
            if (position.distance > 0 &&
                all[step.first].distance == position.distance - step.second)
                best += move;
        return best;
    }
};

static std::stop_token stopped() {
    const std::stop_source source;
    source.request_stop();
    return source.get_token();
}

class OracleTest : public QObject {
    Q_OBJECT

    /// Returns how many of the level's positions are alive.
    static std::size_t check(const Board& level, Metric metric) {
        const Exhaustive truth(level, metric);
        Oracle tabled(level, {.optimal = metric});
        const bool isTabled = tabled.table();
        std::size_t alive = 0;
        for (std::size_t at = 0; at < truth.all.size(); ++at) {
            const auto& position = truth.all[at];
            const auto agrees = [&](Oracle& oracle, const std::stop_token& stop) {
                const std::string best = oracle.bestMoves(position.board, stop).value_or("?");
                const std::string all = truth.bestMovesIn(position);
                return oracle.isDead(position.board, stop) == (position.distance < 0) &&
                       oracle.distance(position.board, stop) == position.distance &&
                       (metric == Metric::Moves
                            ? best == all
                            : std::ranges::includes(all, best) && best.empty() == all.empty());
            };
            // The table must answer with no search. A new oracle has only its searches.
            bool holds = agrees(tabled, isTabled ? stopped() : std::stop_token());
            if (at % (truth.all.size() / 8 + 1) == 0) {
                Oracle searching(level, {.optimal = metric, .threads = 1});
                const std::vector<std::uint8_t> array = arrayOf(position.board);
                holds = holds && agrees(searching, {}) &&
                        arrayOf(positionFrom(level, array).value()) == array;
            }
            if (!holds)
                throw std::runtime_error("the oracle is wrong on\n" + position.text);
            alive += position.distance > 0;
        }
        return alive;
    }

    static Board room() {
        return io::boardFromText("#######\n#     #\n# $$  #\n#@ .. #\n#######\n").value();
    }

private slots:
    void itAgreesWithExhaustiveSearchInSokoban() {
        std::size_t alive = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed)
            for (const Metric metric : {Metric::Moves, Metric::Pushes})
                alive +=
                    check(randomSokoban(seed, 4, 5, 2 + static_cast<int>(seed % 5 / 4)), metric);
        QVERIFY(alive > 10'000);
    }

    void itAgreesWithExhaustiveSearchInSokobond() {
        std::size_t alive = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed)
            alive += check(randomSokobond(seed, 4, 3), Metric::Moves);
        QVERIFY(alive > 1000);
    }

    void followingTheBestMovesByPushesEndsTheLevel() {
        Oracle oracle(room(), {.optimal = Metric::Pushes});
        Board position = room();
        int pushes = 0;
        for (int move = 0; move < 50 && !isSolved(position); ++move)
            pushes +=
                playStep(position, directionOf(oracle.bestMoves(position).value().back()).value())
                    .pushed;
        QVERIFY(isSolved(position));
        QCOMPARE(pushes, oracle.distance(room()));
    }

    void aLimitGivesNoNumber() {
        const Board level = randomSokoban(1, 12, 12, 12);
        Oracle oracle(level, {.optimal = Metric::Moves, .threads = 1, .expansionLimit = 1});
        QCOMPARE(oracle.distance(level), Oracle::unknown);
        QVERIFY(!oracle.bestMoves(level) && !oracle.table());
    }

    void anotherLevelsArrayIsNotAnswered() {
        Oracle oracle(room(), {.optimal = Metric::Moves});
        QVERIFY(oracle.table());
        std::vector<std::uint8_t> array = arrayOf(room());
        std::array<Oracle::Distance, 1> found{};
        oracle.lookUp(array, found);
        QVERIFY(found[0] > 0);
        array[8] = 0;
        oracle.lookUp(array, found);
        QCOMPARE(found[0], Oracle::unknown);
        QVERIFY(!positionFrom(room(), array));
    }
};

SOKOSMITH_TEST(OracleTest)

} // namespace sokosmith::test

#include "oracle_test.moc"
