#pragma once

namespace sokosmith::ui {

class ExportDialog;
class Workspace;
struct ExportSource;

// Each of these fills a dialog with the choices of one kind of export.
void offerLevels(ExportDialog& dialog, const ExportSource& source);
void offerSolutions(ExportDialog& dialog, const ExportSource& source);
void offerPicture(ExportDialog& dialog, const ExportSource& source);
void offerFilm(ExportDialog& dialog, const ExportSource& source);
void offerPage(ExportDialog& dialog, const ExportSource& source);
void offerSheet(ExportDialog& dialog, const ExportSource& source);

/// Adds the Export menu's actions, and the overview of a pack.
void installExport(Workspace& workspace);

} // namespace sokosmith::ui
