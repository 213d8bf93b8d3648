#pragma once

#include "widgets/common/theme.h"
#include "widgets/solver/compare/experiment_files.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace sokosmith::ui {

class RunList;
class Workspace;

/// Chooses what to compare: some levels, and some runs that share their limits. It keeps them over
/// a restart, and opens and saves them as an experiment.
class ComparisonSetup : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonSetup(Workspace& workspace);

    /// It names the current document's file only where that holds the levels as they now are.
    io::Experiment experiment() const;
    ExperimentLevels levels() const;
    RunList& runs() const { return *runs_; }

    /// Asks before it takes one that holds commands.
    void open(const QString& path);
    void save(const QString& path);

signals:
    void told(const QString& text, sokosmith::ui::Tone tone);

private:
    QWidget* makeExperimentButton();
    void take(const io::Experiment& experiment);
    void followLevels();
    void restore();
    void keep() const;
    std::string chosenRange() const;

    Workspace& workspace_;
    io::Experiment opened_; ///< Its heading and its levels count; the runs are in the list.
    RunList* runs_;
    QComboBox* scope_;
    QSpinBox* first_;
    QSpinBox* last_;
};

} // namespace sokosmith::ui
