#include "app/gui/main_window.h"

#include "app/gui/features.h"
#include "app/gui/language.h"
#include "app/gui/manual.h"
#include "app/gui/panel_layout.h"
#include "app/gui/preferences.h"
#include "widgets/board/board_view.h"
#include "widgets/common/appearance.h"
#include "widgets/common/notice_bar.h"
#include "widgets/document/player_progress.h"
#include "widgets/files/files.h"
#include "widgets/files/last_tabs.h"
#include "widgets/files/recovery.h"
#include "widgets/shell/side_window.h"
#include "widgets/shell/workspace.h"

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
    keepProgress();
    installFeatures(*workspace_);
    workspace_->addSeparator(Menu::Edit);
    connect(workspace_->addAction(Menu::Edit,
                                  {"preferences",
                                   TR("Pre&ferences…"),
                                   TR("The language, the look and what happens at the start"),
                                   {},
                                   Qt::CTRL | Qt::Key_Comma}),
            &QAction::triggered, this, [this] { showWindow<Preferences>(*workspace_); });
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
    const bool reopens = recovery_->foundCrash() || (paths.isEmpty() && Preferences::reopensTabs());
    const bool isFirstStart = reopens && !reopenTabs(*files_) && paths.isEmpty();
    for (const QString& path : paths)
        files_->open(path);
    if (!workspace_->document() && (isFirstStart || !paths.isEmpty())) {
        for (const QString& path : Files::samplePaths())
            files_->openCopy(path);
        if (workspace_->document())
            workspace_->setCurrent(workspace_->documents().front());
    }
    keepTabsRemembered(*files_);
    // No click on a level that was just opened should draw on it.
    if (const Level* level = workspace_->level(); level && !pieceCells(level->board).empty())
        findChild<QAction*>("move")->trigger();
    if (isFirstStart)
        welcome();
}

void MainWindow::welcome() {
    const auto triggering = [this](const char* name) {
        return [action = findChild<QAction*>(name)] { action->trigger(); };
    };
    auto* notice = new NoticeBar("welcomeNotice", Tone::Info);
    workspace_->addBoardHeader(notice);
    notice->notify(TR("Welcome! Stripes mark the cells from which a box can never reach a goal."),
                   {{TR("Play this level"), triggering("play")},
                    {TR("Draw a level"), triggering("newCollection")},
                    {TR("Open a file…"), triggering("open")}});
    connect(workspace_.get(), &Workspace::boardChanged, notice, &QWidget::hide);
    connect(workspace_.get(), &Workspace::playbackChanged, notice, &QWidget::hide);
}

void MainWindow::receive(const QStringList& paths) {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
    for (const QString& path : paths)
        files_->open(path);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    Document* current = workspace_->document();
    event->setAccepted(workspace_->mayQuit() && files_->mayCloseAll());
    if (!event->isAccepted())
        return;
    workspace_->setCurrent(current);
    layout_->remember();
    rememberTabs(*files_);
}

void MainWindow::keepProgress() {
    auto* progress = new PlayerProgress(PlayerProgress::usualPath(), workspace_.get());
    auto* notice = new NoticeBar("progressNotice");
    workspace_->addBoardHeader(notice);
    connect(progress, &PlayerProgress::troubled, notice,
            [notice](const Text& text) { notice->notify(text); });
    progress->open();
    workspace_->setProgress(progress);
}

void MainWindow::addThemeMenu() {
    QAction* dark =
        workspace_->addAction(Menu::View, {"darkTheme", TR("&Dark Theme"),
                                           TR("Switch between the light and the dark look")});
    dark->setCheckable(true);
    dark->setChecked(currentTheme().isDark);
    connect(dark, &QAction::toggled, this, [](bool on) {
        QSettings().setValue("darkTheme", on);
        applyPreferredTheme();
    });
}

void MainWindow::addLanguageMenu() {
    QMenu* menu = workspace_->addSubmenu(Menu::View, TR("&Language"));
    auto* group = new QActionGroup(menu);
    for (const Language& language : languages()) {
        QAction* action = menu->addAction(language.name, this, [code = language.code] {
            QSettings().setValue("language", code);
            if (code != currentLanguage())
                useLanguage(code);
        });
        action->setObjectName("language-" + language.code);
        action->setCheckable(true);
        group->addAction(action);
        inEachLanguage(action, [action, language] {
            if (language.code != "en")
                action->setText(tr("%1 (machine-translated)").arg(language.name));
            action->setToolTip(tr("Show the window in this language"));
            action->setChecked(language.code == currentLanguage());
        });
    }
}

void MainWindow::addHelpMenu() {
    const auto add = [this](const ActionSpec& spec, const Text& text) {
        connect(workspace_->addAction(Menu::Help, spec), &QAction::triggered, this, [this, text] {
            auto* box =
                new QMessageBox(QMessageBox::NoIcon, "Sokosmith", text(), QMessageBox::Ok, this);
            box->setIconPixmap(windowIcon().pixmap(64));
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
        });
    };
    installManual(*workspace_);
    add({"keysHelp", TR("&Mouse and Keys"), TR("How to draw with the mouse and the keyboard")},
        TR("Left button: use the tool\nRight button: erase\nMiddle button: pan\nWheel: zoom\n\n"
           "Arrow keys: move the cursor\nSpace: use the tool at the cursor\nShift and arrow keys: "
           "drag\n"
           "Delete: erase\nEsc: cancel\n\nThe menus show every other key."));
    add({"about", TR("&About Sokosmith"), TR("The version and the licence")}, [] {
        return tr("Sokosmith %1\nA workbench for drawing and solving Sokoban and Sokobond "
                  "levels.\n\n"
                  "Free software under the GNU General Public License, version 3.\n"
                  "The sample levels and the translations are machine-made.")
            .arg(QApplication::applicationVersion());
    });
}

} // namespace sokosmith::ui
