#pragma once

#include <windows.h>

namespace sokosmith::plugin {

/// The DLL, whatever its file is named.
HMODULE ownModule();

} // namespace sokosmith::plugin
