#include "widgets/board/appearance.h"
#include "widgets/board/board_view.h"
#include "widgets/document/workspace.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QRegularExpression>
#include <QStatusBar>
#include <QToolBar>

namespace sokosmith::ui {

void Workspace::buildWindow() {
    auto* centre = new QWidget;
    centre_ = new QVBoxLayout(centre);
    centre_->setContentsMargins({});
    centre_->setSpacing(0);
    centre_->addWidget(view_, 1);
    window_.setCentralWidget(centre);
    window_.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window_.setDocumentMode(true);

    toolBar_ = window_.addToolBar(tr("Main Toolbar"));
    toolBar_->setObjectName("mainToolBar");
    toolBar_->setMovable(false);
    toolBar_->setIconSize({20, 20});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    const std::array titles{tr("&File"), tr("&Edit"),   tr("&Level"),    tr("&Tools"),
                            tr("&View"), tr("&Play"),   tr("&Solve"),    tr("&Design"),
                            tr("&Help"), tr("&Export"), tr("O&verlays"), tr("&Panels")};
    for (std::size_t i = 0; i < menus_.size(); ++i) {
        menus_[i] = new QMenu(titles[i], &window_);
        menus_[i]->setToolTipsVisible(true);
        if (static_cast<Menu>(i) <= Menu::Help)
            window_.menuBar()->addMenu(menus_[i]);
    }
    menu(Menu::View).addMenu(&menu(Menu::Panels));
}

QMenu& Workspace::menu(Menu menu) const {
    return *menus_[static_cast<std::size_t>(menu)];
}

QAction* Workspace::addAction(Menu where, const ActionSpec& spec) {
    auto* action = new QAction(icon(spec.icon), spec.text, &window_);
    action->setObjectName(spec.name);
    action->setShortcut(spec.shortcut);
    // Japanese adds its menu key in brackets, which means nothing on a button.
    static const QRegularExpression menuMarks(QStringLiteral("\\(&.\\)|&|…"));
    action->setIconText(QString(spec.text).remove(menuMarks));
    const QString keys = spec.shortcut.toString(QKeySequence::NativeText);
    const QString tip = spec.toolTip.isEmpty() ? action->iconText() : spec.toolTip;
    action->setToolTip(keys.isEmpty() ? tip : QStringLiteral("%1 (%2)").arg(tip, keys));
    // On a toolbar, the icons that everyone knows go without their text.
    if (where <= Menu::View)
        action->setPriority(QAction::LowPriority);
    menu(where).addAction(action);
    window_.addAction(action);
    if (spec.onToolBar)
        toolBar_->addAction(action);
    return action;
}

void Workspace::addSeparator(Menu where) {
    menu(where).addSeparator();
}

void Workspace::addDock(const QString& name, const QString& title, QWidget* content,
                        DockPlace place) {
    constexpr std::array areas{Qt::LeftDockWidgetArea, Qt::LeftDockWidgetArea,
                               Qt::RightDockWidgetArea, Qt::BottomDockWidgetArea};
    const auto slot = static_cast<std::size_t>(place);
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setWidget(content);
    featureWidgets_.prepend(content);
    window_.addDockWidget(areas[slot], dock);
    if (firstDocks_[slot]) {
        window_.tabifyDockWidget(firstDocks_[slot], dock);
        firstDocks_[slot]->raise();
    } else {
        firstDocks_[slot] = dock;
    }
    if (place == DockPlace::Bottom)
        dock->hide();
    QAction* toggle = dock->toggleViewAction();
    toggle->setToolTip(tr("Show or hide this panel"));
    connect(toggle, &QAction::triggered, dock, &QWidget::raise);
    menu(Menu::Panels).addAction(toggle);
}

void Workspace::revealDock(const QWidget& content) {
    content.parentWidget()->show();
    content.parentWidget()->raise();
}

void Workspace::addBoardBar(QWidget* bar) {
    centre_->addWidget(bar);
    featureWidgets_.prepend(bar);
}

void Workspace::addBoardHeader(QWidget* header) {
    centre_->insertWidget(centre_->indexOf(view_), header);
    featureWidgets_.prepend(header);
}

void Workspace::addStatusWidget(QWidget* widget) {
    window_.statusBar()->addPermanentWidget(widget);
    featureWidgets_.prepend(widget);
}

void Workspace::showMessage(const QString& text) {
    window_.statusBar()->showMessage(text, 6000);
}

void Workspace::showError(const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("Sokosmith"), text,
                                QMessageBox::Ok, &window_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace sokosmith::ui
