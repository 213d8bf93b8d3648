#include "widgets/export/exports.h"

#include "widgets/export/export_dialog.h"
#include "widgets/export/picture.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QFileInfo>
#include <QMainWindow>

namespace sokosmith::ui {
namespace {

ExportSource currentExportSource(const Workspace& workspace) {
    const Document& document = *workspace.document();
    const int row = document.rowOf(workspace.levelId());
    Collection collection = document.collection();
    std::vector<std::string> found;
    found.reserve(document.levelCount());
    for (int level = 0; level < document.levelCount(); ++level)
        found.push_back(document.verdict(document.idAt(level)).solution);
    const QString name = document.path().isEmpty() ? document.displayName()
                                                   : QFileInfo(document.path()).completeBaseName();
    return {std::make_shared<Collection>(std::move(collection)), std::move(found), row, name,
            document.titleAt(row)};
}

void addExport(Workspace& workspace, const ActionSpec& spec, const Text& title,
               void (*offer)(ExportDialog&, const ExportSource&)) {
    QAction* action = workspace.addAction(Menu::Export, spec);
    QObject::connect(action, &QAction::triggered, &workspace, [&workspace, title, offer] {
        auto* dialog = new ExportDialog(title(), &workspace.window());
        offer(*dialog, currentExportSource(workspace));
        QObject::connect(dialog, &ExportDialog::saved, &workspace,
                         [&workspace](const QString& path) {
                             workspace.showMessage(ExportDialog::tr("Exported to %1").arg(path));
                         });
        dialog->open();
    });
    const auto enable = [&workspace, action] { action->setEnabled(workspace.level()); };
    QObject::connect(&workspace, &Workspace::currentLevelChanged, action, enable);
    enable();
}

} // namespace

Level ExportSource::solvedLevel(int at) const {
    Level level = collection->levels[at];
    if (!found[at].empty() && !workingSolution(level))
        level.solutions.push_back({{}, found[at], {}});
    return level;
}

void installExport(Workspace& workspace) {
    addExport(
        workspace,
        {"exportLevels", [] { return ExportDialog::tr("&Levels…"); },
         [] { return ExportDialog::tr("Write this level or all of them in any format"); }, "export",
         QKeySequence("Ctrl+E")},
        [] { return ExportDialog::tr("Export Levels"); }, offerLevels);
    addExport(
        workspace,
        {"exportSolutions", [] { return ExportDialog::tr("&Solutions…"); },
         [] { return ExportDialog::tr("Write or copy solutions in any notation"); }},
        [] { return ExportDialog::tr("Export Solutions"); }, offerSolutions);
    addExport(
        workspace,
        {"exportPicture", [] { return ExportDialog::tr("&Picture…"); },
         [] { return ExportDialog::tr("Save this level as PNG, SVG or PDF"); }, "image",
         QKeySequence("Ctrl+Shift+E")},
        [] { return ExportDialog::tr("Export Picture"); }, offerPicture);
    addExport(
        workspace,
        {"exportFilm", [] { return ExportDialog::tr("&Animation or Storyboard…"); },
         [] {
             return ExportDialog::tr(
                 "Show this level's solution as a GIF, or in a row of pictures");
         }},
        [] { return ExportDialog::tr("Export Animation or Storyboard"); }, offerFilm);
    addExport(
        workspace,
        {"exportPage", [] { return ExportDialog::tr("Playable &Web Page…"); },
         [] {
             return ExportDialog::tr(
                 "One file that plays these levels in any browser, to send to a friend");
         }},
        [] { return ExportDialog::tr("Export Playable Web Page"); }, offerPage);
    addExport(
        workspace,
        {"exportSheet", [] { return ExportDialog::tr("Printable S&heet…"); },
         [] { return ExportDialog::tr("Lay out the whole collection on the pages of a PDF"); },
         "print", QKeySequence::Print},
        [] { return ExportDialog::tr("Export Printable Sheet"); }, offerSheet);
}

} // namespace sokosmith::ui
