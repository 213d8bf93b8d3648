#pragma once

#include "app/gui/main_window.h"
#include "tests/widgets/editor/driver.h"

#include <QTest>

namespace sokosmith::test {

struct WholeWindow {
    ui::MainWindow window;
};

/// The window as users get it, shown at the smallest size that it is made for.
class WindowRig : public WholeWindow, public Driver {
public:
    WindowRig() : Driver(window.workspace()) { show({1280, 690}); }
};

} // namespace sokosmith::test
