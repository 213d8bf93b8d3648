#include "app/python/binding.h"

namespace sokosmith::python {
namespace {

Bytes arrayOf(const State& state) {
    Bytes array(shapeOf(state.shape()));
    state.writeArray({array.mutable_data(), static_cast<std::size_t>(array.size())});
    return array;
}

State stateFrom(const Puzzle& puzzle, const py::object& array) {
    const Bytes bytes = bytesLike(puzzle.start(), array);
    return {puzzle, {bytes.data(), static_cast<std::size_t>(bytes.size())}};
}

py::dict piecesOf(const State& state) {
    py::dict pieces;
    for (const auto& [cell, symbol] : state.pieces())
        pieces[py::cast(cell)] = symbol;
    return pieces;
}

} // namespace

std::vector<py::ssize_t> shapeOf(std::array<int, 3> sides) {
    return {sides.begin(), sides.end() - (sides[2] == 1 ? 1 : 0)};
}

Bytes bytesLike(const State& state, const py::object& array) {
    const py::array given(array);
    const std::vector<py::ssize_t> shape = shapeOf(state.shape());
    if (given.ndim() < std::ssize(shape) ||
        !std::equal(shape.begin(), shape.end(), given.shape() + given.ndim() - shape.size()))
        throw py::value_error(py::str("the array has the shape {}, but the level's is {}")
                                  .format(given.attr("shape"), py::tuple(py::cast(shape))));
    Bytes bytes(given.attr("astype")("uint8", "copy"_a = false));
    if (!py::isinstance<py::array_t<std::uint8_t>>(given) &&
        !given.attr("__eq__")(bytes).attr("all")().cast<bool>())
        throw py::value_error("the array has values that no position has");
    return bytes;
}

std::string svgOf(const State& state) {
    return py::module_::import("sokosmith.drawing")
        .attr("svg")(arrayOf(state), piecesOf(state))
        .cast<std::string>();
}

void bindState(py::module_& module) {
    py::class_<State>(module, "State", "A position of a level. It is immutable and hashable.")
        .def(py::init(&stateFrom), "puzzle"_a, "array"_a,
             "The position of the level that an array shows.")
        .def_property_readonly(
            "puzzle", [](const State& self) { return self.puzzle(); }, "Its level.")
        .def_property_readonly("board", &State::board, "The position as text.")
        .def_property_readonly("array", &arrayOf, "The position as a new array of uint8.")
        .def_property_readonly("player", &State::player, "The player's (row, column).")
        .def_property_readonly("pieces", &piecesOf,
                               "Each box's or atom's cell, with the atom's symbol.")
        .def_property_readonly("placed", &State::placed, "The boxes on goals, or the bonds made.")
        .def_property_readonly("solved", &State::isSolved, "Whether the level is solved.")
        .def_property_readonly(
            "deadlocked", &State::isDeadlocked,
            "Whether a quick test proves it dead. An Oracle finds every dead position.")
        .def_property_readonly("legal_moves", &State::legalMoves, "Some of the letters 'dlru'.")
        .def("step", &State::step, "moves"_a,
             "The position after moves in any notation. An illegal one raises ValueError.")
        .def("__eq__", &State::operator==, py::is_operator())
        .def("__hash__", &State::hash)
        .def("__str__", &State::board)
        .def("__repr__", [](const State& self) { return "<State\n" + self.board() + ">"; })
        .def("_repr_svg_", &svgOf)
        .def("__reduce__", [](const State& self) {
            return py::make_tuple(py::type::of<State>(),
                                  py::make_tuple(self.puzzle(), arrayOf(self)));
        });
}

} // namespace sokosmith::python
