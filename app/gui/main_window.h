#pragma once

#include <QMainWindow>

#include <memory>

namespace sokosmith::ui {

class Files;
class PanelLayout;
class Recovery;
class Workspace;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() const { return *workspace_; }
    Files& files() const { return *files_; }

    /// Recovers what a crash left and opens the files. With none, it opens those of the last time,
    /// or the first time the samples.
    void start(const QStringList& paths);
    /// Opens files that the desktop sends, and comes to the front.
    void receive(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void keepProgress();
    void welcome();
    void addThemeMenu();
    void addLanguageMenu();
    void addHelpMenu();

    std::unique_ptr<Workspace> workspace_;
    Files* files_;
    Recovery* recovery_;
    PanelLayout* layout_ = nullptr;
};

/// Applies the theme that was chosen last, or else the one nearer to the desktop's.
void applyPreferredTheme();

} // namespace sokosmith::ui
