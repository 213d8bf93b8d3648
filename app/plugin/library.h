#pragma once

#include <memory>

namespace sokosmith::plugin {

/// Keeps the plug-in's code in memory for as long as the result lives. When a call is slow to end,
/// YASC suspends the calling thread and unloads the DLL, under the threads that still search.
std::shared_ptr<void> holdLibrary();

} // namespace sokosmith::plugin
