#pragma once

namespace sokosmith::ui {

class Workspace;

/// Gives the workspace its Importer, through which opening, pasting and dropping take in pictures
/// and other people's notations.
void installImport(Workspace& workspace);

} // namespace sokosmith::ui
