#pragma once

namespace sokosmith::ui {

class Workspace;

/// Shows a button beside the verdict once edits have made a solvable level unsolvable. It undoes
/// them.
void offerTakingBack(Workspace& workspace);

} // namespace sokosmith::ui
