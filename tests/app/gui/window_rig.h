#pragma once

#include "app/gui/main_window.h"
#include "tests/support/widgets/driver.h"
#include "widgets/document/player_progress.h"
#include "widgets/play/play_session.h"

#include <QFile>
#include <QSettings>
#include <QTest>

namespace sokosmith::test {

struct WholeWindow : FreshStart {
    ui::MainWindow window;
};

/// The window as users get it, shown at the smallest size that it is made for.
class WindowRig : public WholeWindow, public Driver {
public:
    WindowRig() : Driver(window.workspace()) { show({1280, 690}); }

    ui::PlaySession& session() const { return ui::PlaySession::of(workspace); }
    /// The moves that lead to the position in play; "-" while editing.
    std::string played() const {
        return session().isActive()
                   ? session().timeline().moves().substr(0, session().playhead().step())
                   : "-";
    }
    /// Triggers the actions, whose names are joined by spaces.
    void use(const QString& names) const {
        for (const QString& name : names.split(' '))
            trigger(name);
    }
};

} // namespace sokosmith::test
