#include "app/cli/command.h"
#include "app/cli/option_values.h"
#include "core/batch/run_spec.h"
#include "core/sokobond/rules/elements.h"
#include "tests/fuzz/check.h"

namespace sokosmith::fuzz {
namespace {

void readValues(const cli::Arguments& arguments) {
    for (const std::string& list : arguments.all("level"))
        for (const io::LevelRange& range : cli::readLevelRanges(list))
            check(range.contains(range.first) && !range.contains(0), "a range starts at a level");
    if (const auto text = arguments.text("shard")) {
        const cli::Shard shard = cli::readShard(*text);
        check(shard.number >= 1 && shard.number <= shard.of, "a shard is one of its number");
    }
    for (const std::string& text : arguments.all("run")) {
        for (const io::RunSpec& run : io::readRunSpec(text).runs)
            check(checkOptions(run.options).empty(), "a run that is read can be run");
    }
    for (const std::string& text : arguments.all("external")) {
        const io::ExternalSolver solver = cli::readExternalSolver(text);
        check(solver.name + "=" + solver.command == text, "a program is split without a loss");
    }
    if (const auto text = arguments.text("to"))
        check(cli::readCell("to", *text) >= Cell{}, "a cell counts from 0");
    if (const auto text = arguments.text("size"))
        check(cli::readBoardSize(*text).rows > 0, "a board has rows");
    for (const sokobond::Element& atom : cli::readAtomList(arguments.text("atoms").value_or("")))
        check(sokobond::standardElement(atom.symbol) == atom, "an atom is of a standard element");
    for (const auto modifier : cli::readModifierList(arguments.text("modifiers").value_or("")))
        check(modifier <= sokobond::Modifier::Rotator, "a modifier is one of the three");
    check(arguments.integer("jobs", 1, 9).value_or(1) >= 1, "an integer is in its range");
    check(arguments.number("time-limit", 1, 9).value_or(1) <= 9, "a number is in its range");
}

} // namespace
} // namespace sokosmith::fuzz

/// Each line is one word of a command line.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    cli::Command command{.name = "all", .options = {cli::jsonOption()}};
    for (const char* option : {"level", "shard", "run", "external", "to", "size", "atoms",
                               "modifiers", "jobs", "time-limit"})
        command.options.push_back({option, "VALUE"});
    std::vector<std::string> words;
    for (std::string_view text = fuzz::textOf(data, size); !text.empty();)
        words.emplace_back(fuzz::takeUpTo(text, '\n'));
    try {
        if (const auto arguments = cli::parseArguments(command, words))
            fuzz::readValues(*arguments);
    } catch (const cli::Refusal& refusal) {
        fuzz::check(*refusal.what() != '\0', "a refusal gives its cause");
    }
    return 0;
}
