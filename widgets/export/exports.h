#pragma once

#include "core/game/level.h"

#include <QString>

#include <memory>

namespace sokosmith::ui {

class ExportDialog;
class Workspace;

/// A copy of the current document, which later edits leave alone.
struct ExportSource {
    std::shared_ptr<const Collection> collection;
    std::vector<std::string> found; ///< For each level, the solution of its verdict, if any.
    int row = 0;                    ///< Of the current level.
    QString collectionName;
    QString levelName;

    /// The level on that row, with the verdict's solution where it has no working one of its own.
    Level solvedLevel(int at) const;
};

// Each of these fills a dialog with the choices of one kind of export.
void offerLevels(ExportDialog& dialog, const ExportSource& source);
void offerSolutions(ExportDialog& dialog, const ExportSource& source);
void offerPicture(ExportDialog& dialog, const ExportSource& source);
void offerFilm(ExportDialog& dialog, const ExportSource& source);
void offerPage(ExportDialog& dialog, const ExportSource& source);
void offerSheet(ExportDialog& dialog, const ExportSource& source);

/// Adds the Export menu's actions.
void installExport(Workspace& workspace);

} // namespace sokosmith::ui
