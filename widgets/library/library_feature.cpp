#include "widgets/library/library_feature.h"

#include "widgets/library/job_status.h"
#include "widgets/library/jobs_window.h"
#include "widgets/library/library_window.h"
#include "widgets/library/record_keeper.h"
#include "widgets/shell/side_window.h"

#include <QAction>
#include <QMenu>

namespace sokosmith::ui {
namespace {

/// Moves an action that is the last of its menu up, to follow the one of this name.
void placeAfter(Workspace& workspace, Menu menu, QAction* action, const char* name) {
    const QList<QAction*> actions = workspace.menu(menu).actions();
    if (const auto found = std::ranges::find(actions, QString(name), &QObject::objectName);
        found != actions.end() && found[1] != action)
        workspace.menu(menu).insertAction(found[1], action);
}

} // namespace

void installLibrary(Workspace& workspace) {
    new Library(workspace);
    QAction* library = workspace.addAction(
        Menu::File, {"library", [] { return LibraryWindow::tr("Library…"); },
                     [] { return LibraryWindow::tr("Find a level among all your collections"); },
                     "", Qt::CTRL | Qt::SHIFT | Qt::Key_O});
    placeAfter(workspace, Menu::File, library, "open");
    QObject::connect(library, &QAction::triggered, &workspace,
                     [&workspace] { showWindow<LibraryWindow>(workspace); });
    QAction* jobs = workspace.addAction(
        Menu::Solve,
        {"jobs", [] { return JobsWindow::tr("Jobs…"); },
         [] { return JobsWindow::tr("Solve or optimize many levels in the background"); }, "",
         Qt::CTRL | Qt::Key_J});
    placeAfter(workspace, Menu::Solve, jobs, "solveAll");
    QObject::connect(jobs, &QAction::triggered, &workspace,
                     [&workspace] { showWindow<JobsWindow>(workspace); });
    showJobStatus(workspace);
    keepRecords(workspace);
    workspace.jobs().restore();
}

} // namespace sokosmith::ui
