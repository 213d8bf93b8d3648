#include "app/gui/features.h"

#include "widgets/collection/panels.h"
#include "widgets/design/design_feature.h"
#include "widgets/document/store.h"
#include "widgets/edit/editor.h"
#include "widgets/export/exports.h"
#include "widgets/history/history_panel.h"
#include "widgets/import/importing.h"
#include "widgets/lab/lab_window.h"
#include "widgets/library/library_feature.h"
#include "widgets/play/playing.h"
#include "widgets/solver/compare/compare_window.h"
#include "widgets/solver/solving.h"
#include "widgets/view/view_menu.h"

namespace sokosmith::ui {

// The order is that of the menus, the toolbar and the docks' tabs.
void installFeatures(Workspace& workspace) {
    installEditor(workspace);
    installViewMenu(workspace);
    installCollectionPanel(workspace);
    installDetailsPanel(workspace);
    installHistory(workspace, Store::pathOf("history.sqlite"));
    installProblemsPanel(workspace);
    installPieceCount(workspace);
    installDesign(workspace);
    installSolver(workspace);
    installVerdict(workspace);
    installLibrary(workspace);
    installCompare(workspace);
    installLab(workspace);
    installPlay(workspace);
    installImport(workspace);
    installExport(workspace);
}

} // namespace sokosmith::ui
