#pragma once

#include <QDialog>

namespace sokosmith::ui {

class AuditPage;
class LabSession;
class OptionsForm;
class RivalsPage;
class Workspace;

/// Shows a textbook search step by step on the current level, beside the main window.
class LabWindow : public QDialog {
    Q_OBJECT

public:
    explicit LabWindow(Workspace& workspace);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeViewTools();
    void restart();

    Workspace& workspace_;
    LabSession* session_;
    OptionsForm* form_;
    RivalsPage* rivals_;
    AuditPage* audit_;
    bool isOpen_ = false; ///< Unlike isVisible(), right within showEvent() and hideEvent().
};

/// Adds the lab to the Solve menu.
void installLab(Workspace& workspace);

} // namespace sokosmith::ui
