#include "app/cli/help.h"

#include "core/formats/strings/string_tools.h"

#include <algorithm>
#include <utility>

namespace sokosmith::cli {

std::string helpEntry(const std::string& name, std::string_view help) {
    constexpr std::size_t indent = 25;
    constexpr std::size_t width = 80;
    std::string text;
    std::string line = "  " + name;
    for (bool first = true; !help.empty(); first = false) {
        const std::string_view word = io::takeWord(help);
        if (first ? line.size() >= indent : line.size() + word.size() >= width)
            text += std::exchange(line, {}) + '\n';
        line.resize(std::max(line.size(), indent), ' ');
        line.append(" ").append(word);
    }
    return text + line + '\n';
}

std::string helpText(const Command& command) {
    std::string text = "Usage: sokosmith-cli " + command.name +
                       (command.operands.empty() ? "" : " ") + command.operands + " [OPTION]...\n" +
                       command.summary + "\n\nOptions:\n";
    for (const Option& option : command.options)
        text += helpEntry("--" + option.name + " " + option.value, option.help);
    text += helpEntry("--help", "Show this help.");
    return command.details.empty() ? text : text + "\n" + command.details;
}

} // namespace sokosmith::cli
