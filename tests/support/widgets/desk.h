#pragma once

#include "tests/support/widgets/driver.h"
#include "tests/support/widgets/test_levels.h"

namespace sokosmith::test {

/// A shown window with these levels open, and the features that solve, play and export them.
struct Desk : BareWindow, Driver {
    explicit Desk(std::initializer_list<const char*> levels, bool liveVerdict = false);

    /// Triggers an action that must be enabled.
    void use(const QString& name) const;
    const Level& level() const { return *workspace.level(); }
    ui::Verdict verdict(int row = 0) const { return document().verdict(document().idAt(row)); }
    void setBoard(const Board& board) const;
    /// Saves what the open export dialog offers, closes it, and reads the file back.
    QByteArray exported() const;
};

} // namespace sokosmith::test
