#include "widgets/design/level_advisor.h"

#include "core/level/problem.h"
#include "widgets/design/advice_panel.h"
#include "widgets/design/advice_text.h"
#include "widgets/document/workspace.h"

#include <QAction>

#include <algorithm>

namespace sokosmith::ui {
namespace {

/// There is a search for each cell or edit, so one hard case must not hold up the rest.
constexpr double secondsPerVariant = 3;

} // namespace

LevelAdvisor::LevelAdvisor(Workspace& workspace, AdvicePanel& panel)
    : QObject(&panel), workspace_(workspace), panel_(panel),
      explain_(addQuestion("explainLevel", tr("&Why Is It Unsolvable?"), tr("Why unsolvable?"),
                           tr("Mark the pieces to blame, and list single edits that help"),
                           &LevelAdvisor::explain)),
      whatIf_(addQuestion("whatIf", tr("What &If?"), tr("What if?"),
                          tr("Show on each cell what adding or removing a wall does"),
                          &LevelAdvisor::whatIf)),
      idle_(addQuestion("findIdle", tr("What Is I&dle?"), tr("What is idle?"),
                        tr("Mark the floor and pieces that the shortest solution does not need"),
                        &LevelAdvisor::findIdle)),
      tighten_(addQuestion("tighten", tr("&Tighten"), tr("Tighten"),
                           tr("Wall off idle floor and remove idle pieces, checking each"),
                           &LevelAdvisor::tighten)),
      report_(addQuestion("reportLevel", tr("&How Hard Is It?"), tr("How hard?"),
                          tr("Measure the level and estimate its difficulty"),
                          &LevelAdvisor::report)) {
    whatIf_->setCheckable(true);
    connect(&panel, &AdvicePanel::asked, this,
            [this] { whatIf_->setChecked(panel_.asker() == whatIf_); });
    connect(&workspace, &Workspace::boardChanged, this, &LevelAdvisor::onBoardChanged);
    onBoardChanged();
}

QAction* LevelAdvisor::addQuestion(const char* name, const QString& text, const QString& shortText,
                                   const QString& toolTip, void (LevelAdvisor::*answer)()) {
    QAction* action = workspace_.addAction(Menu::Design, {name, text, toolTip});
    connect(action, &QAction::triggered, this, [this, answer] {
        Workspace::revealDock(panel_);
        (this->*answer)();
    });
    panel_.addButton(action, shortText);
    questions_.push_back(action);
    return action;
}

void LevelAdvisor::onBoardChanged() {
    for (QAction* question : questions_)
        question->setEnabled(workspace_.level() != nullptr);
    if (std::find(questions_.begin(), questions_.end(), panel_.asker()) != questions_.end())
        panel_.clear();
    if (whatIf_->isChecked() && workspace_.level())
        whatIf();
}

Game LevelAdvisor::game() const {
    return gameOf(workspace_.level()->board);
}

void LevelAdvisor::explain() {
    const auto task = [this, board = workspace_.level()->board](design::Effort effort,
                                                                const JobContext& context) {
        const design::Explanation why = design::explain(board, effort);
        context.post([this, why] { showExplanation(why); });
        if (why.status != Status::Unsolvable)
            return;
        effort.secondsPerSearch = secondsPerVariant;
        const design::Fixes fixes = design::findFixes(board, effort, [&](const design::Fix& fix) {
            context.post([this, fix] {
                offer(fix.edit, tr("%1: solvable in %2")
                                    .arg(AdviceText::ofEdit(fix.edit),
                                         AdviceText::ofLength(fix.length, game())));
            });
        });
        context.post([this, why, fixes] {
            QStringList text{AdviceText::ofExplanation(why, game())};
            if (!fixes.found.empty())
                text << tr("Click an edit to make it.");
            else if (fixes.unknown == 0)
                text << tr("No single edit makes the level solvable.");
            if (fixes.unknown > 0)
                text << tr("Edits left unknown: %1").arg(fixes.unknown);
            panel_.setSummary(text.join('\n'));
        });
    };
    panel_.ask(explain_, tr("Searching…"), task);
}

void LevelAdvisor::showExplanation(const design::Explanation& explanation) {
    const QString text = AdviceText::ofExplanation(explanation, game());
    panel_.setSummary(text);
    for (const Cell cell : explanation.pieces)
        panel_.addMarks({{cell, Pattern::Ring, Tone::Danger, text}});
}

void LevelAdvisor::offer(const design::Edit& edit, const QString& text) {
    const auto apply = [this, edit] {
        if (const std::optional<Board> board = design::edited(workspace_.level()->board, edit))
            replaceBoard(*board, AdviceText::ofEdit(edit));
    };
    panel_.addEntry({text, apply, AdviceText::previewOf(edit)});
}

void LevelAdvisor::whatIf() {
    if (!whatIf_->isChecked()) {
        panel_.clear();
        return;
    }
    const Board board = workspace_.level()->board;
    const auto task = [this, board](design::Effort effort, const JobContext& context) {
        effort.secondsPerSearch = secondsPerVariant;
        design::whatIf(board, effort, [&](const design::WhatIf& cell) {
            context.post([this, cell] { panel_.addMarks(AdviceText::marksOf(cell, game())); });
        });
    };
    panel_.ask(whatIf_,
               whyInvalid(board) ? AdviceText::ofFailure(Status::Invalid)
                                 : tr("Each cell shows what adding or removing its wall does to "
                                      "the shortest solution."),
               task);
    for (const QString& line : AdviceText::whatIfLegend())
        panel_.addEntry({line});
}

void LevelAdvisor::findIdle() {
    const auto task = [this, board = workspace_.level()->board](const design::Effort& effort,
                                                                const JobContext& context) {
        context.post([this, idle = design::findIdle(board, effort)] { showIdle(idle); });
    };
    panel_.ask(idle_, tr("Searching…"), task);
}

void LevelAdvisor::showIdle(const design::Idle& idle) {
    if (idle.status != Status::Solved) {
        panel_.setSummary(AdviceText::ofFailure(idle.status));
        return;
    }
    QStringList text;
    if (!idle.edits.empty())
        text << tr("Each of these edits, on its own, keeps the shortest solution's length.")
             << tr("Click an edit to make it.");
    else if (idle.unknown == 0)
        text << tr("Nothing is idle.");
    if (idle.unknown > 0)
        text << tr("Edits left unknown: %1").arg(idle.unknown);
    panel_.setSummary(text.join('\n'));
    std::vector<Mark> marks;
    for (const design::Edit& edit : idle.edits) {
        const bool floor = edit.kind == design::EditKind::AddWall;
        marks.push_back({edit.cell, floor ? Pattern::Diamond : Pattern::Ring, Tone::Special,
                         floor ? tr("Idle floor") : tr("Idle piece")});
        offer(edit, AdviceText::ofEdit(edit));
    }
    panel_.addMarks(marks);
}

void LevelAdvisor::tighten() {
    const auto task = [this, board = workspace_.level()->board](const design::Effort& effort,
                                                                const JobContext& context) {
        design::Tightened tightened = design::tighten(board, effort);
        if (context.stop.stop_requested() && tightened.applied.edits.empty())
            tightened.applied.status = Status::Cancelled;
        context.post([this, tightened] { applyTightened(tightened); });
    };
    panel_.ask(tighten_, tr("Searching…"), task);
}

void LevelAdvisor::applyTightened(const design::Tightened& tightened) {
    const design::Idle& applied = tightened.applied;
    if (applied.edits.empty()) {
        showIdle(applied);
    } else if (replaceBoard(tightened.board, tr("Tighten"))) {
        QStringList text{tr("Edits made, as one undo: %1").arg(applied.edits.size())};
        if (applied.unknown > 0)
            text << tr("Edits left unknown: %1").arg(applied.unknown);
        panel_.ask(tighten_, text.join('\n'), {});
    }
}

void LevelAdvisor::report() {
    const auto task = [this, level = *workspace_.level()](const design::Effort& effort,
                                                          const JobContext& context) {
        context.post([this, found = design::reportOn(level, effort)] {
            if (!found.difficulty) {
                panel_.setSummary(AdviceText::ofFailure(found.status));
                return;
            }
            panel_.setSummary(tr("Estimated difficulty: %1").arg(*found.difficulty, 0, 'f', 1));
            for (const QString& line : AdviceText::ofReport(found, game()))
                panel_.addEntry({line});
        });
    };
    panel_.ask(report_, tr("Searching…"), task);
}

bool LevelAdvisor::replaceBoard(const Board& board, const QString& undoText) {
    Document& document = *workspace_.document();
    if (document.isReadOnly()) {
        panel_.setSummary(tr("This collection is read-only."));
        return false;
    }
    document.setBoard(workspace_.levelId(), board, {.text = undoText});
    return true;
}

} // namespace sokosmith::ui
