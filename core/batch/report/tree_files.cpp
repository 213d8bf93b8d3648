#include "core/batch/report/tree_files.h"

#include "core/batch/json.h"
#include "core/batch/report/svg.h"
#include "core/formats/board_text.h"
#include "core/search/names.h"
#include "core/solve/folded_tree.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

std::string standingText(const Recording::Node& node, int step) {
    switch (node.standingAt(step)) {
    case Recording::Standing::Open:
        return node.solved ? "solved" : "open";
    case Recording::Standing::Expanded:
        return "step " + std::to_string(node.expandedAt);
    case Recording::Standing::Replaced:
        return "replaced";
    case Recording::Standing::Cut:
        return "cut";
    case Recording::Standing::Refused:
        break;
    }
    return fateText(node);
}

std::uint32_t treeColour(const Recording::Node& node, int step, bool showsSolution) {
    if (showsSolution && node.isOnSolution)
        return 0x1f8049;
    if (node.fate == search::Fate::Pruned)
        return 0xc62f3e;
    return node.standingAt(step) <= Recording::Standing::Expanded ? 0x2468c8 : 0x667080;
}

} // namespace

std::string fateText(const search::TraceNode& node) {
    std::string text(name(node.fate));
    return node.fate == search::Fate::Pruned ? text.append(": ").append(name(node.prunedBy)) : text;
}

std::string priorityText(double f) {
    std::string text = decimal(f, 3);
    text.erase(text.find_last_not_of('0') + 1);
    return text.ends_with('.') ? text.erase(text.size() - 1) : text;
}

std::string valuesText(const search::TraceNode& node) {
    if (node.fate == search::Fate::Pruned)
        return {};
    return "g " + std::to_string(node.g) + " h " + std::to_string(node.h) + " f " +
           priorityText(node.f);
}

std::string treeToDot(const Recording& recording, int step) {
    const TraceReader reader(recording.board, recording.options);
    std::string text =
        "digraph search {\n  node [shape=box, style=rounded, fontname=\"sans-serif\"];\n";
    for (const Recording::Node& node : recording.nodes) {
        if (node.madeAt > step)
            break;
        const std::string id = std::to_string(node.id);
        const std::string colour =
            "color=\"" + colourText(treeColour(node, step, step > recording.steps())) + "\"];\n";
        text.append("  ")
            .append(id)
            .append(" [label=\"#")
            .append(id)
            .append(", ")
            .append(standingText(node, step));
        text.append("\\n").append(valuesText(node)).append("\", ").append(colour);
        if (node.parent == search::noState)
            continue;
        text.append("  ").append(std::to_string(node.parent)).append(" -> ").append(id);
        text.append(" [label=\"").append(reader.textOf(node.move)).append("\", ").append(colour);
    }
    return text + "}\n";
}

std::string treeToSvg(const Recording& recording, int step, search::StateId focus) {
    constexpr Svg::Point box{112, 36};
    constexpr Svg::Point pitch{120, 84};
    if (recording.nodes.empty())
        return Svg(pitch, "Search tree").str();
    const TraceReader reader(recording.board, recording.options);
    const FoldedTree tree(recording, step, focus, 40);
    const auto [leftmost, rightmost] =
        std::ranges::minmax(tree.items, {}, &FoldedTree::Item::column);
    const auto placeOf = [&, left = leftmost.column](const FoldedTree::Item& item,
                                                     double down = 0) {
        return Svg::Point{(item.column - left + 0.5) * pitch.x, (item.row + 0.4) * pitch.y + down};
    };
    Svg svg(
        {(rightmost.column - leftmost.column + 1) * pitch.x, (tree.items.back().row + 1) * pitch.y},
        "Search tree");
    for (const FoldedTree::Item& item : tree.items) {
        const Recording::Node& node = recording.nodes[item.node];
        const std::uint32_t colour = treeColour(node, step, step > recording.steps());
        if (item.parent)
            svg.line(placeOf(tree.items[*item.parent], box.y / 2), placeOf(item, -box.y / 2),
                     colour);
        svg.box(placeOf(item), box, colour, node.expandedAt <= step,
                "#" + std::to_string(node.id) +
                    (node.parent == search::noState ? "" : " " + reader.textOf(node.move)) + "\n" +
                    boardToText(recording.boardOf(node.id, reader)));
        svg.text(placeOf(item, -8), standingText(node, step));
        svg.text(placeOf(item, 8), valuesText(node));
        if (item.folded > 0)
            svg.text(placeOf(item, box.y / 2 + 9), "+" + std::to_string(item.folded));
    }
    return svg.str();
}

} // namespace sokosmith::io
