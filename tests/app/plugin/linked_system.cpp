// Takes the place of app/plugin/windows, and is no part of the host. Linked in, the plug-in has no
// registry and cannot be unloaded; tests/windows tests both.
#include "app/plugin/library.h"
#include "app/plugin/settings.h"

namespace sokosmith::plugin {

Settings loadSettings() {
    return {};
}

std::shared_ptr<void> holdLibrary() {
    return nullptr;
}

} // namespace sokosmith::plugin
