#pragma once

namespace sokosmith::ui {

class Workspace;

/// Adds the Library and Jobs windows, keeps verdicts over a restart, and takes up unfinished jobs.
void installLibrary(Workspace& workspace);

} // namespace sokosmith::ui
