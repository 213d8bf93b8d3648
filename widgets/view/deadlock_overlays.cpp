#include "core/design/analysis/push_safety.h"
#include "core/design/explain.h"
#include "core/game/problem.h"
#include "widgets/board/board_view.h"
#include "widgets/common/job.h"
#include "widgets/common/message_text.h"
#include "widgets/document/searches.h"
#include "widgets/shell/workspace.h"
#include "widgets/view/searched_overlays.h"

#include <QAction>
#include <QCoreApplication>
#include <QTimer>

namespace sokosmith::ui {
namespace {

/// An overlay that a search makes from the shown position, once that has stood for a moment.
class SearchedOverlay : public QObject {
    Q_DECLARE_TR_FUNCTIONS(SearchedOverlay)

public:
    /// Gives the overlay in the current language.
    using Wording = std::function<Overlay()>;
    using Search = Wording (*)(const Board& position, Cell selected, const design::Effort& effort);

    SearchedOverlay(Workspace& workspace, const QAction& action, const char* name, Search search,
                    std::function<bool()> isWanted)
        : QObject(&workspace), view_(workspace.boardView()), action_(action), name_(name),
          search_(search), isWanted_(std::move(isWanted)) {
        pause_.setSingleShot(true);
        pause_.setInterval(120);
        connect(&pause_, &QTimer::timeout, this, &SearchedOverlay::start);
        connect(&view_, &BoardView::shownBoardChanged, this, &SearchedOverlay::restart);
        connect(&action, &QAction::toggled, this, &SearchedOverlay::restart);
        onLanguageChange(this, [this] { show(); });
    }

    void restart() {
        job_.abandon();
        wording_ = {};
        show();
        pause_.start();
    }

    static Wording deadlock(const Board& position, Cell /*selected*/,
                            const design::Effort& effort) {
        // Looking for culprits in a position that may be alive would cost far more than this.
        const SolveResult found = design::findAny(position, effort);
        if (found.status != Status::Unsolvable)
            return {};
        return [why = design::explain(position, found, effort)] {
            const bool namesPieces =
                why.cause == design::Cause::Pieces || why.cause == design::Cause::Frozen;
            Overlay overlay{.caption =
                                messageText(why.deadlock ? describe(*why.deadlock) : why.sentence)};
            if (!why.guess.empty())
                overlay.caption += ' ' + messageText(why.guess);
            for (const Cell cell :
                 why.goals.empty() && (namesPieces || why.deadlock) ? why.pieces : why.goals)
                overlay.marks.push_back({cell, Pattern::Ring, Tone::Danger, overlay.caption});
            return overlay;
        };
    }

    static Wording pushes(const Board& position, Cell selected, const design::Effort& effort) {
        return [selected, judged = design::judgePushes(position, selected, effort)] {
            Overlay overlay;
            for (const design::JudgedPush& push : judged) {
                Mark mark{step(selected, push.direction), Pattern::Frame, Tone::Warning,
                          tr("Whether this push is safe is unknown."), "?"};
                if (push.safety == design::Safety::Safe)
                    mark = {mark.cell, Pattern::Frame, Tone::Good,
                            tr("Safe: after this push the level can still be solved."),
                            QStringLiteral("✓")};
                else if (push.safety == design::Safety::Fatal && push.contested)
                    mark = {mark.cell, Pattern::Frame, Tone::Warning,
                            tr("Fatal, by the guessed order of bonding."), QStringLiteral("×?")};
                else if (push.safety == design::Safety::Fatal)
                    mark = {mark.cell, Pattern::Frame, Tone::Danger,
                            tr("Fatal: after this push the level cannot be solved."),
                            QStringLiteral("×")};
                overlay.marks.push_back(mark);
            }
            return overlay;
        };
    }

private:
    void start() {
        if (!action_.isChecked() || view_.isPulling() || !isWanted_() ||
            whyInvalid(view_.shownBoard()))
            return;
        job_.start([this, search = search_, position = view_.shownBoard(),
                    selected = view_.selectedCell().value_or(Cell())](const JobContext& context) {
            constexpr double seconds = 2;
            design::Effort effort = backgroundEffort(seconds, context.stop);
            effort.deadline = design::deadlineIn(4 * seconds);
            context.post([this, wording = search(position, selected, effort)] {
                wording_ = wording;
                show();
            });
        });
    }

    void show() {
        if (wording_)
            view_.setOverlay(name_, wording_());
        else
            view_.removeOverlay(name_);
    }

    BoardView& view_;
    const QAction& action_;
    QString name_;
    Search search_;
    std::function<bool()> isWanted_;
    Wording wording_;
    QTimer pause_;
    Job job_;
};

} // namespace

void addDeadlockRings(Workspace& workspace, const QAction& action) {
    // Of the level as drawn, the verdict already tells whether there is anything to explain.
    const auto mayBeDead = [&workspace] {
        return workspace.boardView().showsPosition() ||
               (workspace.level() && workspace.document()->verdict(workspace.levelId()).kind ==
                                         Verdict::Kind::Unsolvable);
    };
    auto* rings =
        new SearchedOverlay(workspace, action, "deadlock", SearchedOverlay::deadlock, mayBeDead);
    QObject::connect(&workspace, &Workspace::verdictChanged, rings, &SearchedOverlay::restart);
}

void addPushSafety(Workspace& workspace, const QAction& action) {
    BoardView& view = workspace.boardView();
    auto* marks = new SearchedOverlay(workspace, action, "pushSafety", SearchedOverlay::pushes,
                                      [&view] { return view.selectedCell().has_value(); });
    QObject::connect(&view, &BoardView::selectedCellChanged, marks, &SearchedOverlay::restart);
}

} // namespace sokosmith::ui
