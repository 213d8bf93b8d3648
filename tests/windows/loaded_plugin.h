#pragma once

namespace sokosmith::test {

/// Until pluginFunctions() is next called. False where the DLL stays in memory.
bool unloadPlugin();

} // namespace sokosmith::test
