#include "core/sokoban/deadlock/taboo.h"

#include "app/cli/sokoban/cell_map.h"

namespace sokosmith::cli {
namespace {

Option ruleOption() {
    return listingOption(
        "rule", {"dead", "corners"},
        "dead: every cell from which a lone box reaches no goal. corners: corners, "
        "and the walls between two of them. Default: dead.");
}

Exit runTaboo(const Arguments& arguments) {
    const bool corners = arguments.choice("rule", ruleOption().choices) == 1;
    const Inputs inputs(arguments.operands(), arguments);
    const LevelRef level = inputs.onlyValidLevel();
    const auto taboo = sokoban::tabooCells(
        sokobanBoard(level), corners ? sokoban::TabooRule::Corners : sokoban::TabooRule::Dead);
    printCellMap(level, arguments, "X",
                 [&](Cell cell) { return taboo[cell] == sokoban::Taboo::None ? ' ' : 'X'; });
    return Exit::Success;
}

} // namespace

Command tabooCommand() {
    const Options own{ruleOption(), jsonOption()};
    return {"taboo", "FILE", "Print walls as # and taboo cells as X.", oneLevelOptions() + own,
            runTaboo};
}

} // namespace sokosmith::cli
