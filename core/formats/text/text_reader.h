#pragma once

#include "core/formats/common/read_result.h"

#include <functional>
#include <span>

namespace sokosmith::io {

/// A level in another program's notation, written out again in one of our syntaxes.
struct Transcript {
    std::string title;
    const Syntax* syntax = nullptr;
    std::string rows;
    std::size_t firstLine = 0; ///< In that program's file, as is the next.
    std::size_t lastLine = 0;
    Message fault; ///< Why the level is unreadable, whatever its rows may look like.
};

/// Reads a UTF-8 text with boards of any syntax, and the titles, notes and solutions round them.
/// Each of `transcripts`, in order, stands in for its lines.
///
/// With `isChosen`, ReadResult::checkChosenLevels() refuses a file before its text is read.
ReadResult readTextCollection(std::string_view text, std::span<const Transcript> transcripts = {},
                              const std::function<bool(int level)>& isChosen = {});

/// A collection of just these levels.
ReadResult readTranscripts(std::span<const Transcript> transcripts);

} // namespace sokosmith::io
