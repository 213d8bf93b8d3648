#include "tests/windows/loaded_plugin.h"

#include <bit>
#include <optional>
#include <stdexcept>

namespace sokosmith::test {
namespace {

std::optional<PluginSlot> solver;
std::optional<PluginSlot> optimizer;

} // namespace

template <class Function>
bool PluginSlot::find(Function*& function, const char* name) {
    function = std::bit_cast<Function*>(GetProcAddress(library_, name));
    return function != nullptr;
}

PluginSlot::PluginSlot(Role role) : library_(LoadLibraryA(SOKOSMITH_DLL)) {
    if (library_ == nullptr)
        throw std::runtime_error("cannot load " SOKOSMITH_DLL);
    const bool hasBasics = find(showAbout, "ShowAbout") && find(configure, "Configure") &&
                           find(functions.constraints, "GetConstraints") &&
                           find(functions.name, "GetPluginName");
    const bool solves = find(functions.solve, "SolveEx");
    const bool optimizes =
        find(functions.optimize, "Optimize") && find(functions.supports, "IsSupportedOptimization");
    find(functions.terminate, "Terminate");
    if (!hasBasics || !(role == Role::Solver ? solves : optimizes)) {
        FreeLibrary(library_);
        throw std::runtime_error("YASC would refuse " SOKOSMITH_DLL ", which lacks a function");
    }
}

const PluginSlot& loadedPlugin() {
    if (!solver) {
        optimizer.emplace(Role::Optimizer);
        solver.emplace(Role::Solver);
    }
    return *solver;
}

const PluginFunctions& pluginFunctions() {
    return loadedPlugin().functions;
}

bool unloadPlugin() {
    solver.reset();
    optimizer.reset();
    return GetModuleHandleA(SOKOSMITH_DLL) == nullptr;
}

} // namespace sokosmith::test
