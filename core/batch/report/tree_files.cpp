#include "core/batch/report/tree_files.h"

#include "core/batch/json.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/printable.h"
#include "core/search/names.h"
#include "core/solve/folded_tree.h"

#include <absl/strings/str_format.h>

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

const char* treeColour(const Recording::Node& node, int step, bool showsSolution) {
    if (showsSolution && node.isOnSolution)
        return "#1f8049";
    if (node.fate == search::Fate::Pruned)
        return "#c62f3e";
    return node.standingAt(step) <= Recording::Standing::Expanded ? "#2468c8" : "#667080";
}

} // namespace

std::string fateText(const search::TraceNode& node) {
    std::string text(name(node.fate));
    return node.fate == search::Fate::Pruned
               ? text.append(": ").append(sokosmith::name(node.prunedBy))
               : text;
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
        const char* colour = treeColour(node, step, step > recording.steps());
        text += absl::StrFormat("  %d [label=\"#%d, %s\\n%s\", color=\"%s\"];\n", node.id, node.id,
                                standingText(node, step), valuesText(node), colour);
        if (node.parent != search::noState)
            text += absl::StrFormat("  %d -> %d [label=\"%s\", color=\"%s\"];\n", node.parent,
                                    node.id, reader.textOf(node.move), colour);
    }
    return text + "}\n";
}

// Written by hand, since QPainter cannot give a node its board as a tool tip.
std::string treeToSvg(const Recording& recording, int step, search::StateId focus) {
    constexpr double columnWidth = 120;
    constexpr double rowHeight = 84;
    constexpr char page[] =
        R"(<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="12" text-anchor="middle"
width="%2$g" height="%3$g" viewBox="%1$g 0 %2$g %3$g"><title>Search tree</title>
<rect x="%1$g" width="100%%" height="100%%" fill="white"/>
%4$s</svg>
)";
    constexpr char box[] = R"svg(<g transform="translate(%1$g %2$g)"><title>%3$s</title>
<rect x="-56" y="-18" width="112" height="36" rx="5" stroke-width="1.5" stroke="%4$s" fill="%4$s" fill-opacity="%5$g"/>
<text y="-4">%6$s</text><text y="12">%7$s</text><text y="31">%8$s</text></g>
)svg";
    if (recording.nodes.empty())
        return absl::StrFormat(page, 0.0, columnWidth, rowHeight, "");
    const TraceReader reader(recording.board, recording.options);
    const FoldedTree tree(recording, step, focus, 40);
    std::string shapes;
    for (const FoldedTree::Item& item : tree.items) {
        const Recording::Node& node = recording.nodes[item.node];
        const char* colour = treeColour(node, step, step > recording.steps());
        const double x = (item.column + 0.5) * columnWidth;
        const double y = (item.row + 0.4) * rowHeight;
        if (item.parent)
            shapes += absl::StrFormat(R"(<line x1="%g" y1="%g" x2="%g" y2="%g" stroke="%s"/>)",
                                      (tree.items[*item.parent].column + 0.5) * columnWidth,
                                      y - rowHeight + 18, x, y - 18, colour);
        const std::string tip =
            "#" + std::to_string(node.id) +
            (node.parent == search::noState ? "" : " " + reader.textOf(node.move)) + "\n" +
            boardToText(recording.boardOf(node.id, reader));
        shapes +=
            absl::StrFormat(box, x, y, markupText(tip), colour, node.expandedAt <= step ? 0.2 : 0,
                            standingText(node, step), valuesText(node),
                            item.folded > 0 ? "+" + std::to_string(item.folded) : "");
    }
    const auto [left, right] = std::ranges::minmax(tree.items, {}, &FoldedTree::Item::column);
    return absl::StrFormat(page, left.column * columnWidth,
                           (right.column - left.column + 1) * columnWidth,
                           (tree.items.back().row + 1) * rowHeight, shapes);
}

} // namespace sokosmith::io
