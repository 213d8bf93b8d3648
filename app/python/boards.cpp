#include "app/python/binding.h"

namespace sokosmith::python {
namespace {

using Numbers = py::array_t<std::int64_t, py::array::c_style>;

/// Many positions of one game that step together, so that Python's loop is not run for each.
class Boards {
public:
    explicit Boards(const std::vector<State>& starts, int count)
        : starts_(starts), states_(count, starts.at(0)) {
        for (const State& start : starts)
            std::ranges::transform(sides_, start.shape(), sides_.begin(),
                                   [](int a, int b) { return std::max(a, b); });
    }

    py::tuple saved() const { return py::make_tuple(starts_, states_); }
    static Boards restored(const py::tuple& saved) {
        Boards boards(saved[0].cast<std::vector<State>>(), 0);
        boards.states_ = saved[1].cast<std::vector<State>>();
        return boards;
    }

    State state(std::size_t board) const { return states_.at(board); }

    void restart(const Numbers& boards, const Numbers& levels) {
        for (py::ssize_t at = 0; at < boards.size(); ++at)
            states_.at(boards.at(at)) = starts_.at(levels.at(at));
    }

    /// For each board: whether it moved, whether it pushed, the change in what is placed, and
    /// whether it is solved.
    py::array_t<std::int8_t> step(const Numbers& actions) {
        py::array_t<std::int8_t> outcomes({py::ssize_t{4}, std::ssize(states_)});
        auto out = outcomes.mutable_unchecked<2>();
        for (py::ssize_t at = 0; at < std::ssize(states_); ++at) {
            State& state = states_[at];
            // gym-sokoban's: nothing, four that may push, and four that only walk.
            const std::int64_t action = actions.at(at);
            const char move = std::string_view("-udlrudlr").at(action);
            const bool facesBox = action > 0 && state.facesBox(move);
            std::optional<State> next =
                action == 0 || (action > 4 && facesBox) ? std::nullopt : state.tryStep(move);
            out(0, at) = next ? 1 : 0;
            out(1, at) = next && facesBox ? 1 : 0;
            const bool mayPlace = next && (facesBox || sides_[2] > 1);
            out(2, at) = static_cast<std::int8_t>(
                mayPlace ? std::clamp(next->placed() - state.placed(), -1, 1) : 0);
            if (next)
                state = std::move(*next);
            out(3, at) = state.isSolved() ? 1 : 0;
        }
        return outcomes;
    }

    /// A smaller level has wall below it and to its right.
    Bytes arrays() const {
        std::vector<py::ssize_t> shape = shapeOf(sides_);
        shape.insert(shape.begin(), std::ssize(states_));
        Bytes all(shape);
        const auto width = static_cast<std::size_t>(sides_[1]) * sides_[2];
        std::span out(all.mutable_data(), width * sides_[0]);
        for (const State& state : states_) {
            if (const auto [rows, columns, depth] = state.shape();
                rows == sides_[0] && columns == sides_[1]) {
                state.writeArray(out);
            } else {
                const std::vector<std::uint8_t> own = state.array();
                const std::size_t length = own.size() / rows;
                std::ranges::fill(out, 0);
                for (int row = 0; row < rows; ++row)
                    std::copy_n(&own[row * length], length, &out[row * width]);
            }
            out = {out.data() + out.size(), out.size()};
        }
        return all;
    }

private:
    std::vector<State> starts_;
    std::vector<State> states_;
    std::array<int, 3> sides_{};
};

} // namespace

void bindBoards(py::module_& module) {
    py::class_<Boards>(module, "Boards", "The inner loop of sokosmith.Episodes.")
        .def(py::init<const std::vector<State>&, int>())
        .def("state", &Boards::state)
        .def("restart", &Boards::restart)
        .def("step", &Boards::step)
        .def("arrays", &Boards::arrays)
        .def(py::pickle([](const Boards& self) { return self.saved(); }, &Boards::restored));
}

} // namespace sokosmith::python
