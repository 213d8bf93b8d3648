#include "core/search/heap.h"
#include "core/search/state_store.h"
#include "tests/support/suite.h"

#include <set>

namespace sokosmith::search {

class ContainersTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t mib = 1 << 20;

private slots:
    void budgetRefusesPastItsLimitAndRecovers() {
        MemoryBudget budget(8 * mib);
        void* block = budget.allocate(6 * mib);
        std::memset(block, 1, 6 * mib);
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, (void)budget.allocate(3 * mib));
        QCOMPARE(budget.used(), 6 * mib);
        budget.deallocate(block, 6 * mib);
        budget.deallocate(budget.allocate(3 * mib), 3 * mib);
        QCOMPARE(budget.used(), 0U);
        QCOMPARE(budget.peak(), 6 * mib);
    }

    void aReservationCountsLikeABlock() {
        MemoryBudget budget(8 * mib);
        {
            Reservation held(budget, 4 * mib);
            held.add(2 * mib);
            QVERIFY_THROWS_EXCEPTION(std::bad_alloc, held.add(3 * mib));
            QVERIFY_THROWS_EXCEPTION(std::bad_alloc, (void)budget.allocate(3 * mib));
            QCOMPARE(budget.used(), 6 * mib);
        }
        QCOMPARE(budget.used(), 0U);
    }

    void aBusyBudgetIsFreeAgainAtOnce() {
        MemoryBudget budget(400 * mib);
        for (int round = 0; round < 3; ++round) {
            void* block = budget.allocate(300 * mib);
            std::memset(block, 1, mib);
            budget.deallocate(block, 300 * mib);
            QCOMPARE(budget.used(), 0U);
        }
    }

    void arrayKeepsValuesAndAddresses() {
        MemoryBudget budget(64 * mib);
        {
            ChunkedArray<std::uint64_t> array(budget);
            const std::uint64_t* first = &array.append(0);
            QVERIFY(budget.used() < 1024);
            for (std::uint64_t value = 1; value < 1'200'000; ++value)
                array.append(value);
            QCOMPARE(&array[0], first);
            std::size_t at = 0;
            while (at < array.size() && array[at] == at)
                ++at;
            QCOMPARE(at, array.size());
        }
        QCOMPARE(budget.used(), 0U);
    }

    void storeFindsEveryStateAfterItsTablesSplit() {
        MemoryBudget budget(64 * mib);
        StateStore store(sizeof(StateId), budget);
        constexpr StateId count = 500'000;
        for (StateId state = 0; state < count; ++state)
            store.insert(&state, mixBits(state));
        StateId state = 0;
        while (state < count && store.find(&state, mixBits(state)) == state)
            ++state;
        QCOMPARE(state, count);
        QCOMPARE(store.find(&state, mixBits(state)), noState);
    }

    void storeTellsStatesOfOneHashApart() {
        MemoryBudget budget(mib);
        StateStore store(sizeof(StateId), budget);
        for (const bool fresh : {true, false})
            for (StateId state = 0; state < 200; ++state) {
                const auto entry = store.insert(&state, 7);
                QCOMPARE(entry.id, state);
                QCOMPARE(entry.isNew, fresh);
            }
    }

    void heapPopsTheLeast() {
        MemoryBudget budget(mib);
        Heap<std::uint64_t> heap(budget);
        std::multiset<std::uint64_t> expected;
        for (std::uint64_t turn = 0; turn < 3000 || !expected.empty(); ++turn) {
            if (turn < 3000 && turn % 3 != 2)
                heap.push(*expected.insert(mixBits(turn) % 500));
            else
                QCOMPARE(heap.pop(), expected.extract(expected.begin()).value());
        }
        QVERIFY(heap.empty());
    }
};

SOKOSMITH_TEST(ContainersTest)

} // namespace sokosmith::search

#include "containers_test.moc"
