#include "app/gui/main_window.h"

#include "app/gui/features.h"
#include "app/gui/language.h"
#include "app/gui/panel_layout.h"
#include "widgets/board/appearance.h"
#include "widgets/board/board_view.h"
#include "widgets/document/workspace.h"
#include "widgets/files/files.h"
#include "widgets/files/recovery.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QStatusBar>

namespace sokosmith::ui {

void applyPreferredTheme() {
    const bool dark = QSettings().value("darkTheme", currentTheme().isDark).toBool();
    applyTheme(dark ? Theme::dark() : Theme::light());
}

MainWindow::MainWindow()
    : workspace_(std::make_unique<Workspace>(*this)), files_(&installFiles(*workspace_)),
      recovery_(new Recovery(*workspace_)) {
    installFeatures(*workspace_);
    workspace_->addSeparator(Menu::View);
    addThemeMenu();
    addLanguageMenu();
    addHelpMenu();
    statusBar()->setSizeGripEnabled(false);
    layout_ = new PanelLayout(*workspace_);
    workspace_->boardView().setFocus();
}

MainWindow::~MainWindow() = default;

void MainWindow::start(const QStringList& paths) {
    recovery_->recover();
    for (const QString& path : paths)
        files_->open(path);
    if (workspace_->document())
        return;
    for (const QString& path : Files::samplePaths())
        files_->openCopy(path);
    if (workspace_->document())
        workspace_->setCurrent(workspace_->documents().front());
}

std::unique_ptr<MainWindow> MainWindow::successor() {
    layout_->remember();
    auto next = std::make_unique<MainWindow>();
    Document* current = workspace_->document();
    const LevelId level = workspace_->levelId();
    for (Document* document : workspace_->documents()) {
        workspace_->gatherWork(*document);
        next->workspace().addDocument(workspace_->takeDocument(*document));
    }
    next->workspace().setCurrent(current, level);
    next->recovery_->flush();
    return next;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayCloseAll());
    if (event->isAccepted())
        layout_->remember();
}

void MainWindow::addThemeMenu() {
    QAction* dark =
        workspace_->addAction(Menu::View, {"darkTheme", tr("&Dark Theme"),
                                           tr("Switch between the light and the dark look")});
    dark->setCheckable(true);
    dark->setChecked(currentTheme().isDark);
    connect(dark, &QAction::toggled, this, [](bool on) {
        QSettings().setValue("darkTheme", on);
        applyPreferredTheme();
    });
}

void MainWindow::addLanguageMenu() {
    QMenu* menu = workspace_->menu(Menu::View).addMenu(tr("&Language"));
    menu->setToolTipsVisible(true);
    auto* group = new QActionGroup(menu);
    for (const Language& language : languages()) {
        const QString text = language.code == "en"
                                 ? language.name
                                 : tr("%1 (machine-translated)").arg(language.name);
        QAction* action = menu->addAction(text, this, [this, code = language.code] {
            QSettings().setValue("language", code);
            if (code != currentLanguage())
                emit languageChosen(code);
        });
        action->setObjectName("language-" + language.code);
        action->setToolTip(tr("Show the window in this language"));
        action->setCheckable(true);
        action->setChecked(language.code == currentLanguage());
        group->addAction(action);
    }
}

void MainWindow::addHelpMenu() {
    const auto add = [this](const ActionSpec& spec, const QString& text) {
        connect(workspace_->addAction(Menu::Help, spec), &QAction::triggered, this, [this, text] {
            auto* box =
                new QMessageBox(QMessageBox::NoIcon, "Sokosmith", text, QMessageBox::Ok, this);
            box->setIconPixmap(windowIcon().pixmap(64));
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
        });
    };
    add({"keysHelp",
         tr("&Mouse and Keys"),
         tr("How to draw with the mouse and the keyboard"),
         {},
         QKeySequence::HelpContents},
        tr("Left button: use the tool\nRight button: erase\nMiddle button: pan\nWheel: zoom\n\n"
           "Arrow keys: move the cursor\nSpace: use the tool at the cursor\nShift and arrow keys: "
           "drag\n"
           "Delete: erase\nEsc: cancel\n\nThe menus show every other key."));
    add({"about", tr("&About Sokosmith"), tr("The version and the licence")},
        tr("Sokosmith %1\nA workbench for drawing and solving Sokoban and Sokobond levels.\n\n"
           "Free software under the GNU General Public License, version 3.\n"
           "The sample levels and the translations are machine-made.")
            .arg(QApplication::applicationVersion()));
}

} // namespace sokosmith::ui
