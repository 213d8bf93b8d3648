#include "widgets/play/play_session.h"

#include "core/game/audience.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/game/rules.h"
#include "widgets/board/board_view.h"
#include "widgets/document/searches.h"
#include "widgets/play/stored_game.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {

PlaySession& PlaySession::of(Workspace& workspace) {
    auto* session = workspace.findChild<PlaySession*>();
    return session ? *session : *new PlaySession(workspace);
}

PlaySession::PlaySession(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    connect(&workspace, &Workspace::boardChanged, this, &PlaySession::followBoard);
    connect(&workspace, &Workspace::workWanted, this, [this] { record(false); });
    connect(&playhead_, &Playhead::timeChanged, this, &PlaySession::paint);
    connect(&playhead_, &Playhead::changed, this, &PlaySession::assess);
    connect(&outlookSearch_, &OutlookSearch::changed, this, &PlaySession::followAdvice);
    connect(this, &PlaySession::changed, &workspace, &Workspace::playbackChanged);
    workspace.setPlayback(this);
}

PlaySession::~PlaySession() {
    workspace_.setPlayback(nullptr);
}

bool PlaySession::start(bool reverse) {
    if (!canPlay())
        return false;
    const Board& level = workspace_.level()->board;
    record(false);
    const KeptGames& games = workspace_.document()->games();
    const KeptGame* kept = games.find(workspace_.levelId(), level, reverse);
    std::vector<KeptGame> stored = kept ? std::vector<KeptGame>() : storedGames(reverse);
    // Another open level with the same board keeps its own game.
    for (Document* document : workspace_.documents())
        for (const KeptGame& held : document->games().all())
            if (document->level(held.level))
                std::erase_if(stored,
                              [&](const KeptGame& game) { return game.row.id == held.row.id; });
    if (!kept)
        kept = stored.empty() ? games.latest(workspace_.levelId(), reverse) : &stored.front();
    if (kept && resume(*kept))
        return true;
    if (!reverse)
        load(Timeline(startingPosition(level)), 0);
    else if (const ReversePlay* pulling = rulesOf(level).reversePlay())
        load(Timeline(pulling->start(level), true), 0);
    else
        return false;
    return true;
}

bool PlaySession::startReplay(std::string_view moves) {
    if (!canPlay())
        return false;
    StoredGame game = storedGame(workspace_.level()->board, moves);
    if (!game.readable) {
        workspace_.showMessage(tr("These moves cannot be read."));
        return false;
    }
    if (game.illegalStep > 0)
        workspace_.showMessage(
            tr("Step %1 is not legal, so the replay ends before it.").arg(game.illegalStep));
    load(std::move(game.timeline), game.mark.value_or(0));
    helped_ = solution_.has_value();
    return true;
}

bool PlaySession::offerReplay(const std::string& moves) {
    const bool wasPlaying = active_ && !isOffered_;
    if (hasOwnMoves() || !startReplay(moves))
        return false;
    isOffered_ = !wasPlaying;
    return true;
}

void PlaySession::watch(const std::string& moves) {
    if (startReplay(moves))
        playhead_.setPlaying(true);
}

void PlaySession::exchangeReplay(const std::string& old, const std::string& moves) {
    if (active_ && timeline_.moves() == old && playhead_.step() == 0 && !playhead_.isPlaying())
        offerReplay(moves);
}

QString PlaySession::remark() const {
    const Level* level = document_ ? document_->level(id_) : nullptr;
    if (!level)
        return {};
    if (const std::string comment = commentOf(level->notes); !comment.empty())
        return QString::fromStdString(comment).simplified().left(300);
    for (const std::string& line : level->notes.lines)
        if (!line.empty() && line.find(':') == std::string::npos)
            return QString::fromStdString(line.substr(0, 300));
    return {};
}

bool PlaySession::canPlay() {
    const Level* level = workspace_.level();
    const bool invalid = level && whyInvalid(level->board);
    if (invalid)
        workspace_.showMessage(tr("This level cannot be played until its problems are fixed."));
    return level && !invalid;
}

void PlaySession::load(Timeline timeline, int step) {
    record(false);
    isGame_ = helped_ = hasOtherGame_ = isOffered_ = isBetweenLevels_ = false;
    row_ = {};
    document_ = workspace_.document();
    id_ = workspace_.levelId();
    level_ = workspace_.level()->board;
    active_ = true;
    workspace_.boardView().setPulling(timeline.isReverse());
    timeline_ = std::move(timeline);
    gestures_.clear();
    assessedStep_ = -1;
    solution_ = solutionAt(timeline_.length());
    emit loaded();
    playhead_.reset(timeline_.length(), step);
}

void PlaySession::leave(bool open) {
    record(open);
    isGame_ = false;
    if (!std::exchange(active_, false))
        return;
    wanted_.reset();
    solution_.reset();
    playhead_.reset(0);
    workspace_.boardView().clearPosition();
    workspace_.boardView().setPulling(false);
    outlookSearch_.settle(Outlook::Unknown);
}

