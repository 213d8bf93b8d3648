#include "core/formats/text/solution_limits.h"

#include "core/base/messages/files.h"
#include "core/game/moves.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

/// The length of a solution that comes a line at a time.
class MoveCounter {
public:
    void restart() {
        moves_ = count_ = depth_ = 0;
        readable_ = true;
    }

    /// LURD with counts and groups, up to the first mark that is neither.
    void addLurd(std::string_view line) {
        static constexpr MarkSet isMove("udlrUDLR");
        static constexpr MarkSet isFiller(" \t\v\f*,[]{}");
        std::size_t moves = moves_;
        std::size_t count = count_;
        for (std::size_t at = 0; at < line.size() && readable_ && moves <= most; ++at) {
            const char mark = line[at];
            if (isMove(mark)) {
                moves += std::max<std::size_t>(count, 1);
                count = 0;
            } else if (absl::ascii_isdigit(mark)) {
                count = std::min(count * 10 + (mark - '0'), most + 1);
            } else if (mark == '(') {
                groups_[depth_++] = {moves, std::max<std::size_t>(count, 1)};
                count = 0;
                readable_ = !tooDeep();
            } else if (mark == ')' && depth_ > 0) {
                const Group group = groups_[--depth_];
                moves = group.before + (moves - group.before) * group.count;
            } else {
                readable_ = isFiller(mark) && (count == 0 || mark != ',');
            }
        }
        moves_ = moves;
        count_ = count;
    }

    /// Actions or pushes, of which each names one direction by a letter that no other word has.
    void addList(std::string_view line) {
        static constexpr MarkSet isOncePerName("pPwWfFgG");
        std::size_t names = 0;
        for (const char mark : line)
            names += isOncePerName(mark);
        moves_ = std::max(moves_, names);
    }

    bool tooLong() const { return moves_ > most; }
    bool tooDeep() const { return depth_ > maxMoveNesting; }

private:
    static constexpr std::size_t most = maxSolutionMoves;

    struct Group {
        std::size_t before;
        std::size_t count;
    };

    std::size_t moves_ = 0;
    std::size_t count_ = 0; ///< The digits so far of the next move's or group's count.
    std::size_t depth_ = 0;
    bool readable_ = true;
    std::array<Group, maxMoveNesting + 1> groups_;
};

} // namespace

std::optional<Message> solutionPastLimit(LineCursor text, bool quoted, Keys keys) {
    std::optional<Message> fault;
    MoveCounter counter;
    bool continues = false;
    forEachTextLine(text, quoted, keys, [&](const TextLine& line, std::size_t number) {
        const bool titled = line.kind == LineKind::TitledMoves;
        const bool verbatim = line.kind == LineKind::VerbatimMoves;
        if (fault || !(titled || verbatim || line.kind == LineKind::Moves)) {
            continues = false;
            return;
        }
        if (titled || verbatim || !continues)
            counter.restart();
        continues = !verbatim;
        counter.addLurd(titled ? line.text.substr(line.text.rfind(':') + 1) : line.text);
        if (verbatim)
            counter.addList(line.text);
        if (counter.tooLong())
            fault = messages::atLine(number, messages::solutionTooLong(maxSolutionMoves));
        else if (counter.tooDeep())
            fault = messages::atLine(number, messages::solutionTooDeep(maxMoveNesting));
    });
    return fault;
}

} // namespace sokosmith::io
