#pragma once

#include "tests/app/plugin/host.h"

#include <windows.h>

namespace sokosmith::test {

enum class Role { Solver, Optimizer };

/// One of YASC's two places for a plug-in. Each loads the DLL for itself.
class PluginSlot {
public:
    /// Throws where YASC would refuse the DLL.
    explicit PluginSlot(Role role);
    PluginSlot(const PluginSlot&) = delete;
    PluginSlot& operator=(const PluginSlot&) = delete;
    ~PluginSlot() { FreeLibrary(library_); }

    PluginFunctions functions{};
    yasc::ShowWindow* showAbout = nullptr;
    yasc::ShowWindow* configure = nullptr;

private:
    template <class Function>
    bool find(Function*& function, const char* name);

    HMODULE library_;
};

/// The solver's slot. It fills both where they are empty, as pluginFunctions() does.
const PluginSlot& loadedPlugin();

/// Empties both slots. False where the DLL stays in memory.
bool unloadPlugin();

} // namespace sokosmith::test
