#pragma once

#include "core/solve/recording.h"

namespace sokosmith::ui {

inline constexpr int maxStepsOnPage = 1000;

/// One HTML file that steps through the start of a recording, which must have a node.
std::string recordingPage(const Recording& recording, std::optional<std::int64_t> shortest);

} // namespace sokosmith::ui
