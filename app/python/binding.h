#pragma once

#include <sokosmith/sokosmith.h>

#include <future>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace sokosmith::python {

namespace py = pybind11;
using namespace py::literals;
using State = Puzzle::State;
using Bytes = py::array_t<std::uint8_t, py::array::c_style>;

// In the order in which they must be called, so that each signature can name the types before it.
void bindState(py::module_& module);
void bindPuzzle(py::module_& module);
void bindOracle(py::module_& module);
void bindBoards(py::module_& module);

/// An array of whole numbers of any type, as bytes. It must end in the state's shape.
Bytes bytesLike(const State& state, const py::object& array);
/// Without a last side of 1, so that Sokoban's arrays are plain grids.
std::vector<py::ssize_t> shapeOf(std::array<int, 3> sides);

std::string svgOf(const State& state);

/// Runs `work(stop)` on a thread of its own and without the interpreter's lock. This thread waits,
/// and looks for Ctrl-C.
template <class Work>
auto interruptibly(const Work& work) {
    const std::stop_source source;
    auto result = std::async(std::launch::async, work, source.get_token());
    const auto isDoneSoon = [&] {
        const py::gil_scoped_release unlocked;
        return result.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
    };
    while (!isDoneSoon())
        if (PyErr_CheckSignals() != 0) {
            source.request_stop();
            for (bool isDone = false; !isDone;)
                isDone = isDoneSoon();
            throw py::error_already_set();
        }
    return result.get();
}

} // namespace sokosmith::python
