#pragma once

#include "core/design/analysis/report.h"
#include "core/design/analysis/what_if.h"
#include "core/design/explain.h"
#include "core/design/must_judge.h"
#include "widgets/board/overlay.h"
#include "widgets/common/text.h"

#include <QCoreApplication>
#include <QStringList>

namespace sokosmith::ui {

/// The design tools' findings in the user's language, and as marks on the board.
class AdviceText {
    Q_DECLARE_TR_FUNCTIONS(sokosmith::ui::AdviceText)

public:
    /// "12 pushes", or in a game without pushes "12 moves".
    static QString ofLength(int length, Game game);
    /// Why a question about a solvable level has no answer.
    static Text ofFailure(Status status);
    static QString ofExplanation(const design::Explanation& explanation);
    /// The edit, and on a second line how long the level becomes.
    static QString ofFix(const design::Fix& fix, Game game);
    static QStringList ofEstimate(const design::Estimate& estimate);
    static QStringList ofReport(const design::Report& report, Game game);

    /// Nothing where the edit leaves no valid level.
    static std::vector<Mark> marksOf(const design::WhatIf& cell, Game game);
    /// Rings what the explanation names, if anything.
    static std::vector<Mark> marksOf(const design::Explanation& explanation, const QString& reason);
    static QStringList whatIfLegend(Game game);
    static Overlay previewOf(const Edit& edit);

    /// For a menu: "A Box Moves".
    static Text nameOf(Must::Kind kind);
    /// What to click for the cell with this index.
    static QString promptFor(Must::Kind kind, std::size_t cell);
    static QString ofMustVerdict(const design::MustVerdict& verdict, bool isPending);
    static Overlay previewOf(const Must& must, Tone tone);
};

} // namespace sokosmith::ui
