#pragma once

#include "app/plugin/settings.h"

namespace sokosmith::plugin {

/// To where loadSettings() reads them. False where Windows refuses.
bool saveSettings(const Settings& settings);

} // namespace sokosmith::plugin
