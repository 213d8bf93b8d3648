#pragma once

#include "core/formats/board_text.h"
#include "core/search/options.h"

namespace sokosmith::test {

/// One push to the right, twice, solves it; a third is fatal.
inline constexpr auto corridorLevel = "#######\n"
                                      "#     #\n"
                                      "#@$ . #\n"
                                      "#     #\n"
                                      "#######\n";
inline constexpr auto corneredLevel = "#####\n"
                                      "#$ .#\n"
                                      "# @ #\n"
                                      "#####\n";
/// Easy to solve, but far too big for endlessSearch().
inline constexpr auto hallLevel = "##############\n"
                                  "#@           #\n"
                                  "# $ $ $ $ $  #\n"
                                  "#            #\n"
                                  "# $ $ $ $ $  #\n"
                                  "#            #\n"
                                  "#  ......... #\n"
                                  "#          . #\n"
                                  "##############\n";
/// Two moves to the right bond its hydrogen atoms.
inline constexpr auto pairLevel = "xxxxxx\n"
                                  "xH--hx\n"
                                  "x----x\n"
                                  "xxxxxx\n";

inline Board boardOf(const char* text) {
    return io::boardFromText(text).value();
}

/// Breadth-first by single moves, with no pruning.
inline SolveOptions endlessSearch() {
    SolveOptions options;
    options.algorithm = "bfs";
    options.step = Step::Move;
    options.pruning = Pruning::None;
    return options;
}

} // namespace sokosmith::test
