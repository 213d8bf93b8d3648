#pragma once

#include "core/batch/external/external_solver.h"
#include "core/batch/level_ranges.h"
#include "core/game/elements.h"
#include "core/grid/cell.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Values with a syntax of their own. Each reader throws a Refusal that names its option.
namespace sokosmith::cli {

/// `3,7-12,40-`
std::vector<io::LevelRange> readLevelRanges(std::string_view list);

/// `3,4`
Cell readCell(std::string_view option, std::string_view text);

struct BoardSize {
    int rows = 0;
    int columns = 0;
};

/// `8x10`
BoardSize readBoardSize(std::string_view text);

/// `10-80`, from 1.
std::pair<int, int> readRange(std::string_view option, std::string_view text);

struct Shard {
    int number = 1; ///< From 1.
    int of = 1;
};

/// `2/4`
Shard readShard(std::string_view text);

/// `mine=python3 solver.py {}`
io::ExternalSolver readExternalSolver(std::string_view text);

/// `H,H,O`
std::vector<Element> readAtomList(std::string_view list);

/// `splitter,rotator`
std::vector<Modifier> readModifierList(std::string_view list);

} // namespace sokosmith::cli
