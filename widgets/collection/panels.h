#pragma once

namespace sokosmith::ui {

class Workspace;

/// The list of levels, and the Level menu.
void installCollectionPanel(Workspace& workspace);
/// Titles, authors and notes of the level and its collection.
void installDetailsPanel(Workspace& workspace);
/// What is wrong with the level as drawn. It shows only while there is something.
void installProblemsPanel(Workspace& workspace);
/// The boxes and goals, or the atoms, in the status bar.
void installPieceCount(Workspace& workspace);

} // namespace sokosmith::ui
