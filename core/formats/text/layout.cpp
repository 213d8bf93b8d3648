#include "core/formats/text/layout.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

constexpr std::size_t maxTitleBytes = 100;

enum class Feature : std::uint8_t { Title, TitleNote, Key };

bool hasFeature(const TextLine& line, Feature feature) {
    if (feature == Feature::Title)
        return isTitleLike(line) && !isKeyed(uncommented(line.text));
    const std::string_view text = uncommented(line.text);
    return (line.kind == LineKind::Text || line.kind == LineKind::Literal) && isKeyed(text) &&
           valueOf(text, "title").has_value() == (feature == Feature::TitleNote);
}

/// A gap's two ends, which are one paragraph where it has no more.
struct Ends {
    Gap gap;
    Paragraph first;
    Paragraph last;
    bool opensFile = false;

    /// The line with the feature that could belong to the board above; empty where there is none.
    std::string_view under(Feature feature) const {
        if (feature != Feature::Title)
            return find(first, feature);
        if (first.lines == 0 || !isTitleLike(gap[first.begin]))
            return {};
        const std::string_view text = gap[first.begin].text;
        const bool startsProse = first.lines > 1 && hasFeature(gap[first.begin + 1], feature) &&
                                 !isQuotedName(gap[first.begin + 1].text);
        return trim(text).starts_with(';') || !(startsProse || isKeyed(text)) ? text : "";
    }

    /// The same for the board below.
    std::string_view over(Feature feature) const {
        if (feature == Feature::Title && last.lines == 1 && last.blanksAbove > 0 &&
            isTitleLike(gap[last.begin]))
            return gap[last.begin].text;
        const bool amongNotes = !opensFile && last.lines > 1 && last.blanksAbove == 0 &&
                                last.blanksBelow > 0 && isKeyed(gap[last.begin].text);
        if (feature == Feature::Title && amongNotes)
            return {};
        return find(last, feature);
    }

    bool hasInLast(std::string_view like) const {
        return std::any_of(gap.begin() + last.begin, gap.begin() + last.end,
                           [&](const TextLine& line) { return areAlike(line.text, like); });
    }

private:
    std::string_view find(const Paragraph& paragraph, Feature feature) const {
        for (std::size_t at = paragraph.begin; at < paragraph.end; ++at)
            if (hasFeature(gap[at], feature))
                return gap[at].text;
        return {};
    }
};

/// What the gaps between boards say of a feature.
struct Tally {
    std::size_t under = 0;
    std::size_t over = 0;
    std::size_t contested = 0; ///< It stands in a paragraph that either board could claim.
    std::ptrdiff_t nearerTheUpper = 0;
    std::string_view firstOver;
    std::string_view lastOver;
    std::string_view lastUnder;

    void add(const Ends& ends, Feature feature) {
        const std::string_view below = ends.under(feature);
        const std::string_view above = ends.over(feature);
        under += !below.empty();
        over += !above.empty();
        lastUnder = below.empty() ? lastUnder : below;
        lastOver = above.empty() ? lastOver : above;
        firstOver = firstOver.empty() ? above : firstOver;
        if (above.empty() || !ends.last.opensGap)
            return;
        ++contested;
        nearerTheUpper += (ends.last.blanksAbove < ends.last.blanksBelow) -
                          (ends.last.blanksAbove > ends.last.blanksBelow);
    }
};

Side sideOf(std::span<const Ends> gaps, Feature feature) {
    const Ends& head = gaps.front();
    const Ends& tail = gaps.back();
    Tally tally;
    for (const Ends& ends : gaps.subspan(1, gaps.size() - 2))
        tally.add(ends, feature);
    const bool inHead = !head.over(feature).empty();
    const bool inTail = !tail.under(feature).empty();
    const std::size_t boards = gaps.size() - 1;
    const bool mostOver = 2 * (tally.over + inHead) > boards;
    const bool mostUnder = 2 * (tally.under + inTail) > boards;

    bool above = false;
    if (boards == 1) {
        above = inHead && (feature == Feature::Title || !inTail);
    } else if (2 * tally.contested > tally.over) {
        // Five signs have one vote each. A tie goes to the convention: titles above, keys below.
        const int forBelow = inTail - inHead + (tally.nearerTheUpper > 0) -
                             (tally.nearerTheUpper < 0) +
                             (inTail && areAlike(tail.under(feature), tally.lastUnder)) -
                             head.hasInLast(tally.firstOver);
        above = forBelow < (feature == Feature::Title ? 1 : 0);
        if (!above && mostUnder)
            return Side::Below;
    } else {
        // The last paragraph of each gap is a heading, unless the file ends in one like it too.
        const bool endsAlike = !tail.last.opensGap && !tail.over(feature).empty() &&
                               (!inHead || (feature != Feature::Title &&
                                            areAlike(tail.over(feature), tally.lastOver)));
        above = !endsAlike;
    }
    return above && mostOver ? Side::Above : mostUnder && inTail ? Side::Below : Side::Unknown;
}

