#pragma once

#include "widgets/shell/workspace.h"

#include <QMainWindow>

namespace sokosmith::ui {

/// Brings up the workspace's one window of this kind, which is made on first use.
template <class Window>
Window& showWindow(Workspace& workspace) {
    auto* window = workspace.window().findChild<Window*>();
    if (!window)
        window = new Window(workspace);
    window->show();
    window->raise();
    window->activateWindow();
    return *window;
}

} // namespace sokosmith::ui
