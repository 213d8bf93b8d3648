#include "tests/windows/loaded_plugin.h"

#include "tests/app/plugin/host.h"

#include <bit>
#include <stdexcept>
#include <utility>
#include <windows.h>

namespace sokosmith::test {
namespace {

HMODULE library = nullptr;
PluginFunctions loaded{};

template <class Function>
void lookUp(Function& function, const char* name) {
    function = std::bit_cast<Function>(GetProcAddress(library, name));
    if (function == nullptr)
        throw std::runtime_error(std::string("the DLL lacks ") + name);
}

} // namespace

const PluginFunctions& pluginFunctions() {
    if (library != nullptr)
        return loaded;
    library = LoadLibraryA(SOKOSMITH_DLL);
    if (library == nullptr)
        throw std::runtime_error("cannot load " SOKOSMITH_DLL);
    lookUp(loaded.solve, "SolveEx");
    lookUp(loaded.optimize, "Optimize");
    lookUp(loaded.supports, "IsSupportedOptimization");
    lookUp(loaded.name, "GetPluginName");
    lookUp(loaded.constraints, "GetConstraints");
    lookUp(loaded.terminate, "Terminate");
    return loaded;
}

bool unloadPlugin() {
    return FreeLibrary(std::exchange(library, nullptr)) &&
           GetModuleHandleA(SOKOSMITH_DLL) == nullptr;
}

} // namespace sokosmith::test
