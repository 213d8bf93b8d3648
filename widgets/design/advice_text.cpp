#include "widgets/design/advice_text.h"

#include "widgets/common/message_text.h"

namespace sokosmith::ui {

QString AdviceText::ofLength(int length, Game game) {
    if (traitsOf(game).hasPushes)
        return length == 1 ? tr("1 push") : tr("%n pushes", nullptr, length);
    return length == 1 ? tr("1 move") : tr("%n moves", nullptr, length);
}

Text AdviceText::ofFailure(Status status) {
    if (status == Status::Invalid)
        return TR("The level is not valid yet. See its problems.");
    if (status == Status::Unsolvable)
        return TR("The level cannot be solved.");
    if (status == Status::Cancelled)
        return TR("Cancelled.");
    return TR("Unknown: the search reached its limit.");
}

QString AdviceText::ofExplanation(const design::Explanation& explanation) {
    if (explanation.status == Status::Solved)
        return tr("The level can be solved.");
    if (explanation.status != Status::Unsolvable)
        return ofFailure(explanation.status)();
    QString text = messageText(explanation.sentence);
    if (explanation.cause == design::Cause::Pieces && !explanation.minimal)
        text += ' ' + tr("Whether fewer would do is unknown.");
    if (explanation.deadlock)
        text += ' ' + messageText(describe(*explanation.deadlock));
    if (!explanation.guess.empty())
        text += ' ' + messageText(explanation.guess);
    // A cell's two numbers stay on one line.
    for (const Cell cell :
         explanation.cause == design::Cause::Pieces ? explanation.pieces : explanation.goals) {
        const QString named = QString::fromStdString(toString(cell));
        text.replace(named, QString(named).replace(' ', QChar::Nbsp));
    }
    return text;
}

QString AdviceText::ofFix(const design::Fix& fix, Game game) {
    const QString length =
        fix.shortest ? tr("Shortest solution then: %1") : tr("Shortest solution then: at most %1");
    return itemText(describe(fix.edit)) + '\n' + length.arg(ofLength(fix.length, game));
}

QStringList AdviceText::ofEstimate(const design::Estimate& estimate) {
    QStringList lines{
        estimate.fitted
            ? tr("At 50, about half of those who try give up.")
            : tr("The estimate is unfitted: there is no data on players of this game.")};
    for (const Message& reason : estimate.reasons)
        lines << messageText(reason);
    return lines;
}

QStringList AdviceText::ofReport(const design::Report& report, Game game) {
    const auto known = [](const auto& value) {
        return value ? QString::number(*value) : tr("unknown");
    };
    const bool boxes = traitsOf(game).hasPushes;
    QStringList lines;
    if (boxes)
        lines << tr("Fewest pushes: %1").arg(known(report.shortest));
    lines << tr("Fewest moves: %1").arg(known(report.fewestMoves));
    if (!report.shortest)
        lines << tr("Solution found: %1").arg(ofLength(report.length, game));
    lines
        << (boxes ? tr("Box changes: %1") : tr("Moves that change a bond: %1")).arg(report.changes);
    lines << (boxes ? tr("Fatal first pushes: %1 of %2") : tr("Fatal first moves: %1 of %2"))
                 .arg(report.openings.fatal)
                 .arg(report.openings.total);
    if (report.openings.unknown > 0)
        lines << tr("First steps left unknown: %1").arg(report.openings.unknown);
    lines << (report.shortestSolutions == design::maxCountedSolutions
                  ? tr("Shortest solutions: at least %1")
                  : tr("Shortest solutions: %1"))
                 .arg(known(report.shortestSolutions));
    if (report.intendedLength > report.length)
        lines << tr("There is a shortcut: the stored solution takes %1.")
                     .arg(ofLength(*report.intendedLength, game));
    else if (const std::optional<bool> only = report.intendedIsOnlyShortest())
        lines << (*only ? tr("The stored solution is the only shortest one.")
                        : tr("The stored solution is one of several shortest ones."));
    lines << tr("Positions searched: %1").arg(report.expanded);
    if (!report.guess.empty())
        lines << messageText(report.guess);
    return lines;
}

std::vector<Mark> AdviceText::marksOf(const design::WhatIf& cell, Game game) {
    using design::Effect;
    const design::Trial& trial = cell.trial;
    const QString change = ofLength(std::abs(trial.change), game);
    const auto mark = [&](Pattern pattern, Tone tone, const QString& outcome,
                          const QString& label) {
        const QString reason = tr("%1: %2").arg(itemText(describe(cell.edit)), outcome);
        return std::vector<Mark>{{cell.edit.cell, pattern, tone, reason, label}};
    };
    switch (trial.effect) {
    case Effect::Invalid:
        return {};
    case Effect::Unsolvable:
        if (trial.contested)
            return mark(Pattern::None, Tone::Warning,
                        tr("unsolvable by the guessed order of bonding"), QStringLiteral("×?"));
        return mark(Pattern::None, Tone::Neutral, tr("unsolvable"), QStringLiteral("×"));
    case Effect::Same:
        return mark(Pattern::None, cell.edit.kind == EditKind::AddWall ? Tone::Info : Tone::Neutral,
                    tr("the same length"), "=");
    case Effect::Longer:
        return mark(Pattern::Tint, Tone::Special, tr("longer by %1").arg(change),
                    '+' + QString::number(trial.change));
    case Effect::Shorter:
        return mark(Pattern::Tint, Tone::Good, tr("shorter by %1").arg(change),
                    QStringLiteral("−") + QString::number(-trial.change));
    case Effect::Solvable:
        if (!trial.shortest)
            return mark(Pattern::Tint,
                        trial.change > 0   ? Tone::Special
                        : trial.change < 0 ? Tone::Good
                                           : Tone::Info,
                        tr("solvable in at most %1").arg(ofLength(trial.length, game)),
                        QStringLiteral("≤") + QString::number(trial.length));
        return mark(Pattern::Tint, Tone::Good,
                    tr("solvable in %1").arg(ofLength(trial.length, game)),
                    QString::number(trial.length));
    case Effect::Unknown:
        break;
    }
    return mark(Pattern::None, Tone::Warning, tr("unknown"), "?");
}

std::vector<Mark> AdviceText::marksOf(const design::Explanation& explanation,
                                      const QString& reason) {
    const bool byPieces =
        explanation.cause == design::Cause::Pieces || explanation.cause == design::Cause::Frozen;
    std::vector<Mark> marks;
    for (const Cell cell : byPieces ? explanation.pieces : explanation.goals)
        marks.push_back({cell, Pattern::Ring, Tone::Danger, reason});
    return marks;
}

QStringList AdviceText::whatIfLegend(Game game) {
    QStringList legend{QStringLiteral("×  ") + tr("unsolvable"),
                       "=  " + tr("the same length"),
                       "+N  " + tr("longer by %1").arg('N'),
                       QStringLiteral("−N  ") + tr("shorter by %1").arg('N'),
                       "N  " + tr("solvable in %1").arg('N'),
                       QStringLiteral("≤N  ") + tr("solvable in at most %1").arg('N'),
                       "?  " + tr("unknown")};
    if (traitsOf(game).hasContestedMoves)
        legend.insert(1, QStringLiteral("×?  ") + tr("unsolvable by the guessed order of bonding"));
    return legend;
}

Overlay AdviceText::previewOf(const Edit& edit) {
    Overlay overlay{.marks = {{edit.cell, Pattern::Frame, Tone::Good}}};
    if (edit.kind == EditKind::AddWall || edit.kind == EditKind::RemoveWall)
        overlay.marks.push_back({edit.cell,
                                 edit.kind == EditKind::AddWall ? Pattern::Wash : Pattern::Cross,
                                 Tone::Neutral});
    if (edit.moves())
        overlay.paths = {{{edit.cell, edit.to}}};
    return overlay;
}

Text AdviceText::nameOf(Must::Kind kind) {
    // In the order of Must::Kind.
    return std::array{TR("This Box Moves"),
                      TR("This Box Ends on That Goal"),
                      TR("A Box Visits This Cell"),
                      TR("The Player Visits This Cell"),
                      TR("This Goal Is Filled Before That One"),
                      TR("At Least So Many Pushes…"),
                      TR("At Least So Many Moves…"),
                      TR("This Modifier Acts"),
                      TR("These Two Atoms Bond")}[static_cast<std::size_t>(kind)];
}

QString AdviceText::promptFor(Must::Kind kind, std::size_t cell) {
    switch (anchorsOf(kind).at(cell)) {
    case Must::Anchor::Floor:
        return tr("Click the cell.");
    case Must::Anchor::Box:
        return tr("Click the box.");
    case Must::Anchor::Goal:
        return kind != Must::Kind::GoalBefore ? tr("Click its goal.")
               : cell == 0                    ? tr("Click the goal that is filled first.")
                                              : tr("Click the goal that is filled later.");
    case Must::Anchor::Atom:
        return cell == 0 ? tr("Click one atom.") : tr("Click the other atom.");
    case Must::Anchor::Modifier:
        break;
    }
    return tr("Click the modifier.");
}

QString AdviceText::ofMustVerdict(const design::MustVerdict& verdict, bool isPending) {
    if (!verdict.misfit.empty())
        return sentenceText(verdict.misfit);
    if (!verdict.holds)
        return isPending ? tr("Checking…") : tr("Unknown");
    if (*verdict.holds)
        return verdict.contested ? tr("Holds, by the guessed order of bonding") : tr("Holds");
    return verdict.contested ? tr("Cooked, by a contested bond")
                             : tr("Cooked: a solution avoids it");
}

Overlay AdviceText::previewOf(const Must& must, Tone tone) {
    const std::vector<Must::Anchor> anchors = anchorsOf(must.kind);
    Overlay overlay;
    for (std::size_t at = 0; at < anchors.size(); ++at)
        overlay.marks.push_back({.cell = must.cells[at],
                                 .pattern = Pattern::Ring,
                                 .tone = tone,
                                 .onCorner = anchors[at] == Must::Anchor::Modifier});
    if (anchors.size() == 2 && must.cells[0] != must.cells[1])
        overlay.paths = {{{must.cells[0], must.cells[1]}, tone}};
    return overlay;
}

} // namespace sokosmith::ui
