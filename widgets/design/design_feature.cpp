#include "widgets/design/design_feature.h"

#include "widgets/design/design_panel.h"
#include "widgets/design/generator_panel.h"
#include "widgets/design/level_analysis.h"
#include "widgets/design/take_back.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {

void installDesign(Workspace& workspace) {
    auto* panel = new DesignPanel(workspace);
    workspace.addSeparator(Menu::Design);
    auto* analysis = new LevelAnalysis(workspace, *panel);
    workspace.addSeparator(Menu::Design);
    auto* generator = new GeneratorPanel(workspace);
    QObject::connect(analysis, &LevelAnalysis::evolvingWanted, generator, &GeneratorPanel::evolve);
    offerTakingBack(workspace);
}

} // namespace sokosmith::ui
