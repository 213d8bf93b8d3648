#pragma once

#include "app/cli/command.h"

namespace sokosmith::cli {

std::string helpText(const Command& command);

/// A name and its description, wrapped to the second column of a help text.
std::string helpEntry(const std::string& name, std::string_view help);

} // namespace sokosmith::cli
