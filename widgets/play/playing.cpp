#include "widgets/play/playing.h"

#include "core/design/game_design.h"
#include "core/game/problem.h"
#include "core/game/rules.h"
#include "core/game/transform.h"
#include "widgets/board/board_view.h"
#include "widgets/common/move_range.h"
#include "widgets/document/player_progress.h"
#include "widgets/play/broken_solutions.h"
#include "widgets/play/hints.h"
#include "widgets/play/play_bar.h"
#include "widgets/play/play_input.h"
#include "widgets/play/play_session.h"
#include "widgets/play/solutions_panel.h"
#include "widgets/shell/action_set.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/workspace.h"

#include <QAction>
#include <QClipboard>
#include <QCoreApplication>
#include <QGuiApplication>
#include <QMainWindow>
#include <QToolButton>

namespace sokosmith::ui {
namespace {

/// The Play menu's actions, and when each applies.
class Playing : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Playing)

public:
    explicit Playing(Workspace& workspace);

private:
    void addModes();
    void addSteps();
    QList<QAction*> addAdvice();
    /// `way` is 1 or -1.
    void stepByPush(int way);
    void copyMoves();
    void playNextUnsolved();
    void addLevelFromPosition();
    std::string knownSolution() const;
    void refresh();

    Workspace& workspace_;
    PlaySession& session_;
    Hints* hints_;
    QAction* forward_ = nullptr;
    QAction* reverse_ = nullptr;
    ActionSet actions_{workspace_, Menu::Play, *this};
};

Playing::Playing(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), session_(PlaySession::of(workspace)),
      hints_(new Hints(session_, workspace.boardView())) {
    new PlayInput(session_, workspace.boardView());
    addModes();
    actions_.addSeparator();
    addSteps();
    actions_.addSeparator();
    auto* bar = new PlayBar(session_, *hints_, workspace.progress(), addAdvice());
    workspace.addBoardBar(bar);
    bar->hide();
    actions_.addSeparator();
    auto* solutions = new SolutionsPanel(workspace);
    addBrokenSolutionsNotice(workspace, *solutions);
    workspace.addDock("solutions", TR("Solutions"), solutions, DockPlace::Right);

    connect(&session_, &PlaySession::changed, this, &Playing::refresh);
    connect(&workspace, &Workspace::boardChanged, this, &Playing::refresh);
    connect(&workspace, &Workspace::verdictChanged, this, &Playing::refresh);
    refresh();
}

void Playing::addModes() {
    const auto toggle = [this](const QAction* mode) {
        if (mode->isChecked())
            session_.start(mode == reverse_);
        else
            session_.stop();
        refresh();
    };
    forward_ = actions_.add(
        {"play", TR("&Play"), TR("Play this level without changing it"), "play", Qt::Key_F5, true},
        [] { return true; }, [this, toggle] { toggle(forward_); });
    reverse_ = actions_.add(
        {"playReverse", TR("Play in &Reverse"), TR("Pull the boxes from the goals to their starts"),
         "reverse", Qt::SHIFT | Qt::Key_F5},
        [this] { return rulesOf(workspace_.level()->board).reversePlay() != nullptr; },
        [this, toggle] { toggle(reverse_); });
    forward_->setCheckable(true);
    reverse_->setCheckable(true);
    actions_.add(
        {"replay", TR("Replay &Solution"), TR("Watch the shortest solution known"), "",
         Qt::CTRL | Qt::Key_F5},
        [this] { return !knownSolution().empty(); }, [this] { session_.watch(knownSolution()); });
}

void Playing::addSteps() {
    Playhead* head = &session_.playhead();
    const auto hasPast = [head] { return head->step() > 0; };
    const auto hasFuture = [head] { return head->step() < head->length(); };
    actions_.add(
        {"runReplay", TR("R&un or Pause"), TR("Run or pause the replay"), "pause", Qt::Key_Space},
        [head] { return head->length() > 0; }, [head] { head->setPlaying(!head->isPlaying()); });
    actions_.add({"undoMove", TR("Undo &Move"), TR("Undo the last move, walk or drag"), "previous",
                  Qt::Key_Backspace},
                 hasPast, [this] { session_.undo(); });
    actions_.add({"redoMove", TR("Red&o Move"), TR("Make the next move, walk or drag"), "next",
                  Qt::SHIFT | Qt::Key_Backspace},
                 hasFuture, [this] { session_.redo(); });
    actions_.add({"previousPush", TR("Previous Push"),
                  TR("Go back to the last push, or in Sokobond the last change of a bond"), "",
                  Qt::Key_BracketLeft},
                 hasPast, [this] { stepByPush(-1); });
    actions_.add({"nextPush", TR("Next Push"),
                  TR("Go on to the next push, or in Sokobond the next change of a bond"), "",
                  Qt::Key_BracketRight},
                 hasFuture, [this] { stepByPush(1); });
    actions_.add({"restart", TR("Res&tart"), TR("Go to the start"), "first", Qt::Key_Home}, hasPast,
                 [head] { head->jumpTo(0); });
    actions_.add({"toEnd", TR("To the &End"), TR("Go to the end"), "last", Qt::Key_End}, hasFuture,
                 [head] { head->jumpTo(head->length()); });
}

