#include "core/formats/slc/slc_format.h"

#include "core/base/messages/files.h"
#include "core/formats/slc/slc_reader.h"
#include "core/formats/slc/slc_writer.h"
#include "core/formats/sokoban/rows.h"

namespace sokosmith::io {
namespace {

class SlcFormat final : public Format {
public:
    SlcFormat()
        : Format({.name = "slc", .description = messages::slcFormat, .extensions = {"slc"}}) {}

    std::optional<ReadResult> read(std::string_view text, LimitCheck& limits) const override {
        return looksLikeXml(text) ? std::optional(readSlc(text, limits)) : std::nullopt;
    }

    WriteResult write(const Collection& collection,
                      const WriteOptions& /*options*/) const override {
        return writeSlc(collection);
    }

    bool holds(const Board& board) const override { return sokSyntax().isFor(board); }
};

} // namespace

const Format& slcFormat() {
    static const SlcFormat format;
    return format;
}

} // namespace sokosmith::io
