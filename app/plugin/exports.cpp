#include "app/plugin/board.h"
#include "app/plugin/library.h"
#include "app/plugin/request.h"
#include "app/plugin/shorten.h"

#include <algorithm>

namespace sokosmith::plugin {
namespace {

/// YASC's buffer is this many bytes longer than the longest game that it plays.
constexpr std::uint32_t spareBytes = 3;

Reply failureOf(const SolveResult& result) {
    const auto saying = [&](const char* plainly) {
        return result.message.empty() ? plainly : result.message.english();
    };
    switch (result.status) {
    case Status::Unsolvable:
        return {Result::Unsolvable, saying("proved unsolvable")};
    case Status::Timeout:
        return {Result::Timeout, "out of time"};
    case Status::Memory:
        return {Result::GaveUp, "out of memory"};
    case Status::Cancelled:
        return {Result::Stopped, "stopped"};
    case Status::Invalid:
        return {Result::Invalid, saying("invalid")};
    default:
        return {Result::GaveUp, saying("gave up")};
    }
}

/// Writes a game whole or not at all, followed by the given number of nulls.
Reply deliver(const Replay& game, char* buffer, std::size_t size, std::size_t nulls) {
    const std::string text = std::string(game.solved ? "solved" : "shortened") +
                             "; moves: " + std::to_string(game.moves) +
                             ", pushes: " + std::to_string(game.pushes);
    if (buffer == nullptr || game.lurd.size() + nulls > size)
        return {Result::TooLong, text + "; too long for the program's buffer"};
    std::fill_n(std::ranges::copy(game.lurd, buffer).out, nulls, '\0');
    return {Result::Ok, text, game.solved ? flag::solution : 0};
}

/// No exception may reach the host, which need not be written in C++.
template <class Work>
Result serve(PluginStatus* status, Callback* callback, const Work& work) noexcept {
    Call call(status, callback);
    std::shared_ptr<void> library;
    try {
        library = holdLibrary();
        const Reply reply = work(call);
        return call.end(reply.result, reply.text, reply.flags);
    } catch (const Reply& early) {
        return call.end(early.result, early.text);
    } catch (const std::bad_alloc&) {
        return call.end(Result::GaveUp, "out of memory");
    } catch (const std::exception& error) {
        return call.end(Result::Failure, error.what());
    } catch (...) {
        return call.end(Result::Failure, "failed");
    }
}

} // namespace

Result SOKOSMITH_STDCALL SolveEx(std::uint32_t width, std::uint32_t height, const char* board,
                                 char* solution, std::uint32_t bufferSize, PluginStatus* status,
                                 Callback* callback) noexcept {
    return serve(status, callback, [&](Call& call) {
        copyText({}, solution, bufferSize);
        const Board level = readBoard(width, height, board);
        call.setOptions(readOptions());
        SolveResult result =
            call.run("solving", [&](const auto& options, const auto& stop, const auto& progress) {
                return solve(level, options, stop, progress);
            });
        // A message would name a cell as the level has it once it is walled in.
        if (std::cmp_not_equal(rowsOf(level), height))
            result.message = {};
        if (result.status != Status::Solved)
            return failureOf(result);
        const std::size_t room = std::max(bufferSize, spareBytes) - spareBytes;
        const bool tooLong = result.solution.size() > room && !call.interruption();
        return deliver(tooLong ? shortenTo(call, level, result.solution, room)
                               : replay(level, result.solution),
                       solution, bufferSize, 1);
    });
}

Result SOKOSMITH_STDCALL Optimize(std::uint32_t width, std::uint32_t height, const char* board,
                                  char* games, std::uint32_t bufferSize, PluginStatus* status,
                                  Callback* callback) noexcept {
    return serve(status, callback, [&](Call& call) {
        // With no metric, the host leaves the choice to us.
        const std::uint32_t asked = call.requestedFlags() & ~flag::solution;
        const std::uint32_t flags = asked != 0 ? asked : flag::moves | flag::thenPushes;
        const std::optional<Metric> metric = metricNamedBy(flags);
        if (!metric)
            return Reply{Result::BadSettings,
                         "only moves, pushes, box lines and box changes can be optimized"};
        const Board level = readBoard(width, height, board);
        const Replay given =
            readBestGame(level, {games, games != nullptr ? bufferSize : 0}, *metric);
        call.setOptions(readOptions());
        call.showFlags(flags);
        const Replay found = shorten(call, level, given, *metric);
        // YASC stores a new game after each success and only then, so success means a gain. An
        // empty game would read as the end of the list.
        if (found.lurd == given.lurd || found.lurd.empty())
            return call.interruption().value_or(Reply{Result::GaveUp, "found no shorter game"});
        return deliver(found, games, bufferSize, 2);
    });
}

int SOKOSMITH_STDCALL IsSupportedOptimization(std::uint32_t flags) noexcept {
    return metricNamedBy(flags).has_value();
}

void SOKOSMITH_STDCALL GetPluginName(char* name, std::uint32_t bufferSize) noexcept {
    copyText("Sokosmith " SOKOSMITH_VERSION, name, bufferSize);
}

void SOKOSMITH_STDCALL GetConstraints(std::uint32_t* maxWidth, std::uint32_t* maxHeight,
                                      std::uint32_t* maxBoxes) noexcept {
    for (std::uint32_t* side : {maxWidth, maxHeight})
        if (side != nullptr)
            *side = maxBoardSide;
    if (maxBoxes != nullptr)
        *maxBoxes = (maxBoardSide - 2) * (maxBoardSide - 2) - 1;
}

Result SOKOSMITH_STDCALL Terminate() noexcept {
    Call::stopAll();
    return Result::Ok;
}

} // namespace sokosmith::plugin
