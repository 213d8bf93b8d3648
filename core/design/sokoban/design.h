#pragma once

#include "core/design/game_design.h"
#include "core/design/generator/breeder.h"

namespace sokosmith::design {

// The larger parts of Sokoban's GameDesign, each in a file of its own.
Explanation blame(const sokoban::Board& board, Status verdict, const Effort& effort);
/// Where an explanation blames every box of several, finds a more specific cause.
void findCause(const sokoban::Board& board, const Effort& effort, Explanation& explanation);
std::unique_ptr<Breeder> sokobanBreeder(const Recipe& recipe, const Room& room, Random& random,
                                        const Effort& effort);
std::unique_ptr<Breeder> sokobanEvolver(const Recipe& recipe, const Room& room, Random& random,
                                        const Effort& effort);
/// The boxes pulled off the goals at random, until they are about so many pushes away.
sokoban::Board pulledApart(const sokoban::Board& draft, int pushes, Random& random);

std::optional<std::string> repairedSolution(const sokoban::Board& board,
                                            const std::vector<Stride>& pushes,
                                            const Effort& effort);
Deeds sokobanDeeds(const sokoban::Board& board, std::string_view lurd);
std::unique_ptr<search::Space> sokobanBanSpace(const sokoban::Board& board, const Must& must,
                                               search::Monitor& monitor);
std::optional<Board> sokobanWithBan(sokoban::Board board, const Must& must);

} // namespace sokosmith::design