void PlaySession::move(std::string_view moves) {
    const int from = playhead_.step();
    if (!active_ || outlook() == Outlook::Solved)
        return;
    // A move that the line makes anyway keeps the rest of the line.
    const bool follows = !timeline_.isReverse() && moves.size() == 1 && from < timeline_.length() &&
                         directionOf(moves[0]) == directionOf(timeline_.moves()[from]);
    const int to = from + (follows ? 1 : timeline_.playFrom(from, moves));
    if (to == from)
        return;
    isOffered_ = false;
    // Who starts over plays on their own again.
    helped_ = helped_ && (from > 0 || (follows && !isGame_));
    if (!follows) {
        addGesture({from, to});
        solution_ = solutionAt(to);
    }
    playhead_.extend(timeline_.length(), to);
    if (hasOwnMoves() || isGame_)
        keepSolutionAt(to);
}

void PlaySession::keepSolutionAt(int step) {
    const std::optional<std::string> solution = solutionAt(step);
    if (!solution)
        return;
    Document& document = *workspace_.document();
    const Replay played = replay(level_, *solution);
    creditPlayer(played);
    offerVerdict(document, workspace_.levelId(), level_, verdictOf(played));
    keepSolution(document, workspace_.levelId(), tr("Played"), *solution);
}

bool PlaySession::placePlayer(Cell cell) {
    if (!active_ || !timeline_.isReverse() || timeline_.pushesAt(playhead_.step()) > 0)
        return false;
    const auto board = rulesOf(level_).reversePlay()->startOn(level_, cell);
    if (!board)
        return false;
    // Like any new move, this one takes the place of those that were taken back.
    const bool wasGame = std::exchange(isGame_, false);
    const GameRow row = row_;
    load(Timeline(*board, true), 0);
    isGame_ = wasGame;
    row_ = row;
    return true;
}

void PlaySession::undo() {
    int to = playhead_.step() - 1;
    for (const Gesture gesture : gestures_)
        if (gesture.from <= to && to < gesture.to)
            to = gesture.from;
    playhead_.glideTo(to);
}

void PlaySession::redo() {
    int to = playhead_.step() + 1;
    for (const Gesture gesture : gestures_)
        if (gesture.from < to && to <= gesture.to)
            to = gesture.to;
    playhead_.glideTo(to);
}

void PlaySession::ask(Advice advice) {
    if (!active_ && !start())
        return;
    playhead_.setPlaying(false);
    if (std::exchange(wanted_, advice) == Advice::Outlook && advice != Advice::Outlook)
        emit outlookDropped();
    outlookSearch_.insist();
}

void PlaySession::saveGame() {
    if (active_ && timeline_.length() > 0)
        keepSolution(*workspace_.document(), workspace_.levelId(), tr("Saved game"),
                     movesToStore(level_, timeline_, playhead_.step()));
}

std::optional<std::string> PlaySession::solutionAt(int step) const {
    return ui::solutionAt(level_, timeline_, step);
}

void PlaySession::assess() {
    const int step = playhead_.step();
    if (!active_ || step == std::exchange(assessedStep_, step)) {
        emit changed();
        return;
    }
    wanted_.reset();
    if (!playhead_.isPlaying())
        record(false);
    const std::string shortest = workspace_.document()->verdict(workspace_.levelId()).solution;
    if (solutionAt(step))
        outlookSearch_.settle(Outlook::Solved);
    else if (solution_)
        outlookSearch_.settle(Outlook::Alive, timeline_.moves().substr(step));
    else if (timeline_.isReverse())
        outlookSearch_.consider(position(), level_);
    else if (step < std::ssize(shortest) && shortest.starts_with(timeline_.moves().substr(0, step)))
        outlookSearch_.settle(Outlook::Alive, shortest.substr(step));
    else
        outlookSearch_.consider(position());
}

void PlaySession::followAdvice() {
    const auto wanted = outlook() == Outlook::Thinking ? std::nullopt : std::exchange(wanted_, {});
    if (wanted == Advice::Outlook) {
        emit outlookFound();
    } else if (wanted && outlook() == Outlook::Alive) {
        helped_ = true;
        // The whole plan joins the line, so that further hints follow it and never go in circles.
        const std::string plan = outlookSearch_.plan();
        const int from = playhead_.step();
        const bool searched = !solution_;
        timeline_.playFrom(from, plan);
        std::erase_if(gestures_, [from](Gesture gesture) { return gesture.to > from; });
        solution_ = solutionAt(timeline_.length());
        if (*wanted == Advice::Solution) {
            playhead_.extend(timeline_.length(), from);
            playhead_.setPlaying(true);
            if (searched || hasOwnMoves())
                keepSolutionAt(timeline_.length());
        } else {
            const std::size_t push = plan.find_first_of("URDL");
            const int to = from + 1 + (push == std::string::npos ? 0 : static_cast<int>(push));
            addGesture({from, to});
            playhead_.extend(timeline_.length(), to);
            keepSolutionAt(to);
        }
    } else if (wanted && outlook() == Outlook::Dead) {
        workspace_.showMessage(tr("There is no solution from here. Undo some moves first."));
    } else if (wanted && outlook() == Outlook::Unknown) {
        workspace_.showMessage(tr("No solution was found from here."));
    }
    emit changed();
}

void PlaySession::paint() {
    if (!active_)
        return;
    Frame frame = timeline_.frameAt(playhead_.time());
    workspace_.boardView().showPosition(std::move(frame.position), std::move(frame.displacements));
}

} // namespace sokosmith::ui
