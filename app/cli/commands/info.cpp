#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "core/batch/json.h"
#include "core/batch/table.h"
#include "core/design/duplicates.h"
#include "core/game/problem.h"

namespace sokosmith::cli {
namespace {

struct LevelFacts {
    bool valid = true;
    std::string problems;
    std::size_t pieces = 0; ///< Boxes or atoms.
};

LevelFacts factsOf(const Level& level) {
    if (level.unreadable)
        return {false, level.unreadable->message.english()};
    LevelFacts facts;
    for (const Problem& problem : findProblems(level.board)) {
        facts.valid = facts.valid && !problem.invalid();
        facts.problems += (facts.problems.empty() ? "" : "; ") + problem.message.english();
    }
    facts.pieces = pieceCells(level.board).size();
    return facts;
}

std::string infoJson(const LevelRef& ref, const LevelFacts& facts) {
    const Level& level = ref.level();
    return ref.line({{"game", name(gameOf(level.board))},
                     {"rows", rowsOf(level.board)},
                     {"columns", columnsOf(level.board)},
                     {"pieces", facts.pieces},
                     {"solutions", level.solutions.size()},
                     {"valid", facts.valid},
                     {"message", facts.problems},
                     {"id", io::nullUnless(facts.valid, design::levelId(level.board))}});
}

std::vector<std::string> infoRow(const LevelRef& ref, const LevelFacts& facts) {
    const Level& level = ref.level();
    const Game game = gameOf(level.board);
    return {ref.file->path,
            std::to_string(ref.number),
            level.title,
            std::string(name(game)),
            std::to_string(rowsOf(level.board)),
            std::to_string(columnsOf(level.board)),
            std::to_string(facts.pieces),
            std::to_string(level.solutions.size()),
            (facts.valid ? "" : "invalid: ") + facts.problems};
}

Exit runInfo(const Arguments& arguments) {
    const Inputs inputs(arguments.operands(), arguments);
    Exit status = inputs.status();
    io::Table table{
        {"file", "level", "title", "game", "rows", "columns", "pieces", "solutions", "problems"}};
    for (const LevelRef& ref : inputs.levels()) {
        const LevelFacts facts = factsOf(ref.level());
        if (!facts.valid)
            status = Exit::BadInput;
        if (ref.level().unreadable)
            ref.warnOf(facts.problems);
        if (arguments.has("json"))
            print(infoJson(ref, facts));
        else
            table.rows.push_back(infoRow(ref, facts));
    }
    if (!arguments.has("json"))
        print(io::toText(table));
    return status;
}

} // namespace

Command infoCommand() {
    return {"info", "FILE...", "List each level with its size, pieces and problems.",
            levelOptions() + Options{jsonOption()}, runInfo};
}

} // namespace sokosmith::cli
