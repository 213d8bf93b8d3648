#pragma once

#include "core/batch/experiment/experiment.h"
#include "widgets/solver/compare/comparison.h"

namespace sokosmith::ui {

struct ExperimentLevels {
    std::vector<ComparedLevel> levels;
    std::shared_ptr<io::AnswerKey> key = std::make_shared<io::AnswerKey>();
    QString error;
};

/// Those that the experiment names, from their files.
ExperimentLevels readLevelsOf(const io::Experiment& experiment);

/// Where the experiment names no file that the command line could read, `levels` are saved beside
/// it. Returns why that failed, or an empty string.
QString saveExperiment(const QString& path, io::Experiment experiment,
                       const std::vector<ComparedLevel>& levels);

/// The paths of those that come with the program.
QStringList sampleExperiments();

} // namespace sokosmith::ui
