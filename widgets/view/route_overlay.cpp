#include "core/design/deeds.h"
#include "widgets/board/board_view.h"
#include "widgets/shell/workspace.h"
#include "widgets/view/searched_overlays.h"

#include <QAction>

namespace sokosmith::ui {
namespace {

Overlay routesOf(const Workspace& workspace) {
    const BoardView& view = workspace.boardView();
    const Level* level = workspace.level();
    if (!level || view.showsPosition())
        return {};
    const Verdict verdict = workspace.document()->verdict(workspace.levelId());
    const auto deeds = design::deedsOf(level->board, verdict.solution, enoughForGuiThread());
    if (!deeds)
        return {};
    const auto startsOnSelected = [&](const design::Deeds::Route& route) {
        return route.front() == view.selectedCell();
    };
    const bool isOneSelected = std::ranges::any_of(deeds->routes, startsOnSelected);
    constexpr std::array tones{Tone::Special, Tone::Info, Tone::Warning, Tone::Good, Tone::Danger};
    Overlay overlay;
    for (const design::Deeds::Route& route : deeds->routes)
        if (!isOneSelected || startsOnSelected(route))
            overlay.paths.push_back({route, tones[overlay.paths.size() % tones.size()]});
    return overlay;
}

} // namespace

void addRoutes(Workspace& workspace, const QAction& action) {
    BoardView& view = workspace.boardView();
    const auto refresh = [&] {
        if (action.isChecked())
            view.setOverlay("routes", routesOf(workspace));
        else
            view.removeOverlay("routes");
    };
    QObject::connect(&action, &QAction::toggled, &workspace, refresh);
    QObject::connect(&workspace, &Workspace::verdictChanged, &workspace, refresh);
    QObject::connect(&view, &BoardView::shownBoardChanged, &workspace, refresh);
    QObject::connect(&view, &BoardView::selectedCellChanged, &workspace, refresh);
}

} // namespace sokosmith::ui
