#pragma once

#include "app/cli/command.h"

#include <span>

namespace sokosmith::cli {

/// What a shell may offer for the last of `words`, which follow the program's name. None where a
/// file may stand there. The scripts in resources/packaging/completion ask for them.
std::vector<std::string> completions(std::span<const Command> commands,
                                     std::span<const std::string> words);

} // namespace sokosmith::cli
