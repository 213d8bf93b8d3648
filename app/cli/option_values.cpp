#include "app/cli/option_values.h"

#include "app/cli/command.h"
#include "core/formats/strings/string_tools.h"

#include <QStringList>

#include <algorithm>

namespace sokosmith::cli {
namespace {

std::optional<std::pair<int, int>> numberPair(std::string_view text, char separator) {
    const std::size_t split = text.find(separator);
    if (split == std::string_view::npos)
        return std::nullopt;
    const auto first = io::wholeNumber(io::trim(text.substr(0, split)));
    const auto second = io::wholeNumber(io::trim(text.substr(split + 1)));
    return first && second ? std::optional(std::pair(*first, *second)) : std::nullopt;
}

} // namespace

std::vector<io::LevelRange> readLevelRanges(std::string_view list) {
    std::vector<io::LevelRange> ranges = io::readLevelRanges(list);
    if (ranges.empty())
        refuseValue("level", "numbers from 1 and ranges, as in 3,7-12", list);
    return ranges;
}

Cell readCell(std::string_view option, std::string_view text) {
    const auto numbers = numberPair(text, ',');
    if (!numbers)
        refuseValue(option, "ROW,COL from 0, as in 3,4", text);
    return {numbers->first, numbers->second};
}

std::pair<int, int> readRange(std::string_view option, std::string_view text) {
    const auto numbers = numberPair(text, '-');
    if (!numbers || numbers->first < 1 || numbers->second < numbers->first)
        refuseValue(option, "the first and the last number, from 1, as in 10-80", text);
    return *numbers;
}

BoardSize readBoardSize(std::string_view text) {
    const auto numbers = numberPair(text, 'x');
    if (!numbers || numbers->first < 1 || numbers->second < 1)
        refuseValue("size", "ROWSxCOLUMNS, as in 8x10", text);
    return {numbers->first, numbers->second};
}

Shard readShard(std::string_view text) {
    const auto numbers = numberPair(text, '/');
    if (!numbers || numbers->first < 1 || numbers->first > numbers->second)
        refuseValue("shard", "K/N with K from 1 to N, as in 2/4", text);
    return {numbers->first, numbers->second};
}

io::ExternalSolver readExternalSolver(std::string_view text) {
    const std::size_t sign = text.find('=');
    if (sign == std::string_view::npos || io::trim(text.substr(0, sign)).empty() ||
        io::trim(text.substr(sign + 1)).empty())
        refuseValue("external", "NAME=COMMAND, as in 'mine=python3 solver.py {}'", text);
    return {std::string(text.substr(0, sign)), std::string(text.substr(sign + 1))};
}

std::vector<Element> readAtomList(std::string_view list) {
    const auto atoms = readElements(list);
    if (!atoms)
        refuseValue("atoms", "H, O, N, C and He, as in H,H,O", list);
    return *atoms;
}

std::vector<Modifier> readModifierList(std::string_view list) {
    const QStringList names{"splitter", "doubler", "rotator"};
    std::vector<Modifier> modifiers;
    for (const QString& word : QString::fromUtf8(list).split(',', Qt::SkipEmptyParts)) {
        const qsizetype at = names.indexOf(word.trimmed());
        if (at < 0)
            refuseValue("modifiers", "splitter, doubler and rotator", word.toStdString());
        modifiers.push_back(static_cast<Modifier>(at));
    }
    return modifiers;
}

} // namespace sokosmith::cli
