#pragma once

#include <stop_token>

namespace sokosmith::cli {

/// From its first use on, Ctrl-C and SIGTERM stop this token instead of the program. A second
/// Ctrl-C, a second or more later, ends the program.
std::stop_token interruptToken();

/// Whether that has happened.
bool wasInterrupted();

} // namespace sokosmith::cli
