#include "widgets/design/level_analysis.h"

#include "core/design/musts/intent.h"
#include "core/game/problem.h"
#include "widgets/board/board_view.h"
#include "widgets/common/message_text.h"
#include "widgets/design/advice_text.h"
#include "widgets/design/design_panel.h"
#include "widgets/design/idea_view.h"
#include "widgets/design/must_tool.h"
#include "widgets/shell/answer_view.h"
#include "widgets/shell/workspace.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

#include <algorithm>

namespace sokosmith::ui {

LevelAnalysis::LevelAnalysis(Workspace& workspace, DesignPanel& panel)
    : QObject(&panel), workspace_(workspace), panel_(panel), answer_(panel.answer()),
      musts_(addQuestion("findMusts", TR("What Does It Make You &Do?"), TR("What must I do?"),
                         TR("Find what every solution does, the least expected first"),
                         &LevelAnalysis::findMusts)),
      whatIf_(addQuestion("whatIf", TR("What &If?"), TR("What if?"),
                          TR("Show what adding or removing each wall does, and what is idle"),
                          &LevelAnalysis::whatIf)),
      harder_(addQuestion("findHarder", TR("&Make It Harder"), TR("Make it harder"),
                          TR("List the single edits that lengthen the shortest solution most"),
                          &LevelAnalysis::findHarder)),
      report_(addQuestion("reportLevel", TR("&How Hard Is It?"), TR("How hard?"),
                          TR("Estimate its difficulty, or say why it cannot be solved"),
                          &LevelAnalysis::report)) {
    addEffortMenu();
    whatIf_->setCheckable(true);
    connect(&answer_, &AnswerView::askerChanged, this,
            [this] { whatIf_->setChecked(answer_.asker() == whatIf_); });
    connect(&workspace, &Workspace::boardChanged, this, &LevelAnalysis::onBoardChanged);
    connect(&workspace, &Workspace::verdictChanged, this, &LevelAnalysis::wordReport);
    connect(&panel.idea(), &IdeaView::fixesWanted, this, &LevelAnalysis::fixCook);
    onLanguageChange(this, [this] { wordReport(); });
    onBoardChanged();
}

QAction* LevelAnalysis::addQuestion(const char* name, const Text& text, const Text& shortText,
                                    const Text& toolTip, void (LevelAnalysis::*answer)()) {
    QAction* action = workspace_.addAction(Menu::Design, {name, text, toolTip});
    keepText(action, "iconText", shortText);
    connect(action, &QAction::triggered, this, [this, action, answer] {
        Workspace::revealDock(panel_);
        if (action->isCheckable() && !action->isChecked())
            answer_.clear();
        else
            (this->*answer)();
    });
    panel_.addButton(action);
    questions_.push_back(action);
    return action;
}

void LevelAnalysis::addEffortMenu() {
    static constexpr auto settingKey = "design/secondsPerSearch";
    constexpr std::array choices{1, 3, 10, 60};
    const int stored = QSettings().value(settingKey).toInt();
    secondsPerSearch_ = std::ranges::count(choices, stored) > 0 ? stored : choices[1];
    QMenu* menu = workspace_.addSubmenu(Menu::Design, TR("&Effort"));
    auto* group = new QActionGroup(menu);
    for (const int seconds : choices) {
        QAction* action = withText(group->addAction(menu->addAction(QString())), [seconds] {
            return tr("Up to %1 s for Each Search").arg(seconds);
        });
        action->setObjectName(QStringLiteral("effort%1").arg(seconds));
        keepText(action, "toolTip", TR("A question takes one search for each cell, edit or must"));
        action->setCheckable(true);
        action->setChecked(seconds == secondsPerSearch_);
        connect(action, &QAction::triggered, this, [this, seconds] {
            secondsPerSearch_ = seconds;
            QSettings().setValue(settingKey, seconds);
        });
    }
}

void LevelAnalysis::onBoardChanged() {
    for (QAction* question : questions_)
        question->setEnabled(workspace_.level() != nullptr);
    wordReport();
    if (answer_.asker() == whatIf_ && workspace_.level())
        whatIf();
    else
        answer_.clear();
}

// Of an unsolvable level, there is a better question than how hard it is.
void LevelAnalysis::wordReport() {
    report_->setText(isUnsolvable() ? tr("&Why Is It Unsolvable?") : tr("&How Hard Is It?"));
    report_->setIconText(isUnsolvable() ? tr("Why unsolvable?") : tr("How hard?"));
}

Game LevelAnalysis::game() const {
    return gameOf(workspace_.level()->board);
}

bool LevelAnalysis::isUnsolvable() const {
    return workspace_.level() &&
           workspace_.document()->verdict(workspace_.levelId()).kind == Verdict::Kind::Unsolvable;
}

void LevelAnalysis::ask(const QObject* asker, Task task) {
    Level level = *workspace_.level();
    level.solutions.push_back(
        {.moves = workspace_.document()->verdict(workspace_.levelId()).solution});
    const QRect cells = workspace_.boardView().marquee();
    isConfined_ = cells.width() * cells.height() > 1 && asker != musts_ && asker != report_;
    const auto within =
        isConfined_ ? std::optional(Area{{cells.y(), cells.x()}, cells.height(), cells.width()})
                    : std::nullopt;
    answer_.ask(asker, TR("Searching…"),
                [level, within, seconds = secondsPerSearch_,
                 task = std::move(task)](design::Effort effort, const JobContext& context) {
                    effort.secondsPerSearch = seconds;
                    effort.within = within;
                    task(level, effort, context);
                });
}

void LevelAnalysis::setSummary(const Text& text, int unknown) {
    answer_.setSummary([text, unknown, isConfined = isConfined_] {
        QStringList lines{text()};
        if (isConfined)
            lines << tr("Only the selected cells are tried.");
        if (unknown > 0)
            lines << tr("Left unknown: %1. Design ▸ Effort allows more time.").arg(unknown);
        return lines.join('\n').trimmed();
    });
}

void LevelAnalysis::list(const std::function<QStringList()>& lines) {
    for (qsizetype line = 0, count = lines().size(); line < count; ++line)
        answer_.addEntry({[lines, line] { return lines()[line]; }});
}

bool LevelAnalysis::mayEdit() {
    if (!workspace_.isEditable())
        answer_.setSummary(TR("This collection is read-only."));
    return workspace_.isEditable();
}

void LevelAnalysis::offer(const design::Fix& fix) {
    const auto apply = [this, edit = fix.edit] {
        const bool wasHarder = answer_.asker() == harder_;
        const Level& level = *workspace_.level();
        const std::optional<Board> board = edited(level.board, edit);
        if (!board || !mayEdit())
            return;
        workspace_.document()->setBoard(
            workspace_.levelId(), *board,
            {.text = itemText(describe(edit)),
             .notes = edit.moves() ? withMustsFollowing(level.notes, *board, edit.cell, edit.to)
                                   : level.notes});
        if (wasHarder)
            findHarder();
    };
    answer_.addEntry({[fix, game = game()] { return AdviceText::ofFix(fix, game); }, apply,
                      AdviceText::previewOf(fix.edit)});
}

void LevelAnalysis::showFixes(design::Fixes fixes, const Text& heading, const Text& ifNone) {
    // The fix that leaves the longest level comes first.
    std::ranges::stable_sort(fixes.found, std::greater{}, [](const design::Fix& fix) {
        return std::pair(fix.shortest, fix.length);
    });
    answer_.clearEntries();
    for (const design::Fix& fix : fixes.found)
        offer(fix);
    const Text advice = !fixes.found.empty() ? TR("Click an edit to make it.")
                        : fixes.unknown == 0 ? ifNone
                                             : Text();
    setSummary([heading, advice] { return heading() + '\n' + advice(); }, fixes.unknown);
}

void LevelAnalysis::findMusts() {
    ask(musts_,
        [this](const Level& level, const design::Effort& effort, const JobContext& context) {
            const design::FoundMusts all =
                design::findMusts(level, effort, [&](const design::FoundMusts& some) {
                    context.post([this, some] { showMusts(some, false); });
                });
            context.post([this, all] { showMusts(all, true); });
        });
}

void LevelAnalysis::showMusts(const design::FoundMusts& found, bool isWhole) {
    if (found.status != Status::Solved)
        return setSummary(AdviceText::ofFailure(found.status));
    answer_.clearEntries();
    // Musts of one kind mostly follow from each other, so a few stand for the rest.
    constexpr int maxOfOneKind = 3;
    std::map<Must::Kind, int> listed;
    for (const design::FoundMust& each : found.holding) {
        if (each.surprise == 0 || ++listed[each.must.kind] > maxOfOneKind)
            continue;
        const auto text = [each] {
            return itemText(describe(each.must)) +
                   (each.contested ? '\n' + AdviceText::ofMustVerdict(
                                                {.holds = true, .contested = true}, false)
                                   : QString());
        };
        const auto keep = [this, must = each.must] {
            if (mayEdit())
                addMust(workspace_, must);
        };
        answer_.addEntry({text, keep, AdviceText::previewOf(each.must, Tone::Special)});
    }
    if (!listed.empty() || isWhole)
        setSummary(listed.empty() ? TR("Nothing was proved that a glance would not show.")
                                  : TR("Every solution does these, the least expected first. Click "
                                       "one to keep it as a must."),
                   isWhole ? found.unknown : 0);
}

void LevelAnalysis::fixCook(const Must& must) {
    ask(this, [this, must](const Level& level, const design::Effort& effort,
                           const JobContext& context) {
        const design::Fixes fixes =
            design::findCookFixes(level, must, effort, [&](const design::Fix& fix) {
                context.post([this, fix] { offer(fix); });
            });
        context.post([this, must, fixes] {
            showFixes(
                fixes,
                [must] { return tr("To make it hold that %1:").arg(messageText(describe(must))); },
                TR("No single edit does that and keeps the intended solution."));
        });
    });
}

void LevelAnalysis::whatIf() {
    ask(whatIf_, [this](const Level& level, const design::Effort& effort,
                        const JobContext& context) {
        design::Trials trials(level, effort);
        design::whatIf(level, trials, effort, [&](const design::WhatIf& cell) {
            context.post([this, cell] {
                answer_.setMarks([cell, game = game()] { return AdviceText::marksOf(cell, game); },
                                 cell.edit.cell);
            });
        });
        context.post(
            [this, idle = design::findIdlePieces(level, trials, effort)] { showIdlePieces(idle); });
    });
    if (whyInvalid(workspace_.level()->board))
        return setSummary(AdviceText::ofFailure(Status::Invalid));
    setSummary(TR("Each cell shows what adding or removing its wall does to the shortest solution. "
                  "Floor with = is idle, and so is a ringed piece."));
    list([game = game()] { return AdviceText::whatIfLegend(game); });
    answer_.offerStep(TR("Remove what is idle"), [this] { tighten({}); });
}

void LevelAnalysis::showIdlePieces(const design::Idle& idle) {
    answer_.setMarks([edits = idle.edits] {
        std::vector<Mark> marks;
        marks.reserve(edits.size());
        for (const Edit& edit : edits)
            marks.push_back({.cell = edit.cell,
                             .pattern = Pattern::Ring,
                             .reason = tr("Idle piece"),
                             .onCorner = edit.kind == EditKind::RemoveModifier});
        return marks;
    });
}

void LevelAnalysis::tighten(const design::TightenOptions& options) {
    if (!mayEdit())
        return;
    ask(this, [this, options](const Level& level, const design::Effort& effort,
                              const JobContext& context) {
        design::Tightened tightened = design::tighten(level, effort, options);
        if (context.stop.stop_requested() && tightened.applied.edits.empty())
            tightened.applied.status = Status::Cancelled;
        context.post([this, tightened, options] { applyTightened(tightened, options); });
    });
}

void LevelAnalysis::applyTightened(const design::Tightened& tightened,
                                   const design::TightenOptions& options) {
    const design::Idle& applied = tightened.applied;
    if (applied.status != Status::Solved)
        return setSummary(AdviceText::ofFailure(applied.status));
    if (!applied.shortest && !options.trustsBestKnown) {
        setSummary(TR("The shortest solution is not proved, so nothing is known to be idle. Walls "
                      "round the best known one could shut out a shorter one."));
        return answer_.offerStep(TR("Keep only the best known solution"),
                                 [this] { tighten({.trustsBestKnown = true}); });
    }
    if (applied.edits.empty())
        return setSummary(applied.unknown == 0 ? TR("Nothing is idle.") : Text(), applied.unknown);
    workspace_.document()->setBoard(workspace_.levelId(), tightened.board,
                                    {.text = tr("Remove What Is Idle")});
    answer_.ask(this, {}, {});
    setSummary(
        [made = applied.edits.size()] { return tr("Edits made, as one undo: %1").arg(made); },
        applied.unknown);
}

void LevelAnalysis::findHarder() {
    ask(harder_,
        [this](const Level& level, const design::Effort& effort, const JobContext& context) {
            const design::Harder all =
                design::findHarder(level, effort, [&](const design::Harder& some) {
                    context.post([this, some] { showHarder(some, false); });
                });
            context.post([this, all] { showHarder(all, true); });
        });
    answer_.offerStep(TR("Try many edits at once…"), [this] { emit evolvingWanted(); });
}

void LevelAnalysis::showHarder(const design::Harder& harder, bool isWhole) {
    if (harder.status != Status::Solved)
        return setSummary(AdviceText::ofFailure(harder.status));
    const auto heading = [length = harder.length, isProved = harder.shortest, game = game()] {
        return (isProved ? tr("Shortest solution now: %1")
                         : tr("Shortest solution now: at most %1. After these edits only longer "
                              "ones were found."))
            .arg(AdviceText::ofLength(length, game));
    };
    showFixes({harder.found, isWhole ? harder.unknown : 0}, heading,
              TR("No single edit lengthens it."));
}

void LevelAnalysis::report() {
    if (isUnsolvable())
        return explain();
    ask(report_, [this](Level level, design::Effort effort, const JobContext& context) {
        // These are only a few searches, so each can have longer.
        effort = effort.scaled(3);
        const std::string known = level.solutions.back().moves;
        level.solutions.pop_back();
        context.post([this, found = design::reportOn(level, effort, known)] {
            if (found.status == Status::Unsolvable)
                return explain();
            if (!found.difficulty)
                return setSummary(AdviceText::ofFailure(found.status));
            setSummary([score = found.difficulty->score] {
                return tr("Estimated difficulty: %1").arg(score, 0, 'f', 1);
            });
            list([estimate = *found.difficulty] { return AdviceText::ofEstimate(estimate); });
            list([found, game = game()] { return AdviceText::ofReport(found, game); });
        });
    });
}

void LevelAnalysis::explain() {
    ask(this, [this](const Level& level, const design::Effort& effort, const JobContext& context) {
        const design::Explanation why = design::explain(level.board, effort.scaled(3));
        const auto text = [why] { return AdviceText::ofExplanation(why); };
        context.post([this, why, text] {
            setSummary(text);
            answer_.setMarks([why, text] { return AdviceText::marksOf(why, text()); });
        });
        if (why.status != Status::Unsolvable)
            return;
        const design::Fixes fixes =
            design::findFixes(level.board, effort, [&](const design::Fix& fix) {
                context.post([this, fix] { offer(fix); });
            });
        context.post([this, text, fixes] {
            showFixes(fixes, text,
                      TR("Removing a wall, moving a piece by one cell, or adding or removing "
                         "a piece does not make it solvable."));
        });
    });
}

} // namespace sokosmith::ui
