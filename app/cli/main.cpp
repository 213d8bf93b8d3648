#include "app/cli/command.h"
#include "app/cli/completion.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "core/base/os/os.h"
#include "core/batch/provenance.h"

/// Each has a function NAMECommand() in a file of its own under commands/.
#define SOKOSMITH_COMMANDS(X)                                                                      \
    X(info)                                                                                        \
    X(solve)                                                                                       \
    X(verify)                                                                                      \
    X(taboo)                                                                                       \
    X(reach)                                                                                       \
    X(compare)                                                                                     \
    X(mark)                                                                                        \
    X(trace)                                                                                       \
    X(audit)                                                                                       \
    X(optimize)                                                                                    \
    X(convert)                                                                                     \
    X(render)                                                                                      \
    X(analyze)                                                                                     \
    X(generate)                                                                                    \
    X(merge)

namespace sokosmith::cli {

#define SOKOSMITH_DECLARE(name) Command name##Command();
SOKOSMITH_COMMANDS(SOKOSMITH_DECLARE)

namespace {

std::vector<Command> allCommands() {
#define SOKOSMITH_MAKE(name) name##Command(),
    return {SOKOSMITH_COMMANDS(SOKOSMITH_MAKE)};
}

std::string overview() {
    std::string text = "Usage: sokosmith-cli COMMAND [ARGUMENT]...\n"
                       "Checks, solves and converts Sokoban and Sokobond levels.\n\nCommands:\n";
    for (const Command& command : allCommands())
        text += helpEntry(command.name + " " + command.operands, command.summary);
    return text + "\nOptions:\n" +
           helpEntry("--help", "Show this help; after a command, that command's.") +
           helpEntry("--version", "Show the version.") +
           "\nFILE may be - for standard input and, where several are taken, a folder.\n"
           "Levels count from 1; cells are (row, column) from 0.\n"
           "Exit status: 0 where all succeeded, 1 where a level was not solved,\n"
           "2 for bad input or a bad call.\n";
}

Exit dispatch(std::vector<std::string> words) {
    if (words.empty())
        throw Refusal("name a command, as in: sokosmith-cli solve levels.sok; see --help");
    if (words.size() == 2 && words[0] == "help")
        words = {words[1], "--help"};
    const std::string name = words.front();
    if (name == "--help" || name == "-h" || name == "help" || name == "--version") {
        print(name == "--version" ? "sokosmith-cli " + std::string(io::version()) + '\n'
                                  : overview());
        return Exit::Success;
    }
    if (name == "--complete") {
        for (const std::string& offer : completions(allCommands(), std::span(words).subspan(1)))
            print(offer + '\n');
        return Exit::Success;
    }
    for (const Command& command : allCommands()) {
        if (command.name != name)
            continue;
        if (const auto arguments = parseArguments(command, {words.begin() + 1, words.end()}))
            return command.run(*arguments);
        print(helpText(command));
        return Exit::Success;
    }
    throw Refusal("there is no command '" + name + "'; see --help");
}

} // namespace
} // namespace sokosmith::cli

int main(int argc, char** argv) {
    namespace cli = sokosmith::cli;
    // A save past the file size limit then fails with a message, like one on a full disk.
    sokosmith::os::surviveOversizedFiles();
    sokosmith::os::prepareStandardStreams();
    try {
        return static_cast<int>(cli::dispatch(sokosmith::os::arguments(argc, argv)));
    } catch (const std::bad_alloc&) {
        cli::warn("out of memory");
    } catch (const std::exception& error) {
        if (*error.what() != '\0')
            cli::warn(error.what());
    }
    return static_cast<int>(cli::Exit::BadInput);
}