QList<QAction*> Playing::addAdvice() {
    const auto unfinished = [this] {
        return session_.isActive() && session_.outlook() != Outlook::Solved;
    };
    QAction* hint = actions_.add(
        {"hint", TR("&Hint"), TR("Give away a little more each time"), "hint", Qt::Key_Question},
        unfinished, [this] { hints_->next(); });
    QAction* finish =
        actions_.add({"solveFromHere", TR("Solve &from Here"),
                      TR("Search from this position and play the rest"), "solve"},
                     unfinished, [this] { session_.ask(PlaySession::Advice::Solution); });
    actions_.add(
        {"saveGame", TR("&Keep as Saved Game"), TR("Add these moves to the level's solutions")},
        [this] { return session_.playhead().length() > 0; }, [this] { session_.saveGame(); });
    actions_.add(
        {"copyMoves", TR("Copy Moves…"), TR("Copy some of the moves on the board")},
        [this] { return session_.playhead().length() > 0; }, [this] { copyMoves(); });
    actions_.add(
        {"pasteMovesHere", TR("Paste Moves Here"),
         TR("Play the clipboard's moves from this position"), "", Qt::CTRL | Qt::SHIFT | Qt::Key_V},
        [this, unfinished] { return unfinished() && !session_.timeline().isReverse(); },
        [this] { session_.pasteMovesHere(QGuiApplication::clipboard()->text().toStdString()); });
    actions_.add(
        {"switchGame", TR("Switch &Game"), TR("Go to this level's other game in progress")},
        [this] { return session_.hasOtherGame(); }, [this] { session_.switchGame(); });
    actions_.add(
        {"levelFromPosition", TR("Ne&w Level from This Position"),
         TR("Add a level that starts as the board now stands")},
        [this] { return session_.isActive(); }, [this] { addLevelFromPosition(); });
    QAction* next = actions_.add(
        {"nextUnsolved", TR("&Next Unsolved"), TR("Play the next level that you have not solved"),
         "check", Qt::Key_N},
        [this] { return workspace_.progress() != nullptr; }, [this] { playNextUnsolved(); });
    QAction* leave = actions_.add(
        {"stopPlaying", TR("E&dit"), TR("Go back to editing, and keep the game (Esc)"), "close"},
        [this] { return session_.holdsKeys(); }, [this] { session_.stop(); });
    // Once the level is solved, going on to the next level replaces the hints.
    connect(&session_, &PlaySession::changed, this, [=, this] {
        const bool solved = session_.outlook() == Outlook::Solved;
        for (const QAction* action : {hint, finish, next})
            for (QObject* user : action->associatedObjects())
                if (auto* button = qobject_cast<QToolButton*>(user))
                    button->setVisible(solved == (action == next));
    });
    return {hint, finish, next, leave};
}

void Playing::stepByPush(int way) {
    const Timeline& line = session_.timeline();
    const auto endsPush = [&](int step) {
        const std::string move = line.moves().substr(step - 1, 1);
        return traitsOf(line.game()).hasPushes
                   ? countsOf(move)[Count::Pushes] > 0
                   : design::designOf(line.game()).countChanges(line.positionAt(step - 1), move) >
                         0;
    };
    int step = session_.playhead().step() + way;
    while (step > 0 && step < line.length() && !endsPush(step))
        step += way;
    session_.playhead().glideTo(step);
}

void Playing::copyMoves() {
    const Playhead& head = session_.playhead();
    askForMoves(workspace_.window(), 1, head.step() > 0 ? head.step() : head.length(),
                head.length(),
                [moves = QString::fromStdString(session_.timeline().moves())](int first, int last) {
                    QGuiApplication::clipboard()->setText(moves.mid(first - 1, last - first + 1));
                });
}

void Playing::playNextUnsolved() {
    Document& document = *workspace_.document();
    const int count = document.levelCount();
    for (int ahead = 1; ahead <= count; ++ahead) {
        const int row = (document.rowOf(workspace_.levelId()) + ahead) % count;
        const Board& level = document.levelAt(row).board;
        if (workspace_.progress()->achievement(level).solved || whyInvalid(level))
            continue;
        workspace_.setCurrent(&document, document.idAt(row));
        if (!session_.isActive())
            session_.start();
        return;
    }
    workspace_.showMessage(tr("You have solved every level here that can be played."));
}

void Playing::addLevelFromPosition() {
    const Document& document = *workspace_.document();
    const Board position = session_.position();
    const QString title = document.titleAt(document.rowOf(workspace_.levelId()));
    Level level{tr("%1, from move %2")
                    .arg(title, QString::number(session_.playhead().step()))
                    .toStdString(),
                session_.timeline().isReverse()
                    ? rulesOf(position).reversePlay()->levelFrom(session_.level(), position)
                    : cropped(position, wholeArea(position))};
    level.notes.setValue("Author", authorOf(*workspace_.level(), document.notes()));
    session_.stop();
    addLevels(workspace_, {std::move(level)}, tr("New Level from This Position"));
}

std::string Playing::knownSolution() const {
    return workspace_.document()->verdict(workspace_.levelId()).solution;
}

void Playing::refresh() {
    actions_.refresh(workspace_.level() != nullptr);
    forward_->setChecked(session_.holdsKeys() && !session_.timeline().isReverse());
    reverse_->setChecked(session_.holdsKeys() && session_.timeline().isReverse());
}

} // namespace

void installPlay(Workspace& workspace) {
    new Playing(workspace);
}

} // namespace sokosmith::ui
