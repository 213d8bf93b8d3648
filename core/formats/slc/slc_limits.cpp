#include "core/formats/slc/slc_limits.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/slc/slc_extras.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"

#include <algorithm>
#include <charconv>

namespace sokosmith::io {
namespace {

/// What `&NAME;` comes to in a row, where all but a few characters are just as wrong.
char referencedMark(std::string_view name) {
    constexpr unsigned noBreakSpaceCode = 0xA0;
    unsigned code = name == "gt" ? u'>' : u'?';
    const bool hex = name.starts_with("#x");
    if (name.starts_with('#'))
        std::from_chars(name.data() + 1 + hex, name.data() + name.size(), code, hex ? 16 : 10);
    return code == noBreakSpaceCode ? ' ' : code < 0x80 ? static_cast<char>(code) : '?';
}

class SlcSkimmer {
public:
    SlcSkimmer(std::string_view text, LimitCheck& limits)
        : limits_(limits), at_(text.data()), end_(at_ + text.size()), counted_(at_) {}

    Message skim() {
        while (refusal_.empty()) {
            const char* const tag = findMark(at_, '<');
            if (inRow_)
                addRowText({at_, tag});
            at_ = tag;
            if (end_ - at_ < 2)
                break;
            if (at_[1] == '/')
                skimEndTag();
            else if (at_[1] == '!' || at_[1] == '?')
                skimDeclaration();
            else
                skimStartTag();
        }
        return refusal_;
    }

private:
    /// How deep the elements of SLC lie, from the root as 1.
    enum Depth : std::uint8_t { CollectionDepth = 2, LevelDepth, RowDepth };

    // Marks are seldom far apart, so a call of memchr() would cost more than it saves.
    const char* findMark(const char* from, char mark) const {
        while (from != end_ && *from != mark)
            ++from;
        return from;
    }

    /// The line of the last mark that was skimmed.
    std::size_t lineHere() {
        const char* const here = std::max(at_ - 1, counted_);
        line_ += lineNumberAt({counted_, end_}, here - counted_) - 1;
        counted_ = here;
        return line_;
    }

    [[gnu::cold]] void refuse(MessageType<Number> cause, std::size_t limit) {
        refusal_ = messages::atLine(lineHere(), cause(limit));
    }

    /// Returns the name without its prefix.
    std::string_view skimName() {
        static constexpr MarkSet endsName(" \t\r\n>/=\"'[");
        const char* local = at_;
        const char* at = at_;
        for (; at != end_ && !endsName(*at); ++at)
            local = *at == ':' ? at + 1 : local;
        if (static_cast<std::size_t>(at - at_) > maxXmlNameBytes)
            refuse(messages::xmlNameTooLong, maxXmlNameBytes);
        at_ = at;
        return {local, at};
    }

    /// Moves past the `>`, or the `[` of a document type. Returns whether the tag ends in `/>`.
    bool skimRestOfTag() {
        static constexpr MarkSet isFiller(" \t\r\n/=");
        for (int values = 0; at_ != end_ && *at_ != '>' && *at_ != '[' && refusal_.empty();) {
            if (isFiller(*at_)) {
                ++at_;
            } else if (*at_ != '"' && *at_ != '\'') {
                skimName();
            } else if (++values > maxXmlAttributes) {
                refuse(messages::tooManyAttributes, maxXmlAttributes);
            } else {
                at_ = findMark(at_ + 1, *at_);
                at_ += at_ != end_;
            }
        }
        const bool empty = at_[-1] == '/';
        at_ += at_ != end_;
        return empty;
    }

    void skimStartTag() {
        ++at_;
        const std::string_view name = skimName();
        const bool empty = skimRestOfTag();
        if (++depth_ > maxXmlDepth) {
            refuse(messages::xmlTooDeep, maxXmlDepth);
        } else if (depth_ == CollectionDepth) {
            inCollection_ = name == "LevelCollection";
        } else if (depth_ == LevelDepth && inCollection_ && name == "Level") {
            inLevel_ = true;
            rows_.clear();
            extraRows_.reset();
            firstLine_ = lineHere();
        } else if (depth_ == RowDepth && inLevel_ && name == "L") {
            inRow_ = true;
            firstLine_ = rows_.empty() ? lineHere() : firstLine_;
        }
        if (empty && refusal_.empty())
            closeElement();
    }

    void skimEndTag() {
        at_ += 2;
        skimRestOfTag();
        if (refusal_.empty())
            closeElement();
    }

    void closeElement() {
        if (depth_ == RowDepth && inRow_) {
            rows_ += '\n';
            inRow_ = false;
        } else if (depth_ == LevelDepth && inLevel_) {
            limits_.addLevel(sokSyntax(), extraRows_ ? *extraRows_ : rows_,
                             extraRows_ ? extraLine_ : firstLine_);
            refusal_ = limits_.refusal();
            inLevel_ = false;
        }
        --depth_;
    }

    /// Moves past `closing`, and returns what stands between the `opening` and that.
    std::string_view skimBlock(std::string_view opening, std::string_view closing) {
        const char* const first = at_ + opening.size();
        const char* last = findMark(first, closing.front());
        while (last != end_ && !std::string_view(last, end_).starts_with(closing))
            last = findMark(last + 1, closing.front());
        at_ = last == end_ ? end_ : last + closing.size();
        return {first, last};
    }

    void skimDeclaration() {
        const std::string_view rest(at_, end_);
        if (rest.starts_with("<?")) {
            skimBlock("<?", "?>");
        } else if (rest.starts_with("<!--")) {
            const std::string_view comment = skimBlock("<!--", "-->");
            if (auto extra = depth_ == LevelDepth ? extraIn(comment) : std::nullopt;
                extra && extra->kind == SlcExtra::Kind::Rows) {
                extraRows_ = std::move(extra->text);
                extraLine_ = lineHere();
            }
        } else if (rest.starts_with("<![CDATA[")) {
            const std::string_view data = skimBlock("<![CDATA[", "]]>");
            rows_ += inRow_ ? data : "";
        } else {
            at_ += 2;
            const std::string_view keyword = skimName();
            if (keyword.starts_with("ENTITY") || keyword.starts_with("ATTLIST"))
                refusal_ = messages::atLine(lineHere(), messages::xmlDeclarations());
            skimRestOfTag();
        }
    }

    void addRowText(std::string_view text) {
        for (std::size_t at = 0; at < text.size(); ++at) {
            const std::size_t start = at;
            while (at < text.size() && text[at] != '&')
                ++at;
            if (at > start)
                rows_.append(text.substr(start, at - start));
            if (at == text.size())
                return;
            const std::size_t name = at + 1;
            while (at < text.size() && text[at] != ';')
                ++at;
            rows_ += referencedMark(text.substr(name, at - name));
        }
    }

    LimitCheck& limits_;
    const char* at_;
    const char* const end_;
    const char* counted_; ///< A place on line `line_`.
    std::size_t line_ = 1;
    int depth_ = 0;
    bool inCollection_ = false;
    bool inLevel_ = false;
    bool inRow_ = false;
    std::string rows_;
    std::size_t firstLine_ = 0;
    std::optional<std::string> extraRows_; ///< Those of our own comment, which replace `rows_`.
    std::size_t extraLine_ = 0;
    Message refusal_;
};

} // namespace

Message slcPastLimit(std::string_view text, LimitCheck& limits) {
    return SlcSkimmer(text, limits).skim();
}

} // namespace sokosmith::io
