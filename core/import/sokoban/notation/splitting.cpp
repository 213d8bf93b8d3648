#include "core/import/sokoban/notation/splitting.h"

#include "core/formats/strings/string_tools.h"
#include "core/formats/strings/unicode.h"
#include "core/import/sokoban/notation/mark_legend.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

Marks charactersOf(std::string_view line) {
    Marks marks;
    for (const std::string_view grapheme : graphemesOf(line))
        marks.push_back(plainMark(grapheme));
    return marks;
}

Marks fieldsOf(std::string_view line, char separator) {
    if (std::ranges::count(line, separator) < 2)
        return {};
    Marks marks;
    while (!line.empty()) {
        std::string_view field = trim(takeField(line, separator));
        if (field.size() > 1 && field.front() == '"' && field.back() == '"')
            field = field.substr(1, field.size() - 2);
        marks.push_back(plainMark(field));
    }
    return marks;
}

Marks everySecond(const Marks& characters) {
    const auto isSolid = [](const std::string& mark) { return !mark.empty(); };
    const std::size_t parity = (std::ranges::find_if(characters, isSolid) - characters.begin()) % 2;
    Marks marks;
    for (std::size_t at = 0; at < characters.size(); ++at) {
        if (at % 2 == parity)
            marks.push_back(characters[at]);
        else if (isSolid(characters[at]))
            return {};
    }
    return marks;
}

Marks wordsOf(std::string_view line) {
    std::string parted(line);
    if (trim(line).starts_with(':') && line.ends_with(':'))
        std::ranges::replace(parted, ':', ' ');
    Marks marks;
    for (std::string_view rest = parted; !trim(rest).empty();)
        marks.push_back(plainMark(takeWord(rest)));
    return marks;
}

/// The selector U+FE0F has been dropped from symbols such as ☺, which it made wide.
bool isWide(std::string_view character) {
    return displayWidth(character) > 1 || (character >= "\u2600" && character < "\u2800");
}

Marks pairsOf(const Marks& characters) {
    Marks marks;
    for (std::size_t at = 0; at < characters.size(); ++at) {
        marks.push_back(characters[at]);
        if (isWide(characters[at]) || ++at == characters.size())
            continue;
        if (isWide(characters[at]))
            return {};
        marks.back() += characters[at];
    }
    return marks;
}

} // namespace

Marks splitRow(std::string_view line, Splitting splitting) {
    line = trimRight(line);
    switch (splitting) {
    case Splitting::Commas:
        return fieldsOf(line, ',');
    case Splitting::Semicolons:
        return fieldsOf(line, ';');
    case Splitting::Tabs:
        return fieldsOf(line, '\t');
    case Splitting::Bars:
        return fieldsOf(line, '|');
    case Splitting::Spaced:
        return everySecond(charactersOf(line));
    case Splitting::Words:
        return wordsOf(line);
    case Splitting::Pairs:
        return pairsOf(charactersOf(line));
    case Splitting::Characters:
        break;
    }
    return charactersOf(line);
}

} // namespace sokosmith::io
