#include "core/formats/sokobond/grid_writer.h"

#include "core/base/messages/files.h"
#include "core/formats/strings/string_tools.h"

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
class ElementLegend {
public:
    struct Entry {
        char letter;
        sokobond::Element element;
    };

    ElementLegend(const sokobond::Board& board, bool canDefine) {
        for (const sokobond::Atom& atom : board.atoms)
            if (const ElementLetter* known = standardLetter(atom.element))
                add(atom.element, {&known->letter, 1});
        for (const sokobond::Atom& atom : board.atoms) {
            const char initial = absl::ascii_tolower(atom.element.symbol.c_str()[0]);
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
            if (absl::ascii_islower(letter) && letter != 'x' &&
                std::none_of(entries.begin(), entries.end(), clashes))
                return entries.push_back({letter, element});
        }
    }
};

std::vector<std::string> gridLines(const sokobond::Board& board, GridKind kind,
                                   const ElementLegend& legend) {
    const bool counted = kind == GridKind::Counted;
    const int pitch = kind == GridKind::Bond || kind == GridKind::Spaced ? 2 : 1;
    std::vector<std::string> lines(board.rows() * pitch, std::string(board.columns() * pitch, ' '));
    const auto put = [&](Cell cell, int down, int right, char mark) {
        if (board.walls.contains(cell))
            lines[cell.row * pitch + down][cell.column * pitch + right] = mark;
    };
    const char wall = counted || kind == GridKind::Bond ? '#' : 'x';
    for (const Cell cell : board.walls.cells())
        put(cell, 0, 0, board.walls[cell] ? wall : counted ? ' ' : '-');
    for (const sokobond::Atom& atom : board.atoms) {
        const char letter = legend.letterOf(atom.element);
        put(atom.cell, 0, 0, atom.player || counted ? absl::ascii_toupper(letter) : letter);
    }
    if (pitch == 2)
        for (const sokobond::Corner& corner : board.corners)
            put(corner.cell, 1, 1, modifierMarks[static_cast<int>(corner.modifier)]);
    if (kind == GridKind::Bond)
        for (const sokobond::Bond& bond : board.bonds)
            put(bond.first, bond.second.row > bond.first.row, bond.second.row == bond.first.row,
                static_cast<char>('0' + std::clamp(bond.order, 1, 4)));
    for (std::string& line : lines)
        line.resize(trimRight(line).size());
    if (pitch == 2 && !lines.empty() && lines.back().empty())
        lines.pop_back();
    return lines;
}

} // namespace

std::vector<std::string> sokobondLines(const sokobond::Board& board, GridKind kind) {
    const ElementLegend legend(board, kind == GridKind::Bond || kind == GridKind::Counted);
    std::vector<std::string> lines;
    if (kind == GridKind::Spaced)
        lines.emplace_back("v2");
    if (kind == GridKind::Counted)
        lines.push_back(std::to_string(board.rows()) + " " + std::to_string(board.columns()) + " " +
                        std::to_string(legend.entries.size()));
    for (const auto& [letter, element] : legend.entries) {
        const std::string electrons = " " + std::to_string(element.electrons);
        if (kind == GridKind::Counted)
            lines.push_back(absl::ascii_toupper(letter) + electrons);
        else if (!standardLetter(element))
            lines.push_back(std::string("element ") + letter + " " + element.symbol + electrons);
    }
    for (std::string& line : gridLines(board, kind, legend))
        lines.push_back(std::move(line));
    if (kind == GridKind::Counted) {
        const auto player = std::find_if(board.atoms.begin(), board.atoms.end(),
                                         [](const auto& atom) { return atom.player; });
        const Cell cell =
            player == board.atoms.end() ? Cell{board.rows(), board.columns()} : player->cell;
        lines.push_back(std::to_string(cell.row) + " " + std::to_string(cell.column));
    }
    return lines;
}

std::vector<Message> unshownParts(const sokobond::Board& board, GridKind kind) {
    std::vector<Message> losses;
    if (!board.corners.empty() && (kind == GridKind::Plain || kind == GridKind::Counted))
        losses.push_back(messages::lostModifiers());
    if (!board.bonds.empty() && kind != GridKind::Bond)
        losses.push_back(messages::lostBonds());
    const auto changes = [&](const sokobond::Atom& atom) {
        return !standardLetter(atom.element) &&
               (kind != GridKind::Counted || atom.element.symbol.size() != 1);
    };
    if (kind != GridKind::Bond && std::any_of(board.atoms.begin(), board.atoms.end(), changes))
        losses.push_back(messages::lostElements());
    return losses;
}

} // namespace sokosmith::io
