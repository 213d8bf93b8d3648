#include "app/plugin/call.h"
#include "app/plugin/request.h"

#include <algorithm>

namespace sokosmith::plugin {
namespace {

Ending endingOf(const SolveResult& result) {
    const auto saying = [&](const char* plainly) {
        return result.message.empty() ? plainly : result.message.english();
    };
    switch (result.status) {
    case Status::Solved:
        return {Result::Ok, "solved; moves: " + std::to_string(result.moves) +
                                ", pushes: " + std::to_string(result.pushes)};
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

/// Writes a solution whole or not at all, and then so many nulls.
Ending deliver(const SolveResult& result, char* buffer, std::size_t size, std::size_t nulls) {
    Ending ending = endingOf(result);
    if (ending.result != Result::Ok)
        return ending;
    if (buffer == nullptr || result.solution.size() + nulls > size)
        return {Result::TooLong, ending.text + "; too long for the program's buffer"};
    std::fill_n(std::ranges::copy(result.solution, buffer).out, nulls, '\0');
    return ending;
}

/// No exception may reach the host, which need not be written in C++.
template <class Work>
Result serve(PluginStatus* status, Callback* callback, const Work& work) noexcept {
    Call call(status, callback);
    try {
        const Ending ending = work(call);
        return call.end(ending.result, ending.text);
    } catch (const Ending& early) {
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
        const SolveOptions options = readOptions();
        const SolveResult result = call.run("solving", [&](const auto& stop, const auto& progress) {
            return solve(level, options, stop, progress);
        });
        return deliver(result, solution, bufferSize, 1);
    });
}

Result SOKOSMITH_STDCALL Optimize(std::uint32_t width, std::uint32_t height, const char* board,
                                  char* games, std::uint32_t bufferSize, PluginStatus* status,
                                  Callback* callback) noexcept {
    return serve(status, callback, [&](Call& call) {
        const std::optional<Metric> metric = metricNamedBy(call.requestedFlags());
        if (!metric)
            return Ending{Result::BadSettings, "only moves and pushes can be optimized"};
        const Board level = readBoard(width, height, board);
        const std::string given =
            readBestSolution(level, {games, games != nullptr ? bufferSize : 0}, *metric);
        const SolveOptions options = readOptions();
        const SolveResult result =
            call.run("optimizing", [&](const auto& stop, const auto& progress) {
                return optimize(level, given, *metric, options, stop, progress);
            });
        // Hosts keep a solution only from a call that succeeds, so a stop with a gain is one.
        if (call.wasStopped() && result.solution == given)
            return Ending{Result::Stopped, "stopped"};
        return deliver(result, games, bufferSize, 2);
    });
}

int SOKOSMITH_STDCALL IsSupportedOptimization(std::uint32_t flags) noexcept {
    return (flags & ~flag::solution) != 0 && metricNamedBy(flags);
}

void SOKOSMITH_STDCALL GetPluginName(char* name, std::uint32_t bufferSize) noexcept {
    copyText("Sokosmith " SOKOSMITH_VERSION, name, bufferSize);
}

void SOKOSMITH_STDCALL GetConstraints(std::uint32_t* mostWidth, std::uint32_t* mostHeight,
                                      std::uint32_t* mostBoxes) noexcept {
    for (std::uint32_t* side : {mostWidth, mostHeight})
        if (side != nullptr)
            *side = maxBoardSide;
    if (mostBoxes != nullptr)
        *mostBoxes = (maxBoardSide - 2) * (maxBoardSide - 2) - 1;
}

Result SOKOSMITH_STDCALL Terminate() noexcept {
    Call::stopAll();
    return Result::Ok;
}

} // namespace sokosmith::plugin
