#pragma once

#include "core/batch/json.h"

namespace sokosmith::ui {

/// For each language, by its code as HTML has it: its `name`, and the page's `words` by their keys.
io::Json pageLanguages();
/// The code of the current language.
std::string pageLanguage();

} // namespace sokosmith::ui
