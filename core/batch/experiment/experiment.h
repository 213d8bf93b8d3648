#pragma once

#include "core/batch/external/external_solver.h"
#include "core/batch/report/html_report.h"

#include <QString>

namespace sokosmith::io {

/// A comparison that can be made again. docs/formats.md describes its file.
struct Experiment {
    /// One of our searches, or the user's own program.
    struct Entry {
        SolveOptions options;
        /// With a folder, it stands for each submission in that.
        std::optional<ExternalSolver> program;

        std::string name() const;
    };

    ReportHeading heading;
    std::vector<std::string> files;
    std::string levels; ///< As --level takes them; empty for all.
    /// All have the same limits.
    std::vector<Entry> entries;

    /// What the shell would be given. They must not run before the user has seen them.
    std::vector<std::string> commands() const;

    /// Its paths are written relative to `folder`.
    std::string toJson(const QString& folder) const;
};

struct ReadExperiment {
    Experiment experiment;
    Message error;
};

/// The paths in it are relative to `folder`.
ReadExperiment readExperiment(std::string_view bytes, const QString& folder);
ReadExperiment loadExperiment(const QString& path);

/// A run for each entry and submission, with no two names alike. If one of our searches minimizes
/// the cost, so do the programs.
std::vector<Run> runsOf(const std::vector<Experiment::Entry>& entries,
                        const std::shared_ptr<AnswerKey>& key);

} // namespace sokosmith::io