/// The gap's last paragraphs, up to a solution, from the last one backwards.
std::vector<Paragraph> lastParagraphs(Gap gap, std::size_t most) {
    std::vector<Paragraph> found;
    for (Paragraph at = lastParagraph(gap); at.lines > 0 && found.size() < most;
         at = lastParagraph(gap.first(at.begin)))
        found.push_back(at);
    return found;
}

/// Counts the paragraphs of a heading. If nothing follows the last board, and every gap has the
/// same few paragraphs, none touching the board above, then all of them belong to the board below.
int headingParagraphs(std::span<const Ends> gaps, bool keysAbove) {
    constexpr std::size_t most = 4;
    if (gaps.size() < 3 || lastContent(gaps.back().gap))
        return 1;
    const std::vector<Paragraph> second = lastParagraphs(gaps[1].gap, most);
    const std::size_t count = second.size();
    const std::vector<Paragraph> first = lastParagraphs(gaps[0].gap, count);
    if (count < 2 || first.size() < count ||
        !(keysAbove ||
          areAlike(gaps[0].gap[first.back().begin].text, gaps[1].gap[second.back().begin].text)))
        return 1;
    const bool regular = std::all_of(gaps.begin() + 1, gaps.end() - 1, [&](const Ends& ends) {
        const std::vector<Paragraph> found = lastParagraphs(ends.gap, most);
        return found.size() == count && found.back().opensGap && found.back().blanksAbove > 0;
    });
    return regular ? static_cast<int>(count) : 1;
}

} // namespace

Layout layoutOf(std::span<const Gap> gaps, Origin origin) {
    Layout layout{.origin = origin, .oneBoard = gaps.size() == 2};
    if (origin != Origin::Foreign || gaps.size() < 2)
        return layout;
    std::vector<Ends> ends;
    ends.reserve(gaps.size());
    for (const Gap gap : gaps)
        ends.push_back({gap, firstParagraph(gap), lastParagraph(gap), ends.empty()});

    layout.titles = sideOf(ends, Feature::Title);
    layout.titleNotes = sideOf(ends, Feature::TitleNote);
    layout.keys = sideOf(ends, Feature::Key);
    // Keys that always share the paragraph of a `Title:` under a board go with that, even if only
    // some levels have any.
    if (layout.keys == Side::Above && layout.titleNotes == Side::Below && !layout.oneBoard &&
        std::all_of(ends.begin() + 1, ends.end() - 1, [](const Ends& gap) {
            return gap.last.opensGap || gap.over(Feature::Key).empty();
        }))
        layout.keys = Side::Below;
    // Text under boards that have a `Title:` is a remark, as is that under a lone board.
    if (layout.titles == Side::Below &&
        (layout.titleNotes != Side::Unknown ||
         (layout.oneBoard && !trim(ends[1].under(Feature::Title)).starts_with(';'))))
        layout.titles = Side::Unknown;
    layout.endsInText = !ends.back().over(Feature::Title).empty();
    layout.headingParagraphs =
        headingParagraphs(ends, layout.keys == Side::Above || layout.titleNotes == Side::Above);
    if (!layout.oneBoard && ends[1].last.lines > 0) {
        layout.secondHeading = gaps[1][ends[1].last.begin].text;
        layout.secondHeadingLines = ends[1].last.lines;
        layout.secondHeadingTouches = ends[1].last.blanksBelow == 0;
    }
    const Ends& other = ends.size() > 3 ? ends[ends.size() - 2] : ends.front();
    if (other.last.lines > 0)
        layout.otherHeading = other.gap[other.last.begin].text;
    const auto longOnes = std::count_if(ends.begin(), ends.end() - 1,
                                        [](const Ends& gap) { return gap.last.lines > 1; });
    layout.longHeadings = 2 * longOnes > std::ssize(ends) - 1 && !layout.endsInText;
    return layout;
}

bool isTitleLike(const TextLine& line) {
    return line.kind == LineKind::Text && trim(line.text).size() <= maxTitleBytes &&
           !hasKnownKey(uncommented(line.text));
}

bool areAlike(std::string_view one, std::string_view other) {
    const auto takeStem = [](std::string_view& text) {
        const std::size_t digit = std::ranges::find_if(text, absl::ascii_isdigit) - text.begin();
        const std::string_view stem = trim(text.substr(0, digit));
        text = {std::find_if_not(text.begin() + digit, text.end(), absl::ascii_isdigit),
                text.end()};
        return stem;
    };
    // One long line may be compared with millions of others.
    one = uncommented(one.substr(0, maxTitleBytes));
    other = uncommented(other.substr(0, maxTitleBytes));
    if (one.empty() || other.empty())
        return false;
    if (isKeyed(one))
        return other.starts_with(one.substr(0, one.find(':') + 1));
    while (!one.empty() || !other.empty())
        if (takeStem(one) != takeStem(other))
            return false;
    return true;
}

} // namespace sokosmith::io
