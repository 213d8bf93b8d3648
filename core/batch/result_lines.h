#pragma once

#include "core/base/messages/message.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::io {

/// Which task a result belongs to. Results sort by it.
struct ResultKey {
    std::string file; ///< Cleaned, so that `./a.sok` is `a.sok`.
    int level = 0;
    std::string run;

    friend auto operator<=>(const ResultKey&, const ResultKey&) = default;
};

/// The key `shard`: which part of which batch a result is from, so that a gap can be noticed.
struct ShardMark {
    int number = 1;
    int of = 1;
    int levels = 0;    ///< Of the whole batch.
    int lastLevel = 0; ///< The last that the batch takes of this result's file.
};

/// The JSON object with that key added.
std::string withShardMark(std::string line, const ShardMark& mark);

/// One line of a result file, whichever command wrote it.
struct ResultLine {
    ResultKey key;
    std::string title;
    std::string status;
    std::string json; ///< With no control code in it.
    std::optional<ShardMark> shard;
    std::string boardHash; ///< Empty for a line of another release.

    bool cancelled() const { return status == "cancelled"; }
};

struct ResultLines {
    std::vector<ResultLine> results;
    Message warning; ///< Of a last line that a kill tore off.
    Message error;   ///< Of any other line that is no result.
};

std::optional<ResultLine> readResultLine(std::string_view line);

/// Whether the first bytes of a file are those of a result file.
bool startsLikeResults(std::string_view bytes);

/// Reads JSON lines in UTF-8 or, as some shells write them, UTF-16.
ResultLines readResultLines(std::string_view bytes);

} // namespace sokosmith::io
