#include "core/formats/moves_text.h"
#include "core/game/problem.h"
#include "widgets/common/message_text.h"
#include "widgets/document/searches.h"
#include "widgets/play/play_session.h"
#include "widgets/play/stored_game.h"
#include "widgets/shell/workspace.h"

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

void PlaySession::pasteMoves(const std::string& text) {
    const Board& board = workspace_.level()->board;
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
        workspace_.showError(tr("The clipboard holds no moves that fit this level.") +
                             (error ? '\n' + messageText(error->message) : QString()));
        return;
    }
    std::stable_partition(fitting.begin(), fitting.end(), std::mem_fn(&PastedMoves::solves));
    for (const PastedMoves& each : fitting)
        keepSolution(*workspace_.document(), workspace_.levelId(), tr("Pasted"), each.moves);
    startReplay(fitting.front().moves);
}

} // namespace sokosmith::ui
