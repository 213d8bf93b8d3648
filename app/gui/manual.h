#pragma once

#include <QDialog>

class QTextBrowser;

namespace sokosmith::ui {

class Workspace;

/// The pages of docs/, which are built into the program.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(Workspace& workspace);

    /// "solving.md#playing"
    void showPage(const QString& address);

private:
    QTextBrowser* page_;
};

/// Adds F1, which opens the manual at the page for the part of the window that is in use.
void installManual(Workspace& workspace);

} // namespace sokosmith::ui
