#pragma once

#include "widgets/solver/compare/comparison.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace sokosmith::ui {

class OptionsForm;
class Workspace;

/// Chooses what to compare: some configurations, which share their limits, and some levels.
class ComparisonSetup : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonSetup(Workspace& workspace);

    const std::vector<Configuration>& configurations() const { return configurations_; }
    void setConfigurations(std::vector<Configuration> configurations);
    /// From the current document.
    std::vector<ComparedLevel> levels() const;

private:
    QLayout* makeListButtons();
    QWidget* makeProgramForm();
    void showChosen(int row);
    void followWorkspace();
    void list(int chosen);
    void takeEdit();

    Workspace& workspace_;
    std::optional<Game> game_;
    std::vector<Configuration> configurations_;
    QListWidget* list_;
    OptionsForm* form_;
    QWidget* programForm_ = nullptr;
    QLineEdit* programName_ = nullptr;
    QLineEdit* command_ = nullptr;
    QComboBox* scope_;
    QSpinBox* first_;
    QSpinBox* last_;
};

} // namespace sokosmith::ui
