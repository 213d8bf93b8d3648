#include "app/python/binding.h"

namespace sokosmith::python {
namespace {

/// An oracle with what pickling needs to make it again.
struct KeptOracle {
    Puzzle puzzle;
    std::string metric;
    double timeLimit;
    std::size_t memoryLimit;
    Puzzle::Oracle oracle{puzzle, metric, timeLimit, memoryLimit};
};

/// Most answers are known already, and those must not wait for a thread to start.
template <class Answer>
std::optional<Answer>
ask(const KeptOracle& self, const State& state,
    std::optional<Answer> (Puzzle::Oracle::*question)(const State&, const std::stop_token&) const) {
    static const std::stop_token noSearch = [] {
        const std::stop_source source;
        source.request_stop();
        return source.get_token();
    }();
    const auto answer = [&](const std::stop_token& stop) {
        return (self.oracle.*question)(state, stop);
    };
    std::optional<Answer> known = answer(noSearch);
    return known ? known : interruptibly(answer);
}

py::object distanceOf(const KeptOracle& self, const State& state) {
    const std::optional<int> distance = ask(self, state, &Puzzle::Oracle::distance);
    return distance == Puzzle::Oracle::dead ? py::cast(HUGE_VAL) : py::cast(distance);
}

py::array_t<double> distancesOf(const KeptOracle& self, const py::object& arrays) {
    const State start = self.puzzle.start();
    const Bytes bytes = bytesLike(start, arrays);
    const std::span all(bytes.data(), static_cast<std::size_t>(bytes.size()));
    const std::vector<std::int32_t> found = interruptibly(
        [&](const std::stop_token& stop) { return self.oracle.distances(all, stop); });
    py::array_t<double> distances(
        std::vector(bytes.shape(), bytes.shape() + bytes.ndim() - shapeOf(start.shape()).size()));
    std::ranges::transform(found, distances.mutable_data(), [](std::int32_t one) -> double {
        return one == Puzzle::Oracle::dead      ? HUGE_VAL
               : one == Puzzle::Oracle::unknown ? std::nan("")
                                                : one;
    });
    return distances;
}

} // namespace

void bindOracle(py::module_& module) {
    py::class_<KeptOracle>(
        module, "Oracle",
        "Exact answers for any position of one level. None means that a search met its limit.")
        .def(py::init([](const Puzzle& puzzle, const std::string& metric, double seconds,
                         std::size_t mib) {
                 return KeptOracle{puzzle, metric, seconds, mib};
             }),
             "puzzle"_a, "metric"_a = "moves", "time_limit"_a = 60, "memory_limit"_a = 0,
             "Counts 'moves' or 'pushes'. The limits, in seconds and MiB, hold for each search.")
        .def("distance", &distanceOf, "state"_a,
             "The length of a shortest solution; math.inf if there is none.")
        .def(
            "is_dead",
            [](const KeptOracle& self, const State& state) {
                return ask(self, state, &Puzzle::Oracle::isDead);
            },
            "state"_a, "Whether no moves solve it.")
        .def(
            "best_moves",
            [](const KeptOracle& self, const State& state) {
                return ask(self, state, &Puzzle::Oracle::bestMoves);
            },
            "state"_a,
            "The letters that start a shortest solution or, where pushes count, a shortest walk to "
            "a best push.")
        .def("distances", &distancesOf, "arrays"_a,
             "For stacked State.array: an array of floats, with inf for dead and nan at a limit.")
        .def(
            "table",
            [](const KeptOracle& self) {
                return interruptibly(
                    [&](const std::stop_token& stop) { return self.oracle.table(stop); });
            },
            "Works out every reachable position now. False if they are too many.")
        .def("__reduce__", [](const KeptOracle& self) {
            return py::make_tuple(
                py::type::of<KeptOracle>(),
                py::make_tuple(self.puzzle, self.metric, self.timeLimit, self.memoryLimit));
        });
}

} // namespace sokosmith::python
