#include "core/formats/moves_text.h"
#include "core/game/problem.h"
#include "core/game/smallest_level.h"
#include "widgets/common/message_text.h"
#include "widgets/document/searches.h"
#include "widgets/play/play_session.h"
#include "widgets/play/stored_game.h"
#include "widgets/shell/level_actions.h"
#include "widgets/shell/workspace.h"

#include <QMainWindow>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>
#include <functional>

namespace sokosmith::ui {
namespace {

struct PastedMoves {
    std::string moves; ///< As a level stores them.
    bool solves = false;
};

std::optional<PastedMoves> fittingMoves(const Board& board, const std::string& text) {
    const StoredGame game = storedGame(board, text);
    const int length = game.timeline.length();
    if (game.illegalStep > 0 || length == 0)
        return std::nullopt;
    const bool solves = solutionAt(board, game.timeline, length).has_value();
    return PastedMoves{
        movesToStore(board, game.timeline,
                     solves ? std::nullopt : std::optional(game.mark.value_or(length))),
        solves};
}

} // namespace

void PlaySession::refuseMoves(const QString& why, const std::string& moves) {
    const std::optional<Board> smallest = smallestLevelSolvedBy(moves);
    if (!smallest)
        return workspace_.showError(why);
    auto* question = new QMessageBox(QMessageBox::Question, tr("Paste"),
                                     (workspace_.level() ? why + "\n\n" : QString()) +
                                         tr("Add the smallest level that these moves solve?"),
                                     QMessageBox::Cancel, &workspace_.window());
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    const Level level{.board = *smallest,
                      .solutions = {{tr("Pasted").toStdString(), replay(*smallest, moves).lurd}}};
    connect(question->addButton(tr("Add Level"), QMessageBox::AcceptRole), &QPushButton::clicked,
            this, [this, level] { addLevels(workspace_, {level}, tr("Paste")); });
    question->open();
}

void PlaySession::pasteMovesHere(const std::string& text) {
    const std::vector<std::string> runs = io::movesInText(text);
    const Replay played = replay(position(), runs.size() == 1 ? runs.front() : text);
    if (played.error || played.lurd.empty() || played.reverse)
        return workspace_.showError(
            tr("The clipboard holds no moves that fit this position.") +
            (played.error ? '\n' + messageText(played.error->message) : QString()));
    // They may be anybody's, so they earn no record.
    helped_ = true;
    isOffered_ = false;
    const int from = playhead_.step();
    const int to = from + timeline_.playFrom(from, played.lurd);
    addGesture({from, to});
    solution_ = solutionAt(to);
    playhead_.extend(timeline_.length(), to);
    keepSolutionAt(to);
}

void PlaySession::pasteMoves(const std::string& text) {
    if (workspace_.takeResults(text))
        return;
    const Board board = workspace_.level() ? workspace_.level()->board : Board();
    std::vector<std::string> runs = io::movesInText(text);
    // A list of actions may be wrapped anywhere.
    if (runs.size() != 1 && readMoves(text).error.empty())
        runs = {text};
    std::vector<PastedMoves> fitting;
    if (!whyInvalid(board))
        for (const std::string& run : runs)
            if (std::optional<PastedMoves> moves = fittingMoves(board, run))
                fitting.push_back(std::move(*moves));
    if (fitting.empty()) {
        const std::optional<ReplayError> error =
            replay(board, runs.empty() ? text : runs.front()).error;
        return refuseMoves(tr("The clipboard holds no moves that fit this level.") +
                               (error ? '\n' + messageText(error->message) : QString()),
                           runs.empty() ? text : runs.front());
    }
    std::stable_partition(fitting.begin(), fitting.end(), std::mem_fn(&PastedMoves::solves));
    for (const PastedMoves& each : fitting)
        keepSolution(*workspace_.document(), workspace_.levelId(), tr("Pasted"), each.moves);
    startReplay(fitting.front().moves);
}

} // namespace sokosmith::ui
