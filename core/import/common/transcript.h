#pragma once

#include "core/formats/common/limit_check.h"

#include <span>

namespace sokosmith::io {

/// A level of another program's file, written out again in one of our syntaxes.
struct Transcript {
    std::string title;
    const Syntax* syntax = nullptr;
    std::string rows;
    std::size_t firstLine = 0; ///< In that file.
};

/// Their collection, within the limits that hold for any file.
ReadResult readTranscripts(std::span<const Transcript> transcripts, LimitCheck& limits);

} // namespace sokosmith::io
