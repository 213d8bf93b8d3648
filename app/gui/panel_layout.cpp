#include "app/gui/panel_layout.h"

#include "widgets/shell/workspace.h"

#include <QAction>
#include <QDockWidget>
#include <QLabel>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>

namespace sokosmith::ui {

namespace {

/// Takes no room while it has no text.
class DockTitle : public QLabel {
public:
    DockTitle() { setContentsMargins(8, 2, 8, 4); }

    QSize sizeHint() const override { return text().isEmpty() ? QSize(0, 0) : QLabel::sizeHint(); }
    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }
};

} // namespace

PanelLayout::PanelLayout(Workspace& workspace) : QObject(&workspace), window_(workspace.window()) {
    const QSettings settings;
    workspace.addSeparator(Menu::Panels);
    locked_ = workspace.addAction(
        Menu::Panels, {"lockPanels", TR("Lock Panels"),
                       TR("Unlock the panels to drag them elsewhere by their title bars")});
    locked_->setCheckable(true);
    locked_->setChecked(settings.value("layout/locked", true).toBool());
    connect(locked_, &QAction::toggled, this, &PanelLayout::showTitleBars);
    connect(workspace.addAction(Menu::Panels, {"resetLayout", TR("Reset Layout"),
                                               TR("Put the panels back where they began")}),
            &QAction::triggered, this, [this] {
                window_.restoreState(firstState_);
                sizeDocks();
            });
    for (const QDockWidget* dock : window_.findChildren<QDockWidget*>())
        connect(dock, &QDockWidget::visibilityChanged, this, &PanelLayout::showTitleBars,
                Qt::QueuedConnection);

    window_.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    if (!window_.restoreGeometry(settings.value("layout/geometry").toByteArray()))
        window_.resize(
            QSize(1280, 800).boundedTo(window_.screen()->availableSize() - QSize(2, 30)));
    sizeDocks();
    firstState_ = window_.saveState();
    window_.restoreState(settings.value("layout/state").toByteArray());
    inEachLanguage(this, [this] { showTitleBars(); });
}

void PanelLayout::remember() const {
    QSettings settings;
    settings.setValue("layout/geometry", window_.saveGeometry());
    settings.setValue("layout/state", window_.saveState());
    settings.setValue("layout/locked", locked_->isChecked());
}

void PanelLayout::sizeDocks() {
    // On a small screen the board comes first.
    const bool isSmall = window_.height() < 760;
    const int left = isSmall ? 224 : 244;
    const int right = isSmall ? 286 : 310;
    for (QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
        const Qt::DockWidgetArea area = window_.dockWidgetArea(dock);
        if (area == Qt::BottomDockWidgetArea)
            window_.resizeDocks({dock}, {isSmall ? 210 : 300}, Qt::Vertical);
        else
            window_.resizeDocks({dock}, {area == Qt::LeftDockWidgetArea ? left : right},
                                Qt::Horizontal);
        if (area == Qt::LeftDockWidgetArea)
            window_.resizeDocks({dock}, {window_.tabifiedDockWidgets(dock).isEmpty() ? 110 : 500},
                                Qt::Vertical);
    }
}

// While locked, a dock at the side needs no handle, and no title where a tab names it.
void PanelLayout::showTitleBars() {
    const bool locked = locked_->isChecked();
    for (QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
        const bool plain = locked && !dock->isFloating() &&
                           window_.dockWidgetArea(dock) != Qt::BottomDockWidgetArea;
        auto* title = static_cast<DockTitle*>(dock->titleBarWidget());
        if (plain != (title != nullptr)) {
            dock->setTitleBarWidget(plain ? new DockTitle : nullptr);
            delete std::exchange(title, static_cast<DockTitle*>(dock->titleBarWidget()));
        }
        const QList<QDockWidget*> others = window_.tabifiedDockWidgets(dock);
        const bool hasTab = std::any_of(others.begin(), others.end(),
                                        [](QDockWidget* other) { return !other->isHidden(); });
        if (title)
            title->setText(hasTab ? QString() : dock->windowTitle());
        dock->setFeatures(locked
                              ? QDockWidget::DockWidgetClosable
                              : QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable |
                                    QDockWidget::DockWidgetFloatable);
    }
}

} // namespace sokosmith::ui
