#include "app/python/binding.h"

PYBIND11_MODULE(_core, module) {
    using namespace sokosmith::python;
    module.doc() = "The compiled part of sokosmith.";
    module.attr("__version__") = SOKOSMITH_VERSION;
    py::register_exception<sokosmith::ReadError>(module, "ReadError", PyExc_ValueError);
    bindState(module);
    bindPuzzle(module);
    bindOracle(module);
    bindBoards(module);
}
