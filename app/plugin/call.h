#pragma once

#include "app/plugin/interface.h"
#include "core/solve/solve.h"

#include <chrono>

namespace sokosmith::plugin {

/// How a call ends, with the words for the host's status line. Thrown to end one early.
struct Ending {
    Result result = Result::Failure;
    std::string text;
};

/// Copies as much of the text as fits before a final null.
void copyText(std::string_view text, char* buffer, std::size_t size);

/// One call of SolveEx or Optimize: all that passes between it and the host while it runs.
class Call {
public:
    using Search = std::function<SolveResult(const std::stop_token&, const ProgressCallback&)>;

    /// Either may be null.
    Call(PluginStatus* status, Callback* callback) noexcept;

    std::uint32_t requestedFlags() const;

    /// Searches on another thread, while this one calls the host back. A host's callback need not
    /// be safe on any other, and one written in Delphi traps floating-point faults on its own.
    SolveResult run(std::string_view activity, const Search& search);
    bool wasStopped() const { return wasStopped_; }

    Result end(Result result, std::string_view text) noexcept;

    static void stopAll() noexcept;

private:
    void count(const search::Counters& counters);
    void publish(std::string_view text) noexcept;

    PluginStatus* hostStatus_;
    Callback* callback_;
    PluginStatus status_;
    std::uint32_t stopsBefore_;
    bool wasStopped_ = false;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace sokosmith::plugin
