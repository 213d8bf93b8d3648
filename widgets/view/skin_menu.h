#pragma once

namespace sokosmith::ui {

class Workspace;

/// Adds View > Skin, and puts on the skin that was last chosen.
void addSkinMenu(Workspace& workspace);

} // namespace sokosmith::ui
