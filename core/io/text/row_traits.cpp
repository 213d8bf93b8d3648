#include "core/io/text/row_traits.h"

#include "core/io/text/line_kinds.h"

#include <algorithm>
#include <array>

namespace sokosmith::io {
namespace {

enum MarkClass : std::uint16_t {
    Stray = 1 << 0,
    Hash = 1 << 1,
    Cross = 1 << 2,
    TabooOrCross = 1 << 3,
    Piece = 1 << 4,
    PlayerMark = 1 << 5,
    AtomMark = 1 << 6,
    Count = 1 << 7,
    Bar = 1 << 8,
    Dash = 1 << 9,
    Underscore = 1 << 10,
    NoBreakLead = 1 << 11,

    NotSokoban = Stray | Cross | AtomMark,
    NotPlain = Stray | Piece | Count | Underscore,
};

constexpr auto markClasses = [] {
    std::array<std::uint16_t, 256> classes{};
    // The bytes that continue a character are in no class, so that it counts once.
    for (std::size_t byte = 0; byte < classes.size(); ++byte)
        classes[byte] = (byte & 0xC0) == 0x80 ? 0 : Stray;
    const auto set = [&](std::string_view marks, unsigned bits) {
        for (const char mark : marks)
            classes[static_cast<unsigned char>(mark)] = static_cast<std::uint16_t>(bits);
    };
    set(" \t", 0);
    set("-", Dash);
    set("_", Underscore);
    set("#", Hash);
    set("x", Cross);
    set("X", TabooOrCross);
    set("$b*B.", Piece);
    set("@p+P!", Piece | PlayerMark);
    set("honceHONCE", AtomMark);
    set("0123456789()", Count);
    set("|", Count | Bar);
    set(noBreakSpace.substr(0, 1), Stray | NoBreakLead);
    return classes;
}();

unsigned classOf(char mark) {
    return markClasses[static_cast<unsigned char>(mark)];
}

unsigned classesIn(std::string_view row) {
    unsigned seen = 0;
    for (const char mark : row)
        seen |= classOf(mark);
    return seen;
}

std::size_t countMarks(std::string_view row, unsigned classes) {
    std::size_t count = 0;
    for (const char mark : row)
        count += (classOf(mark) & classes) != 0;
    return count;
}

bool isBounded(std::string_view row, const MarkSet& padding, const MarkSet& bounds) {
    row = padding.trim(row);
    return !row.empty() && bounds(row.front()) && bounds(row.back());
}

RowTraits traitsOfTypo(std::string_view row, unsigned seen) {
    static constexpr MarkSet padding(" \t-_");
    static constexpr MarkSet bounds("#*xX");
    constexpr std::size_t mostTypos = 3;
    if (!isBounded(row, padding, bounds) ||
        (countMarks(row, NotSokoban) > mostTypos && countMarks(row, NotPlain) > mostTypos))
        return {};
    return {.fit = RowFit::Typo, .pieces = (seen & Piece) != 0 && (has(row, '@') || has(row, '$'))};
}

RowTraits traitsOfMarks(std::string_view row, unsigned seen) {
    static constexpr MarkSet sokobanPadding(" \t-_X0123456789()|");
    static constexpr MarkSet sokobanBounds("#*B");
    static constexpr MarkSet plainPadding(" \t-");
    static constexpr MarkSet plainBounds("#xX");
    const auto holds = [&](unsigned classes) { return (seen & classes) != 0; };
    if (row.empty() || isDigit(row.back()))
        return {};
    if (holds(NotSokoban) && holds(NotPlain))
        return traitsOfTypo(row, seen);
    RowTraits traits{.hashes = holds(Hash), .crosses = holds(Cross)};
    traits.pieces = holds(Piece) ? countMarks(row, Piece) : 0;
    traits.atoms = holds(AtomMark) ? countMarks(row, AtomMark) : 0;
    traits.rows += holds(Bar) ? countMarks(row.substr(0, row.size() - 1), Bar) : 0;
    traits.player = traits.rows > 1 && holds(PlayerMark);
    if ((!holds(NotSokoban) && isBounded(row, sokobanPadding, sokobanBounds)) ||
        (!holds(NotPlain) && isBounded(row, plainPadding, plainBounds)))
        traits.fit = RowFit::Sure;
    else if (traits.hashes || (traits.crosses && holds(Dash)))
        traits.fit = RowFit::Walled;
    else if (!holds(Count))
        traits.fit = RowFit::Loose;
    traits.crosses |= holds(TabooOrCross) && !traits.hashes && traits.fit == RowFit::Sure;
    return traits;
}

} // namespace

RowTraits traitsOf(std::string_view row) {
    if (row.empty() || classOf(row.front()) == Stray) // Most prose is known by its first letter.
        return {};
    const unsigned seen = classesIn(row);
    if ((seen & NoBreakLead) == 0)
        return traitsOfMarks(row, seen);
    std::string buffer;
    row = bareRow(row, buffer);
    return traitsOfMarks(row, classesIn(row));
}

} // namespace sokosmith::io
