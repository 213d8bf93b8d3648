#pragma once

class QAction;

/// The overlays that need more than a look at the board. Each shows while its action is checked.
namespace sokosmith::ui {

class Workspace;

/// Rings the few pieces that make a position dead, and names the kind of deadlock.
void addDeadlockRings(Workspace& workspace, const QAction& action);
/// Marks each push of the selected piece as safe, fatal or unknown.
void addPushSafety(Workspace& workspace, const QAction& action);
/// Draws where the best known solution takes each piece, or the selected one.
void addRoutes(Workspace& workspace, const QAction& action);

} // namespace sokosmith::ui
