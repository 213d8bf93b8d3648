#pragma once

#include "widgets/common/text.h"
#include "widgets/document/document.h"

#include <QKeySequence>
#include <QObject>
#include <QPointer>

#include <array>
#include <memory>

class QAction;
class QBoxLayout;
class QDockWidget;
class QMainWindow;
class QMenu;
class QToolBar;

namespace sokosmith::ui {

class BoardView;
class Importer;
class JobQueue;
class Playback;
class PlayerProgress;
class Records;

/// Describes an action. Each gets a menu entry and a tooltip that names its shortcut.
struct ActionSpec {
    QString name; ///< Its objectName, by which tests find it.
    Text text;
    Text toolTip;
    QString icon; ///< A name for icon(), or empty.
    QKeySequence shortcut;
    bool onToolBar = false;
};

// Before the struct, these would hide the class below from Qt 6.8's lupdate.
enum class Menu : std::uint8_t {
    File,
    Edit,
    Level,
    Tools,
    View,
    Play,
    Solve,
    Design,
    Help,
    // Within File, View and Solve.
    Export,
    Overlays,
    Panels,
    Study,
};
enum class DockPlace : std::uint8_t { Left, LowerLeft, Right };

/// What the features of a window share: the open documents, the current level, the board view,
/// and places for docks and actions. A feature is a function `void installX(Workspace&)`, listed
/// in app/gui/features.cpp, that parents its objects to the workspace or hands it its widgets.
/// Its texts must follow a change of language, as widgets/common/text.h describes.
///
/// A test needs only `QMainWindow window; Workspace workspace(window);` and addDocument().
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QMainWindow& window);
    ~Workspace() override;

    QMainWindow& window() const { return window_; }
    /// Always has the current level's board.
    BoardView& boardView() const { return *view_; }

    std::vector<Document*> documents() const;
    /// Makes it the current document.
    Document& addDocument(std::unique_ptr<Document> document);
    /// Adds any pending work to the document, before it is saved or closed.
    void gatherWork(Document& document);
    /// Closes it without asking.
    std::unique_ptr<Document> takeDocument(Document& document);

    /// For work that is in no document: the guard may ask the user, and false keeps the window
    /// open.
    void addQuitGuard(std::function<bool()> guard) { quitGuards_.push_back(std::move(guard)); }
    bool mayQuit() const;

    /// Null where no document is open.
    Document* document() const { return document_; }
    /// noLevel where the document has no levels.
    LevelId levelId() const { return levelId_; }
    /// Null where there is none. Good until the next edit.
    const Level* level() const;
    /// There is a level, and its document is not read-only.
    bool isEditable() const { return level() != nullptr && !document_->isReadOnly(); }
    /// The level that is or was last current in that document.
    LevelId lastLevelIn(const Document& document) const;
    /// With noLevel, the level that was last current in that document.
    void setCurrent(Document* document, LevelId id = noLevel);

    /// In the document's order. The current level where none is selected.
    std::vector<LevelId> selectedLevels() const;
    void setSelectedLevels(std::vector<LevelId> levels);

    /// Null in a window that cannot play.
    Playback* playback() const { return playback_; }
    void setPlayback(Playback* playback) { playback_ = playback; }

    /// Null in a window that takes in no pictures.
    Importer* importer() const { return importer_; }
    void setImporter(Importer* importer) { importer_ = importer; }

    /// Null in a window that keeps none. It must be set before the features are installed.
    PlayerProgress* progress() const { return progress_; }
    void setProgress(PlayerProgress* progress) { progress_ = progress; }

    Records& records() const { return *records_; }
    JobQueue& jobs() const { return *jobs_; }

    /// Opens a file or goes to its tab. It returns null where that fails, or the importer has it.
    using Opener = std::function<Document*(const QString& path)>;
    const Opener& opener() const { return opener_; }
    void setOpener(Opener opener) { opener_ = std::move(opener); }

    /// Takes pasted text that holds testers' results, and says whether it did.
    using ResultsTaker = std::function<bool(const std::string& text)>;
    bool takeResults(const std::string& text) const { return resultsTaker_ && resultsTaker_(text); }
    void setResultsTaker(ResultsTaker taker) { resultsTaker_ = std::move(taker); }

    QAction* addAction(Menu menu, const ActionSpec& spec);
    /// A checkable action, whose state is kept in the settings under `key`.
    QAction* addSwitch(Menu menu, const ActionSpec& spec, const QString& key, bool onAtFirst);
    QMenu* addSubmenu(Menu menu, const Text& title);
    void addSeparator(Menu menu);
    QMenu& menu(Menu menu) const;
    QToolBar& toolBar() const { return *toolBar_; }
    /// Docks in one place share it as tabs. A dock is about
    /// 280 pixels wide and 560 high in the smallest window. The View menu lists each dock.
    QDockWidget& addDock(const QString& name, const Text& title, QWidget* content, DockPlace place);
    /// Shows the dock that holds `content`, in front of those that share its place.
    static void revealDock(const QWidget& content);
    /// Adds a strip under the board, such as replay controls. Its owner shows and hides it.
    void addBoardBar(QWidget* bar);
    /// Adds a strip above the board.
    void addBoardHeader(QWidget* header);
    /// Adds a permanent widget to the right of the status bar.
    void addStatusWidget(QWidget* widget);
    /// Plain text, for a few seconds in the status bar.
    void showMessage(const QString& text);
    /// Plain text, in a box that does not block the caller.
    void showError(const QString& text);

signals:
    void documentAdded(sokosmith::ui::Document* document);
    /// A feature that holds back results for the document must add them now.
    void workWanted(sokosmith::ui::Document* document);
    /// Jobs on the document must let go of it now.
    void documentClosing(sokosmith::ui::Document* document);
    void currentDocumentChanged();
    /// Another document is current, or the current one's name, undo stack or file has changed.
    void documentStateChanged();
    /// Another level, or none, is current. Followed by boardChanged().
    void currentLevelChanged();
    void selectedLevelsChanged();
    /// The current board has changed: it was edited, or another level is current.
    void boardChanged();
    /// The current level's solutions were edited.
    void solutionsChanged();
    /// The current level's title or notes were edited.
    void detailsChanged();
    /// The current level's verdict was set or reset.
    void verdictChanged();
    /// Play has started or stopped, or has come to another step.
    void playbackChanged();

private:
    struct Open {
        std::unique_ptr<Document> document;
        LevelId lastLevel = noLevel;
    };

    void buildWindow();
    void follow(Document& document);

    QMainWindow& window_;
    BoardView* view_;
    std::unique_ptr<Records> records_;
    std::unique_ptr<JobQueue> jobs_;
    Opener opener_;
    ResultsTaker resultsTaker_;
    Importer* importer_ = nullptr;
    Playback* playback_ = nullptr;
    PlayerProgress* progress_ = nullptr;
    QBoxLayout* centre_ = nullptr;
    QToolBar* toolBar_ = nullptr;
    std::array<QMenu*, 13> menus_{};
    std::array<QDockWidget*, 3> firstDocks_{};
    QList<QPointer<QWidget>> featureWidgets_;
    std::vector<Open> open_;
    std::vector<std::function<bool()>> quitGuards_;
    Document* document_ = nullptr;
    LevelId levelId_ = noLevel;
    std::vector<LevelId> selected_;
};

} // namespace sokosmith::ui
