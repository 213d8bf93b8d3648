#include "core/formats/board_text.h"
#include "core/solve/formula.h"
#include "core/solve/solve.h"
#include "tests/fuzz/check.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    static const Board board = io::boardFromText("######\n#    #\n#@$ .#\n######\n").value();
    const std::string formula = "(" + std::string(fuzz::textOf(data, size));
    if (const std::optional<FormulaFault> fault = findFault(formula, Game::Sokoban)) {
        fuzz::check(fault->at + fault->length <= formula.size(), "a mistake lies in the formula");
        return 0;
    }
    const SolveResult result = solve(board, {.algorithm = "astar", .heuristic = formula});
    fuzz::check(!result.optimal &&
                    (result.status == Status::Solved || result.status == Status::Invalid),
                "a formula finds the solution, or its value is refused");
    return 0;
}
