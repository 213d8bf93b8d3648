#include "core/io/text/sokobond_writer.h"

#include "core/io/string_tools.h"
#include "core/io/text/board_finder.h"
#include "core/io/text/sokobond_reader.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

const ElementLetter* standardLetter(const sokobond::Element& element) {
    for (const ElementLetter& known : elementLetters)
        if (known.symbol == element.symbol && known.electrons == element.electrons)
            return &known;
    return nullptr;
}

/// Gives each of a board's elements a small letter: the usual one, else its initial if that is
/// free.
class Legend {
public:
    struct Entry {
        char letter;
        sokobond::Element element;
    };

    Legend(const sokobond::Board& board, bool canDefine) {
        for (const sokobond::Atom& atom : board.atoms)
            if (const ElementLetter* known = standardLetter(atom.element))
                add(atom.element, {&known->letter, 1});
        for (const sokobond::Atom& atom : board.atoms) {
            const char initial = toLower(atom.element.symbol.c_str()[0]);
            if (canDefine)
                add(atom.element, initial + std::string("abdfgijklmpqrstuvwyzhonce"));
        }
    }

    /// An element without a letter is shown as the usual one with as many electrons, if any.
    char letterOf(const sokobond::Element& element) const {
        for (const Entry& entry : entries)
            if (entry.element == element)
                return entry.letter;
        for (const ElementLetter& known : elementLetters)
            if (known.electrons == element.electrons)
                return known.letter;
        return '-';
    }

    std::vector<Entry> entries;

private:
    void add(const sokobond::Element& element, std::string_view candidates) {
        for (const char letter : candidates) {
            const auto clashes = [&](const Entry& entry) {
                return entry.letter == letter || entry.element == element;
            };
            if (isLower(letter) && letter != 'x' &&
                std::none_of(entries.begin(), entries.end(), clashes))
                return entries.push_back({letter, element});
        }
    }
};

std::vector<std::string> gridLines(const sokobond::Board& board, Format syntax,
                                   const Legend& legend) {
    const bool counted = syntax == Format::Counted;
    const int pitch = syntax == Format::Bond || syntax == Format::Spaced ? 2 : 1;
    std::vector<std::string> lines(board.rows() * pitch, std::string(board.columns() * pitch, ' '));
    const auto put = [&](Cell cell, int down, int right, char mark) {
        if (board.walls.contains(cell))
            lines[cell.row * pitch + down][cell.column * pitch + right] = mark;
    };
    const char wall = counted || syntax == Format::Bond ? '#' : 'x';
    for (const Cell cell : board.walls.cells())
        put(cell, 0, 0, board.walls[cell] ? wall : counted ? ' ' : '-');
    for (const sokobond::Atom& atom : board.atoms) {
        const char letter = legend.letterOf(atom.element);
        put(atom.cell, 0, 0, atom.player || counted ? toUpper(letter) : letter);
    }
    if (pitch == 2)
        for (const sokobond::Corner& corner : board.corners)
            put(corner.cell, 1, 1, modifierMarks[static_cast<int>(corner.modifier)]);
    if (syntax == Format::Bond)
        for (const sokobond::Bond& bond : board.bonds)
            put(bond.first, bond.second.row > bond.first.row, bond.second.row == bond.first.row,
                static_cast<char>('0' + std::clamp(bond.order, 1, 4)));
    for (std::string& line : lines)
        line.resize(trimRight(line).size());
    if (pitch == 2 && !lines.empty() && lines.back().empty())
        lines.pop_back();
    return lines;
}

bool readsBack(const sokobond::Board& board, Format syntax) {
    const std::string text = joinLines(sokobondLines(board, syntax));
    if (syntax != Format::Bond && !isBareBoard(text, syntax))
        return false;
    sokobond::Board sorted = board;
    std::sort(sorted.atoms.begin(), sorted.atoms.end(),
              [](const auto& a, const auto& b) { return a.cell < b.cell; });
    std::sort(sorted.bonds.begin(), sorted.bonds.end());
    std::sort(sorted.corners.begin(), sorted.corners.end());
    return parseSokobond(syntax, splitLines(text)).board == Board(std::move(sorted));
}

} // namespace

std::vector<std::string> sokobondLines(const sokobond::Board& board, Format syntax) {
    const Legend legend(board, syntax == Format::Bond || syntax == Format::Counted);
    std::vector<std::string> lines;
    if (syntax == Format::Spaced)
        lines.emplace_back("v2");
    if (syntax == Format::Counted)
        lines.push_back(std::to_string(board.rows()) + " " + std::to_string(board.columns()) + " " +
                        std::to_string(legend.entries.size()));
    for (const auto& [letter, element] : legend.entries) {
        const std::string electrons = " " + std::to_string(element.electrons);
        if (syntax == Format::Counted)
            lines.push_back(toUpper(letter) + electrons);
        else if (!standardLetter(element))
            lines.push_back(std::string("element ") + letter + " " + element.symbol + electrons);
    }
    for (std::string& line : gridLines(board, syntax, legend))
        lines.push_back(std::move(line));
    if (syntax == Format::Counted) {
        const auto player = std::find_if(board.atoms.begin(), board.atoms.end(),
                                         [](const auto& atom) { return atom.player; });
        const Cell cell =
            player == board.atoms.end() ? Cell{board.rows(), board.columns()} : player->cell;
        lines.push_back(std::to_string(cell.row) + " " + std::to_string(cell.column));
    }
    return lines;
}

std::vector<std::string_view> sokobondLosses(const sokobond::Board& board, Format syntax) {
    if (readsBack(board, syntax))
        return {};
    std::vector<std::string_view> losses;
    if (!board.corners.empty() && (syntax == Format::Plain || syntax == Format::Counted))
        losses.emplace_back("modifiers");
    if (!board.bonds.empty() && syntax != Format::Bond)
        losses.emplace_back("drawn bonds");
    const auto changes = [&](const sokobond::Atom& atom) {
        return !standardLetter(atom.element) &&
               (syntax != Format::Counted || atom.element.symbol.size() != 1);
    };
    if (syntax != Format::Bond && std::any_of(board.atoms.begin(), board.atoms.end(), changes))
        losses.emplace_back("custom elements");
    if (losses.empty())
        losses.emplace_back("irregular drawing");
    return losses;
}

} // namespace sokosmith::io
