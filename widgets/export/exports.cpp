#include "widgets/export/exports.h"

#include "widgets/export/export_dialog.h"
#include "widgets/export/export_source.h"
#include "widgets/export/pack/overview_window.h"
#include "widgets/export/pack/tester_results.h"
#include "widgets/shell/side_window.h"

#include <QAction>
#include <QMainWindow>

namespace sokosmith::ui {
namespace {

void addExport(Workspace& workspace, const ActionSpec& spec, const Text& title,
               void (*offer)(ExportDialog&, const ExportSource&)) {
    QAction* action = workspace.addAction(Menu::Export, spec);
    QObject::connect(action, &QAction::triggered, &workspace, [&workspace, title, offer] {
        auto* dialog = new ExportDialog(title(), &workspace.window());
        dialog->protect(workspace.document()->path());
        offer(*dialog, ExportSource(workspace));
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

void addOverview(Workspace& workspace) {
    QAction* action = workspace.addAction(
        Menu::Level, {"packOverview",
                      [] { return OverviewWindow::tr("Pack &Overview…"); },
                      [] {
                          return OverviewWindow::tr(
                              "See all levels at once, check them, and read your testers' results");
                      },
                      {},
                      Qt::CTRL | Qt::SHIFT | Qt::Key_K});
    QObject::connect(action, &QAction::triggered, &workspace,
                     [&workspace] { showWindow<OverviewWindow>(workspace); });
    workspace.setResultsTaker(
        [&workspace](const std::string& text) { return pasteTesterResults(workspace, text); });
}

} // namespace

void installExport(Workspace& workspace) {
    addOverview(workspace);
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
