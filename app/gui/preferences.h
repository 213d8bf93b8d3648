#pragma once

#include <QDialog>

class QFormLayout;

namespace sokosmith::ui {

class Workspace;

/// All that the window remembers, in one place. Each change holds at once, as it does in a menu.
class Preferences : public QDialog {
    Q_OBJECT

public:
    explicit Preferences(Workspace& workspace);

    /// Whether a start with no files brings back the collections that were open.
    static bool reopensTabs();

private:
    void addLanguages();
    /// A box that stands for a checkable action.
    QWidget* boxFor(QAction* action);

    Workspace& workspace_;
    QFormLayout* form_;
};

} // namespace sokosmith::ui
