#include "widgets/board/board_view.h"
#include "widgets/common/appearance.h"
#include "widgets/shell/workspace.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>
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

    toolBar_ = window_.addToolBar(QString());
    keepText(toolBar_, "windowTitle", TR("Main Toolbar"));
    toolBar_->setObjectName("mainToolBar");
    toolBar_->setMovable(false);
    toolBar_->setIconSize({20, 20});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    const std::array titles{TR("&File"),          TR("&Edit"),   TR("&Level"),    TR("&Tools"),
                            TR("&View"),          TR("&Play"),   TR("&Solve"),    TR("&Design"),
                            TR("&Help"),          TR("&Export"), TR("O&verlays"), TR("&Panels"),
                            TR("S&tudy Searches")};
    for (std::size_t i = 0; i < menus_.size(); ++i) {
        menus_[i] = new QMenu(&window_);
        keepText(menus_[i], "title", titles[i]);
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
    auto* action = new QAction(icon(spec.icon), {}, &window_);
    action->setObjectName(spec.name);
    action->setShortcut(spec.shortcut);
    inEachLanguage(action, [action, spec] {
        action->setText(spec.text());
        // Japanese adds its menu key in brackets, which means nothing on a button.
        static const QRegularExpression menuMarks(QStringLiteral("\\(&.\\)|&|…"));
        action->setIconText(spec.text().remove(menuMarks));
        const QString keys = spec.shortcut.toString(QKeySequence::NativeText);
        const QString tip = spec.toolTip().isEmpty() ? action->iconText() : spec.toolTip();
        action->setToolTip(keys.isEmpty() ? tip : QStringLiteral("%1 (%2)").arg(tip, keys));
    });
    // On a toolbar, the icons that everyone knows go without their text.
    if (where <= Menu::View)
        action->setPriority(QAction::LowPriority);
    menu(where).addAction(action);
    window_.addAction(action);
    if (spec.onToolBar)
        toolBar_->addAction(action);
    return action;
}

QAction* Workspace::addSwitch(Menu menu, const ActionSpec& spec, const QString& key,
                              bool onAtFirst) {
    QAction* action = addAction(menu, spec);
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, onAtFirst).toBool());
    connect(action, &QAction::toggled, this, [key](bool on) { QSettings().setValue(key, on); });
    return action;
}

QMenu* Workspace::addSubmenu(Menu where, const Text& title) {
    QMenu* submenu = menu(where).addMenu(QString());
    keepText(submenu, "title", title);
    submenu->setToolTipsVisible(true);
    return submenu;
}

void Workspace::addSeparator(Menu where) {
    menu(where).addSeparator();
}

QDockWidget& Workspace::addDock(const QString& name, const Text& title, QWidget* content,
                                DockPlace place) {
    constexpr std::array areas{Qt::LeftDockWidgetArea, Qt::LeftDockWidgetArea,
                               Qt::RightDockWidgetArea};
    const auto slot = static_cast<std::size_t>(place);
    auto* dock = new QDockWidget(&window_);
    keepText(dock, "windowTitle", title);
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
    QAction* toggle = dock->toggleViewAction();
    keepText(toggle, "toolTip", TR("Show or hide this panel"));
    connect(toggle, &QAction::triggered, dock, &QWidget::raise);
    menu(Menu::Panels).addAction(toggle);
    return *dock;
}

void Workspace::revealDock(const QWidget& content) {
    for (QWidget* above = content.parentWidget(); above; above = above->parentWidget())
        if (qobject_cast<QDockWidget*>(above)) {
            above->show();
            above->raise();
        }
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
