#pragma once

#include <QString>

namespace sokosmith::ui {

class Workspace;

/// Keeps each level's versions in the file at `path`, and lists them in a panel.
void installHistory(Workspace& workspace, const QString& path);

} // namespace sokosmith::ui
