#pragma once

#include <string>

namespace sokosmith::ui {

class Workspace;

/// Gives each level of the current document the moves that testers have sent for it, as one undo,
/// and shows the outcome. False where the text holds no results.
bool pasteTesterResults(Workspace& workspace, const std::string& text);

} // namespace sokosmith::ui
