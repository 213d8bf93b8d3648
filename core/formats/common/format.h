#pragma once

#include "core/formats/common/read_result.h"
#include "core/formats/common/write.h"

namespace sokosmith::io {

class LimitCheck;

/// A way to keep a collection in a file. To add one, derive a class and list it in formats.cpp.
class Format {
public:
    struct Traits {
        std::string_view name; ///< As the command line spells it.
        MessageType<> description;
        std::vector<std::string_view> extensions; ///< Without their dots, the usual one first.
        bool boardsOnly = false;                  ///< It has no titles, notes or solutions.
        bool runLength = false;                   ///< It heeds WriteOptions::runLength.
        /// It is for another program, so no collection is kept in it or looked for under its names.
        bool exportOnly = false;
    };

    explicit Format(Traits given) : traits(std::move(given)) {}
    Format(const Format&) = delete;
    Format& operator=(const Format&) = delete;
    virtual ~Format() = default;

    /// Nothing where the text, which is UTF-8, is of another format. `limits` builds its levels.
    /// Formats that are boards of a Syntax with lines of text between them leave this out, since
    /// one reader serves them all.
    virtual std::optional<ReadResult> read(std::string_view /*text*/,
                                           LimitCheck& /*limits*/) const {
        return std::nullopt;
    }

    /// Leaves out what it cannot hold, and says so through Losses.
    virtual WriteResult write(const Collection& collection, const WriteOptions& options) const = 0;

    /// Whether the board would be read back as it is.
    virtual bool holds(const Board& board) const = 0;
    bool holdsBoards(const Collection& collection) const;

    const Traits traits;
};

} // namespace sokosmith::io
