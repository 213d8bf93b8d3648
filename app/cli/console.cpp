#include "app/cli/console.h"

#include "app/cli/command.h"
#include "core/base/os/os.h"
#include "core/formats/strings/printable.h"

#include <QString>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <mutex>

namespace sokosmith::cli {
namespace {

std::mutex consoleMutex;
bool progressShown = false;
const bool startedOnTerminal = os::isTerminal(os::standardOutput);

void wipeProgress() {
    if (progressShown)
        std::fputs("\r\x1b[K", stderr);
    progressShown = false;
}

} // namespace

void print(std::string_view text) {
    const std::scoped_lock lock(consoleMutex);
    wipeProgress();
    const bool written =
        std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
    if (written)
        return;
    const int cause = errno;
    // A terminal that has closed can refuse a line before its SIGHUP arrives.
    const bool hungUp = cause == EIO && startedOnTerminal;
    if (hungUp)
        os::interrupt();
    if (!((hungUp || cause == EPIPE) && os::wasInterrupted()))
        throw Refusal(std::string("cannot write to standard output: ") + std::strerror(cause));
}

void warn(std::string_view message, std::string_view quoted) {
    const std::scoped_lock lock(consoleMutex);
    wipeProgress();
    std::fprintf(stderr, "sokosmith-cli: %s\n", io::printable(message).c_str());
    if (!quoted.empty())
        std::fprintf(stderr, "%s\n", io::printableLines(quoted).c_str());
}

bool progressIsShown() {
    static const bool onTerminal = os::isTerminal(os::standardError) && qgetenv("TERM") != "dumb";
    return onTerminal;
}

void showProgress(std::size_t done, std::size_t total, std::string_view detail) {
    if (!progressIsShown() || total == 0)
        return;
    constexpr std::size_t barWidth = 20;
    std::string bar(barWidth * std::min(done, total) / total, '#');
    bar.resize(barWidth, '-');
    const std::string line = "[" + bar + "] " + std::to_string(done) + "/" + std::to_string(total) +
                             " " + io::printable(detail);
    const std::scoped_lock lock(consoleMutex);
    // A line that wrapped could not be drawn over.
    std::fprintf(stderr, "\r%s\x1b[K",
                 qUtf8Printable(QString::fromStdString(line).left(
                     os::terminalColumns(os::standardError).value_or(80) - 1)));
    progressShown = true;
}

void hideProgress() {
    const std::scoped_lock lock(consoleMutex);
    wipeProgress();
}

} // namespace sokosmith::cli
