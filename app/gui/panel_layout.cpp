#include "app/gui/panel_layout.h"

#include "widgets/board/board_view.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QDockWidget>
#include <QEvent>
#include <QLabel>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QTabBar>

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

PanelLayout::PanelLayout(Workspace& workspace)
    : QObject(&workspace), window_(workspace.window()), board_(workspace.boardView()) {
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
                restore(firstState_);
                sizeDocks();
            });
    for (const QDockWidget* dock : window_.findChildren<QDockWidget*>())
        connect(dock, &QDockWidget::visibilityChanged, this, &PanelLayout::showTitleBars,
                Qt::QueuedConnection);

    board_.installEventFilter(this);
    if (!window_.restoreGeometry(settings.value("layout/geometry").toByteArray()))
        window_.resize(
            QSize(1280, 800).boundedTo(window_.screen()->availableSize() - QSize(2, 30)));
    sizeDocks();
    firstState_ = window_.saveState();
    restore(settings.value("layout/state").toByteArray());
    inEachLanguage(this, [this] { showTitleBars(); });
}

void PanelLayout::remember() const {
    QSettings settings;
    settings.setValue("layout/geometry", window_.saveGeometry());
    settings.setValue("layout/state", window_.saveState());
    settings.setValue("layout/locked", locked_->isChecked());
}

void PanelLayout::restore(const QByteArray& state) {
    // A panel that the user cannot switch shows when it has something to say, whatever was stored.
    QHash<QDockWidget*, bool> hidden;
    for (QDockWidget* dock : window_.findChildren<QDockWidget*>())
        if (!dock->toggleViewAction()->isVisible())
            hidden[dock] = dock->isHidden();
    window_.restoreState(state);
    for (auto dock = hidden.begin(); dock != hidden.end(); ++dock)
        dock.key()->setHidden(dock.value());
}

bool PanelLayout::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        QMetaObject::invokeMethod(this, &PanelLayout::giveBoardHalf, Qt::QueuedConnection);
    return QObject::eventFilter(watched, event);
}

void PanelLayout::giveBoardHalf() {
    const QSize lack = QSize(window_.width() + 1, window_.height() + 1) / 2 - board_.size();
    for (QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
        if (dock->isFloating() || dock->visibleRegion().isEmpty())
            continue;
        const Qt::DockWidgetArea area = window_.dockWidgetArea(dock);
        const bool isBeside = area == Qt::LeftDockWidgetArea || area == Qt::RightDockWidgetArea;
        if (const int missing = isBeside ? lack.width() : lack.height(); missing > 0)
            window_.resizeDocks(
                {dock},
                {std::max(1, (isBeside ? dock->width() : dock->height()) - (missing + 1) / 2)},
                isBeside ? Qt::Horizontal : Qt::Vertical);
    }
}

void PanelLayout::fitTabs() {
    for (const QTabBar* tabs : window_.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        for (QDockWidget* dock : window_.findChildren<QDockWidget*>())
            if (tabs->isVisible() && !dock->visibleRegion().isEmpty() && dock->x() == tabs->x() &&
                tabs->sizeHint().width() > dock->width())
                window_.resizeDocks({dock}, {tabs->sizeHint().width()}, Qt::Horizontal);
}

void PanelLayout::sizeDocks() {
    // On a small screen the board comes first.
    const bool isSmall = window_.height() < 760;
    const int left = isSmall ? 224 : 244;
    const int right = isSmall ? 286 : 310;
    for (QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
        const Qt::DockWidgetArea area = window_.dockWidgetArea(dock);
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
    fitTabs();
}

} // namespace sokosmith::ui
