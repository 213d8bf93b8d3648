#pragma once

namespace sokosmith::ui {

class Workspace;

/// Gives the open levels their verdicts from the Records, and gives the Records what is found or
/// opened.
void keepRecords(Workspace& workspace);

} // namespace sokosmith::ui
