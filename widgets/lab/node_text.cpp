#include "widgets/lab/node_text.h"

#include "core/batch/report/standings.h"
#include "core/solve/solve.h"
#include "widgets/common/result_text.h"

#include <QCoreApplication>
#include <QLocale>

namespace sokosmith::ui {
namespace {

struct NodeWords {
    Q_DECLARE_TR_FUNCTIONS(NodeWords)
};

QString standingText(const Recording::Node& node, int step) {
    switch (node.standingAt(step)) {
    case Recording::Standing::Open:
        return node.solved ? NodeWords::tr("Solved") : NodeWords::tr("Open");
    case Recording::Standing::Expanded:
        return NodeWords::tr("Expanded at step %1").arg(countText(node.expandedAt));
    case Recording::Standing::Replaced:
        return NodeWords::tr("Replaced by a cheaper way");
    case Recording::Standing::Cut:
        return NodeWords::tr("Cut from the beam");
    case Recording::Standing::Refused:
        break;
    }
    return fateText(node);
}

} // namespace

QString nodeName(search::StateId node) {
    return '#' + QString::number(node);
}

QString priorityText(double f) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(f, 'g', 12);
}

QString moveText(const search::TraceNode& node, const TraceReader& reader) {
    if (node.parent == search::noState)
        return {};
    const QString arrow = QStringLiteral(u"↑→↓←").mid(index(node.move.direction()), 1);
    const std::optional<Cell> piece = reader.pieceOf(node.move);
    return piece ? QString::fromStdString(toString(*piece)) + ' ' + arrow : arrow;
}

QString fateText(const search::TraceNode& node) {
    const bool hasRival = node.rival != search::noState;
    switch (node.fate) {
    case search::Fate::Queued:
        return node.solved ? NodeWords::tr("Queued, solved") : NodeWords::tr("Queued");
    case search::Fate::Improved:
        return hasRival ? NodeWords::tr("Improves on %1").arg(nodeName(node.rival))
                        : NodeWords::tr("Improved");
    case search::Fate::Duplicate:
        return hasRival ? NodeWords::tr("Duplicate of %1").arg(nodeName(node.rival))
                        : NodeWords::tr("Duplicate");
    case search::Fate::Pruned:
        return NodeWords::tr("Pruned: %1").arg(pruneText(node.prunedBy));
    case search::Fate::OverBound:
        break;
    }
    return NodeWords::tr("Over the bound");
}

Tone fateTone(const search::TraceNode& node) {
    return std::array{Tone::Info, Tone::Special, Tone::Neutral, Tone::Danger,
                      Tone::Warning}[static_cast<std::size_t>(node.fate)];
}

QString nodeText(const Recording::Node& node, int step) {
    QString text = nodeName(node.id) + ": " + standingText(node, step) + '\n' +
                   NodeWords::tr("Depth %1").arg(node.depth);
    if (node.backward)
        text = NodeWords::tr("%1 from the goals").arg(text);
    return text + "   " + valuesText(node);
}

QString pruneReason(search::Prune kind) {
    return std::array{
        NodeWords::tr("From this cell the box can never reach a goal."),
        NodeWords::tr("The box is in a 2×2 block, and can never move."),
        NodeWords::tr("Boxes hold each other fast, and one is on no goal."),
        NodeWords::tr("The boxes can no longer each have a goal."),
        NodeWords::tr("A corral must be opened first, or can never be opened."),
        NodeWords::tr("This position is proved to have no solution."),
    }[std::min<std::size_t>(static_cast<std::size_t>(kind), 5)];
}

QString valuesText(const search::TraceNode& node) {
    return node.fate == search::Fate::Pruned ? QString()
                                             : QString("g = %1   h = %2   f = %3")
                                                   .arg(node.g)
                                                   .arg(node.h)
                                                   .arg(priorityText(node.f));
}

QString stepText(const Recording& recording, int step, std::optional<std::int64_t> shortest) {
    if (step <= recording.steps())
        return (recording.isWhole ? NodeWords::tr("Step %1 of %2")
                                  : NodeWords::tr("Step %1 of the %2 recorded; the search goes on"))
            .arg(countText(step), countText(recording.steps()));
    const SolveResult& result = recording.result;
    const Game game = gameOf(recording.board);
    // An error may quote a board, whose lines must stay apart.
    QString text = NodeWords::tr("After %n step(s):", nullptr, recording.steps()) + ' ' +
                   resultText(result, game, {}).replace('\n', result.isDecided() ? " · " : "\n");
    const Metric metric = boundMetric(recording.options, game);
    if (const std::int64_t excess = io::lengthIn(metric, result) - shortest.value_or(0); shortest)
        text += " · " + (excess == 0 ? NodeWords::tr("No solution is shorter.")
                                     : NodeWords::tr("%1: %2 more than the shortest solution's %3.")
                                           .arg(countName(firstCountIn(metric)), countText(excess),
                                                countText(*shortest)));
    return text;
}

} // namespace sokosmith::ui
