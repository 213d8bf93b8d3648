#pragma once

#include <cstddef>
#include <string_view>

/// The terminal. Any thread may call these.
namespace sokosmith::cli {

/// Writes to standard output and flushes; throws a Refusal where that fails. Pass text that came
/// from a file through io::printable() first.
void print(std::string_view text);

/// Writes a line to standard error, with its control codes spelled out. Any `quoted` lines,
/// such as a board, follow it.
void warn(std::string_view message, std::string_view quoted = {});

/// Draws a progress bar where standard error is a terminal; print() and warn() wipe it first.
void showProgress(std::size_t done, std::size_t total, std::string_view detail = {});
void hideProgress();
bool progressIsShown();

} // namespace sokosmith::cli
