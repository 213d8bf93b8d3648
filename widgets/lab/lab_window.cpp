#include "widgets/lab/lab_window.h"

#include "widgets/common/appearance.h"
#include "widgets/common/options_form.h"
#include "widgets/lab/audit_page.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_tables.h"
#include "widgets/lab/rivals_page.h"
#include "widgets/lab/tree_view.h"
#include "widgets/lab/watch_page.h"
#include "widgets/shell/side_window.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QMainWindow>
#include <QShowEvent>
#include <QTabWidget>
#include <QToolBar>

namespace sokosmith::ui {
namespace {

constexpr double largeTextFactor = 1.4;

} // namespace

LabWindow::LabWindow(Workspace& workspace)
    : QDialog(&workspace.window(), Qt::Window), workspace_(workspace),
      session_(new LabSession(this)), form_(new OptionsForm(OptionsForm::Use::Lab)),
      rivals_(new RivalsPage), audit_(new AuditPage(workspace)) {
    keepText(this, "windowTitle", TR("Search Lab"));
    form_->setOptions({.algorithm = "astar"});
    auto* side = new QWidget;
    side->setFixedWidth(290);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(form_);
    column->addSpacing(6);
    column->addWidget(new NodeTable(*session_, NodeTable::Kind::OpenList), 1);
    auto* tabs = new QTabWidget;
    addTab(tabs, new WatchPage(*session_, workspace.boardView()), TR("Watch"));
    addTab(tabs, audit_, TR("Audit"));
    addTab(tabs, rivals_, TR("Side by Side"));
    tabs->setCornerWidget(makeViewTools());
    auto* row = new QHBoxLayout(this);
    row->addWidget(side);
    row->addWidget(tabs, 1);
    resize(1260, 660);

    connect(&workspace, &QObject::destroyed, this, &QObject::deleteLater);
    connect(&workspace, &Workspace::boardChanged, this, &LabWindow::restart);
    connect(tabs, &QTabWidget::currentChanged, form_,
            [this, tabs] { form_->setForAudit(tabs->currentWidget() == audit_); });
    connect(form_, &OptionsForm::edited, this, &LabWindow::restart);
}

QWidget* LabWindow::makeViewTools() {
    auto* tools = new QToolBar;
    tools->setIconSize({20, 20});
    const auto add = [&](const char* name, const char* picture, const Text& text,
                         const QKeySequence& keys, const std::function<void(bool)>& act) {
        QAction* action = withText(tools->addAction(icon(picture), {}), text);
        action->setObjectName(name);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    const auto zoomBy = [this](double factor) {
        return [this, factor](bool /*checked*/) {
            for (TreeView* tree : findChildren<TreeView*>())
                tree->zoomBy(factor);
        };
    };
    add("labZoomOut", "zoom-out", TR("Smaller tree"), QKeySequence::ZoomOut, zoomBy(1 / 1.2));
    add("labZoomIn", "zoom-in", TR("Larger tree"), QKeySequence::ZoomIn, zoomBy(1.2));
    add("largeText", "large-text", TR("Large text"), Qt::Key_F10, [this](bool isLarge) {
        QFont large;
        if (isLarge)
            large.setPixelSize(qRound(largeTextFactor * QFontInfo(large).pixelSize()));
        setFont(large);
    })->setCheckable(true);
    add("labFullScreen", "fit", TR("Full screen"), Qt::Key_F11,
        [this](bool /*checked*/) { setWindowState(windowState() ^ Qt::WindowFullScreen); });
    return tools;
}

void LabWindow::keyPressEvent(QKeyEvent* event) {
    if (isFullScreen() && event->matches(QKeySequence::Cancel))
        showNormal();
    else
        QDialog::keyPressEvent(event);
}

void LabWindow::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    if (!std::exchange(isOpen_, true))
        restart();
}

void LabWindow::hideEvent(QHideEvent* event) {
    QDialog::hideEvent(event);
    // A recording is large, but must not be dropped when the window is only minimized.
    if (event->spontaneous())
        return;
    isOpen_ = false;
    session_->clear();
    rivals_->setSearch({}, {});
    audit_->setOptions({});
}

void LabWindow::restart() {
    if (!isOpen_)
        return;
    if (const Level* level = workspace_.level()) {
        form_->setGame(gameOf(level->board));
        if (form_->showsMistake())
            session_->clear();
        else
            session_->record(*level, form_->options());
    } else {
        session_->clear(TR("Open or draw a level first."));
    }
    const bool isReady = workspace_.level() && !form_->showsMistake();
    rivals_->setSearch(isReady ? std::optional(*workspace_.level()) : std::nullopt,
                       form_->options());
    audit_->setOptions(form_->options());
}

void installLab(Workspace& workspace) {
    QAction* action = workspace.addAction(
        Menu::Study,
        {"lab", [] { return LabWindow::tr("Search La&b…"); },
         [] { return LabWindow::tr("Step through a search, and try a heuristic of your own"); }, "",
         Qt::Key_F9});
    QObject::connect(action, &QAction::triggered, &workspace,
                     [&workspace] { showWindow<LabWindow>(workspace); });
}

} // namespace sokosmith::ui
