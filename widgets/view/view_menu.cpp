#include "widgets/view/view_menu.h"

#include "core/game/board.h"
#include "widgets/board/board_view.h"
#include "widgets/board/level_overlays.h"
#include "widgets/common/appearance.h"
#include "widgets/shell/action_set.h"
#include "widgets/shell/workspace.h"
#include "widgets/view/searched_overlays.h"
#include "widgets/view/skin_menu.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

class ViewMenu : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ViewMenu)

public:
    explicit ViewMenu(Workspace& workspace)
        : QObject(&workspace), workspace_(workspace), view_(workspace.boardView()) {
        workspace.addSeparator(Menu::View);
        addZoom();
        workspace.addSeparator(Menu::View);
        addOverlays();
        addSkinMenu(workspace);
        addCoordinates();
        connect(&view_, &BoardView::shownBoardChanged, this, &ViewMenu::refresh);
        connect(&view_, &BoardView::selectedCellChanged, this, &ViewMenu::refresh);
        inEachLanguage(this, [this] { refresh(); });
    }

private:
    void addZoom() {
        ActionSet actions(workspace_, Menu::View, *this);
        QAction* in = actions.add({"zoomIn", TR("Zoom &In"), TR("Make the cells larger"), "zoom-in",
                                   QKeySequence::ZoomIn},
                                  [this] { view_.zoomBy(1.25); });
        in->setShortcuts({in->shortcut(), Qt::CTRL | Qt::Key_Equal});
        actions.add({"zoomOut", TR("Zoom &Out"), TR("Make the cells smaller"), "zoom-out",
                     QKeySequence::ZoomOut},
                    [this] { view_.zoomBy(0.8); });
        actions.add({"fit", TR("&Fit to Window"), TR("Show the whole board"), "fit",
                     Qt::CTRL | Qt::Key_0, true},
                    [this] { view_.fit(); });
    }

    void addOverlays() {
        auto* button = new QToolButton;
        keepText(button, "text", TR("Overlays"));
        keepText(button, "toolTip", TR("Choose what is marked on the board"));
        button->setIcon(icon("layers"));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setMenu(&workspace_.menu(Menu::Overlays));
        workspace_.menu(Menu::View).addMenu(button->menu());
        workspace_.toolBar().addWidget(button);
        workspace_.toolBar().addSeparator();

        auto* rules = new QActionGroup(this);
        rules->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
        rules->addAction(add(OverlayKind::DeadCells, true,
                             {"deadCells",
                              TR("Taboo Cells: All Dead Cells"),
                              TR("Stripes where a lone box can reach no goal"),
                              {},
                              Qt::ALT | Qt::Key_1}));
        rules->addAction(add(OverlayKind::CornerCells, false,
                             {"cornerCells",
                              TR("Taboo Cells: Corner Rule"),
                              TR("Stripes in corners and along the walls between them"),
                              {},
                              Qt::ALT | Qt::Key_2}));
        const QAction* stuck = add(OverlayKind::StuckPieces, true,
                                   {"stuckPieces",
                                    TR("Stuck Boxes and Atoms"),
                                    TR("Mark what is frozen, deadlocked or stuck for good"),
                                    {},
                                    Qt::ALT | Qt::Key_3});
        add(OverlayKind::Access, false,
            {"accessArea",
             TR("Access Area"),
             TR("Dots where the player can walk"),
             {},
             Qt::ALT | Qt::Key_4});
        const QAction* selected =
            add(OverlayKind::Selected, true,
                {"selectedPiece",
                 TR("Selected Piece"),
                 TR("Which pushes of the selected piece are safe, and where it can go"),
                 {},
                 Qt::ALT | Qt::Key_5});
        add(OverlayKind::PushDistance, false,
            {"pushDistance",
             TR("Push Distance"),
             TR("The pushes from each cell to the nearest goal"),
             {},
             Qt::ALT | Qt::Key_6});
        addDeadlockRings(workspace_, *stuck);
        addPushSafety(workspace_, *selected);
        addRoutes(
            workspace_,
            *addSwitch(false,
                       {"routes",
                        TR("Routes"),
                        TR("Where the best known solution takes each piece, or the selected one"),
                        {},
                        Qt::ALT | Qt::Key_7}));
    }

    QAction* add(OverlayKind kind, bool onAtFirst, const ActionSpec& spec) {
        return switches_.emplace_back(kind, addSwitch(onAtFirst, spec)).second;
    }

    QAction* addSwitch(bool onAtFirst, const ActionSpec& spec) {
        QAction* action =
            workspace_.addSwitch(Menu::Overlays, spec, "overlays/" + spec.name, onAtFirst);
        connect(action, &QAction::toggled, this, [this] { refresh(); });
        return action;
    }

    void addCoordinates() {
        auto* label = new QLabel;
        keepText(label, "toolTip", TR("The row and column under the mouse, from 0"));
        workspace_.addStatusWidget(label);
        connect(&workspace_, &Workspace::currentLevelChanged, label, &QLabel::clear);
        connect(&view_, &BoardView::hovered, label, [this, label](Cell cell) {
            const bool onBoard = wholeArea(view_.shownBoard()).contains(cell);
            label->setText(onBoard ? QString::fromStdString(toString(cell)) : QString());
        });
    }

    void refresh() {
        for (const auto& [kind, action] : switches_) {
            // In play, picking up a box shows where it can go.
            const bool isTwice = kind == OverlayKind::Selected && view_.showsPosition() &&
                                 traitsOf(view_.shownBoard()).hasPushes;
            if (action->isChecked() && !isTwice &&
                (!view_.isPulling() || kind == OverlayKind::Access))
                view_.setOverlay(action->objectName(),
                                 levelOverlay(kind, view_.shownBoard(), view_.selectedCell()));
            else
                view_.removeOverlay(action->objectName());
        }
    }

    Workspace& workspace_;
    BoardView& view_;
    std::vector<std::pair<OverlayKind, QAction*>> switches_;
};

} // namespace

void installViewMenu(Workspace& workspace) {
    new ViewMenu(workspace);
}

} // namespace sokosmith::ui
