#include "core/game/audience.h"

#include <algorithm>

namespace sokosmith {
namespace {

bool isCommentKey(const std::string& line) {
    return hasKey(line, "Comment");
}

bool isCommentEnd(const std::string& line) {
    return hasKey(line, "Comment-End") || hasKey(line, "Comment_End");
}

} // namespace

std::vector<bool> commentLines(const Notes& notes) {
    const std::vector<std::string>& lines = notes.lines;
    std::vector<bool> marks(lines.size());
    std::optional<std::size_t> opening;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        if (isCommentKey(lines[at])) {
            marks[at] = true;
            opening =
                Notes{{lines[at]}}.value("Comment").empty() ? std::optional(at) : std::nullopt;
        } else if (opening && isCommentEnd(lines[at])) {
            std::fill(marks.begin() + *opening, marks.begin() + at + 1, true);
            opening.reset();
        }
    }
    return marks;
}

std::string commentOf(const Notes& notes) {
    const std::vector<bool> marks = commentLines(notes);
    std::string comment;
    for (std::size_t at = 0; at < marks.size(); ++at) {
        const std::string& line = notes.lines[at];
        if (!marks[at] || isCommentEnd(line))
            continue;
        const std::string text = isCommentKey(line) ? Notes{{line}}.value("Comment") : line;
        if (!text.empty() || !isCommentKey(line))
            comment += text + '\n';
    }
    if (!comment.empty())
        comment.pop_back();
    return comment;
}

Notes withComment(const Notes& notes, std::string_view comment) {
    std::vector<std::string> own;
    if (comment.find('\n') != std::string_view::npos) {
        own.emplace_back("Comment:");
        for (std::size_t from = 0; from <= comment.size(); from += own.back().size() + 1)
            own.emplace_back(comment.substr(from, comment.find('\n', from) - from));
        own.emplace_back("Comment-End:");
    } else if (comment.find_first_not_of(" \t") != std::string_view::npos) {
        own.push_back("Comment: " + std::string(comment));
    }
    const std::vector<bool> marks = commentLines(notes);
    Notes changed;
    for (std::size_t at = 0; at < marks.size(); ++at)
        if (!marks[at])
            changed.lines.push_back(notes.lines[at]);
    const auto place = std::ranges::find(marks, true) - marks.begin();
    changed.lines.insert(changed.lines.begin() + place, own.begin(), own.end());
    return changed;
}

bool isDraft(const Level& level) {
    const std::string mark = level.notes.value(draftKey);
    return mentions(mark.substr(0, 3), "yes");
}

Notes withDraftMark(Notes notes, bool isDraft) {
    notes.setValue(draftKey, isDraft ? "yes" : "");
    return notes;
}

} // namespace sokosmith
