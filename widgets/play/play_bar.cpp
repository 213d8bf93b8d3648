#include "widgets/play/play_bar.h"

#include "widgets/common/action_button.h"
#include "widgets/common/result_text.h"
#include "widgets/common/status_label.h"
#include "widgets/common/transport.h"
#include "widgets/document/player_progress.h"
#include "widgets/play/hints.h"
#include "widgets/play/play_session.h"

#include <QBoxLayout>

#include <algorithm>

namespace sokosmith::ui {

PlayBar::PlayBar(PlaySession& session, const Hints& hints, const PlayerProgress* progress,
                 const QList<QAction*>& actions)
    : session_(session), hints_(hints), progress_(progress), counts_(new StatusLabel("playCounts")),
      minorCounts_(new StatusLabel("minorCounts")), remark_(new StatusLabel("remark")),
      best_(new StatusLabel("personalBest")), outlook_(new StatusLabel("outlook")),
      transport_(new Transport(session.playhead())) {
    counts_->setWordWrap(false);
    best_->setWordWrap(false);
    // Its text changes with every move, and must never make the board jump.
    outlook_->setWordWrap(false);
    outlook_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(counts_, 1);
    for (QAction* action : actions)
        buttons->addWidget(actionButton(action));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 6);
    column->setSpacing(4);
    auto* news = new QHBoxLayout;
    news->addWidget(outlook_, 1);
    news->addWidget(best_);
    remark_->setWordWrap(false);
    remark_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column->addWidget(remark_);
    column->addLayout(news);
    column->addWidget(transport_);
    column->addLayout(buttons);
    minorCounts_->setWordWrap(false);
    minorCounts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column->addWidget(minorCounts_);
    connect(&session, &PlaySession::changed, this, &PlayBar::refresh);
    connect(&hints, &Hints::changed, this, &PlayBar::refresh);
    if (progress)
        connect(progress, &PlayerProgress::changed, this, &PlayBar::refresh);
    onLanguageChange(this, [this] { refresh(); });
}

void PlayBar::refresh() {
    setVisible(session_.isActive());
    if (!session_.isActive())
        return;
    const Timeline& line = session_.timeline();
    const int step = session_.playhead().step();
    QString counts = tr("Move %1 of %2").arg(step).arg(line.length());
    if (traitsOf(line.game()).hasPushes)
        counts += " · " +
                  (line.isReverse() ? tr("Pulls: %1") : tr("Pushes: %1")).arg(line.pushesAt(step));
    counts_->report(counts);
    // Counting takes a pass over the moves, which a very long replay cannot afford at each step.
    const bool canCount = step <= 100'000 || !session_.playhead().isPlaying();
    const QStringList minor =
        traitsOf(line.game()).hasPushes && !line.isReverse() && canCount
            ? minorCountsText(countsOf(std::string_view(line.moves()).substr(0, step)))
            : QStringList();
    minorCounts_->report(minor.join(" · "));
    minorCounts_->setVisible(traitsOf(line.game()).hasPushes && !line.isReverse());
    remark_->report(session_.remark(), Tone::Info);
    remark_->setVisible(!remark_->text().isEmpty());
    best_->report(bestText());
    best_->setVisible(!hints_.hint() && (step == 0 || session_.outlook() == Outlook::Solved));
    transport_->setMarks(line.contestedSteps());
    showOutlook();
}

QString PlayBar::bestText() const {
    const Achievement best = progress_ ? progress_->achievement(session_.level()) : Achievement();
    if (!best.fewestMoves)
        return {};
    return best.fewestPushes ? tr("Your fewest moves: %1, pushes: %2")
                                   .arg(*best.fewestMoves)
                                   .arg(*best.fewestPushes)
                             : tr("Your fewest moves: %1").arg(*best.fewestMoves);
}

void PlayBar::showOutlook() {
    const Timeline& line = session_.timeline();
    const int step = session_.playhead().step();
    const Outlook outlook = session_.outlook();
    const auto& contested = line.contestedSteps();
    if (const std::optional<Hints::Hint>& hint = hints_.hint())
        outlook_->report(hint->text, hint->tone);
    else if (outlook == Outlook::Dead && session_.isOutlookContested())
        outlook_->report(tr("By the guessed order of bonding, this position is dead."),
                         Tone::Warning);
    else if (outlook == Outlook::Dead)
        outlook_->report(tr("This position is dead: it can no longer be solved."), Tone::Danger);
    else if (std::binary_search(contested.begin(), contested.end(), step))
        outlook_->report(outlook == Outlook::Solved
                             ? tr("Solved, by a contested bond.")
                             : tr("Contested bond: the game itself may bond other atoms."),
                         Tone::Warning);
    else if (outlook == Outlook::Solved)
        outlook_->report(tr("Solved!"), Tone::Good);
    else if (session_.awaitsAdvice())
        outlook_->report(tr("Searching…"), Tone::Info);
    else if (step == 0 && line.length() > 0)
        outlook_->report(tr("Space runs the replay. Make a move to take over."));
    else if (step == 0 && line.isReverse())
        outlook_->report(tr("Arrows pull, Shift walks away. Click any floor to start there."));
    else if (step == 0)
        outlook_->report(traitsOf(line.game()).hasPushes
                             ? tr("Use the arrow keys, click to walk, or drag a box.")
                             : tr("Use the arrow keys, or click to walk."));
    else
        outlook_->report(outlook == Outlook::Alive ? tr("It can still be solved.")
                                                   : tr("Not known yet"));
}

} // namespace sokosmith::ui
