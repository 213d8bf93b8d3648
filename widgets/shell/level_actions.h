#pragma once

#include "widgets/document/document.h"

namespace sokosmith::ui {

class Workspace;

enum class LevelPlace : std::uint8_t { AfterCurrent, Last };

/// Inserts levels, selects them and goes to the first. Where no document is open that may be
/// changed, they go into a new one.
void addLevels(Workspace& workspace, std::vector<Level> levels, const QString& text,
               LevelPlace place = LevelPlace::AfterCurrent);

/// Whether every selected level is one.
bool areDrafts(const Workspace& workspace);
/// Makes the selected levels drafts or, if all are, takes that mark away.
void toggleDrafts(Workspace& workspace);

} // namespace sokosmith::ui
