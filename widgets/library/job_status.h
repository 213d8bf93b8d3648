#pragma once

namespace sokosmith::ui {

class Workspace;

/// Shows the running job in the status bar, and a notice when one ends or its results cannot be
/// kept.
void showJobStatus(Workspace& workspace);

} // namespace sokosmith::ui
