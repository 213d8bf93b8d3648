#include "app/cli/completion.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

std::vector<std::string> wordsFor(const Command& command, std::string_view before,
                                  std::string_view begun) {
    std::vector<std::string> flags{"--help"};
    for (const Option& option : command.options) {
        flags.push_back("--" + option.name);
        if (flags.back() == before && !option.value.empty())
            return option.choices;
    }
    return begun.starts_with('-') ? flags : std::vector<std::string>();
}

} // namespace

std::vector<std::string> completions(std::span<const Command> commands,
                                     std::span<const std::string> words) {
    const std::string begun = words.empty() ? "" : words.back();
    std::vector<std::string> offers;
    if (words.size() < 2 || (words.size() == 2 && words[0] == "help"))
        offers = begun.starts_with('-') ? std::vector<std::string>{"--help", "--version"}
                                        : namesOf(commands);
    else if (const auto command = std::ranges::find(commands, words[0], &Command::name);
             command != commands.end())
        offers = wordsFor(*command, words[words.size() - 2], begun);
    std::erase_if(offers, [&](const std::string& offer) { return !offer.starts_with(begun); });
    return offers;
}

} // namespace sokosmith::cli
