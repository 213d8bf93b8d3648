#include "widgets/document/verdict.h"

#include "core/game/problem.h"

#include <QCoreApplication>

#include <array>
#include <tuple>

namespace sokosmith::ui {

Enough enoughForGuiThread() {
    return enoughAfter(0.5);
}

Verdict verdictOf(const Replay& played) {
    if (!played.solved || played.error)
        return {};
    return {Verdict::Kind::Solvable, played.lurd, played.moves,
            played.pushes,           false,       played.contested};
}

Verdict evidentVerdict(const Level& level, const Enough& enough) {
    if (whyInvalid(level.board))
        return {Verdict::Kind::Invalid};
    Verdict best;
    for (const Solution& solution : level.solutions)
        if (const std::optional<Replay> played = replayUntil(enough, level.board, solution.moves))
            if (Verdict found = verdictOf(*played); saysMore(found, best))
                best = std::move(found);
    return best;
}

bool saysMore(const Verdict& verdict, const Verdict& known) {
    if (verdict.kind != Verdict::Kind::Solvable || known.kind != Verdict::Kind::Solvable)
        return known.kind == Verdict::Kind::Unknown && verdict.kind != known.kind;
    return std::tuple(verdict.contested, verdict.pushes, !verdict.optimal, verdict.moves) <
           std::tuple(known.contested, known.pushes, !known.optimal, known.moves);
}

QString verdictText(const Verdict& verdict, Game game) {
    switch (verdict.kind) {
    case Verdict::Kind::Solvable:
        if (verdict.contested)
            return QCoreApplication::translate(
                "Verdict", "Solvable in %n move(s), with a contested bond", nullptr, verdict.moves);
        return traitsOf(game).hasPushes
                   ? QCoreApplication::translate("Verdict", "Solvable in %n push(es)", nullptr,
                                                 verdict.pushes)
                   : QCoreApplication::translate("Verdict", "Solvable in %n move(s)", nullptr,
                                                 verdict.moves);
    case Verdict::Kind::Unsolvable:
        return verdict.contested ? QCoreApplication::translate(
                                       "Verdict", "Unsolvable by the guessed order of bonding")
                                 : QCoreApplication::translate("Verdict", "Unsolvable");
    case Verdict::Kind::Invalid:
        return QCoreApplication::translate("Verdict", "Not a valid level");
    case Verdict::Kind::Unknown:
        break;
    }
    return QCoreApplication::translate("Verdict", "Not known yet");
}

QString ideaText(const IdeaVerdict& idea) {
    if (idea.cooked > 0)
        return QCoreApplication::translate("Verdict", "Cooked");
    if (idea.hasShortcut)
        return QCoreApplication::translate("Verdict", "Shorter than intended");
    if (idea.undecided > 0)
        return QCoreApplication::translate("Verdict", "Not every must is proved");
    return idea.holding > 0 ? QCoreApplication::translate("Verdict", "Every must holds")
                            : QString();
}

Tone verdictTone(const Verdict& verdict, const IdeaVerdict& idea) {
    if (idea.cooked > 0)
        return Tone::Danger;
    if (idea.hasShortcut || idea.undecided > 0)
        return Tone::Warning;
    constexpr std::array tones{Tone::Neutral, Tone::Good, Tone::Danger, Tone::Warning};
    return verdict.contested ? Tone::Warning : tones[static_cast<std::size_t>(verdict.kind)];
}

} // namespace sokosmith::ui
