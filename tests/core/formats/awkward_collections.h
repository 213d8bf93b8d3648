#pragma once

#include "tests/support/samples.h"

#include <QRandomGenerator>

namespace sokosmith::test {

/// Collections made of everything that a reader could mistake for something else.
class AwkwardCollections {
public:
    explicit AwkwardCollections(quint32 seed) : random_(seed) {}

    Collection next(bool bothGames) {
        Collection collection{notes()};
        collection.levels.resize(1 + random_.bounded(3));
        for (Level& level : collection.levels) {
            level = {line(), bothGames && random_.bounded(2) == 0 ? molecules() : warehouse(),
                     notes()};
            level.solutions.resize(random_.bounded(3));
            for (Solution& solution : level.solutions)
                solution = {line(), random_.bounded(2) == 0 ? "rrUL" : line(), notes()};
        }
        return collection;
    }

    /// Whole Sokoban boards, with little text round them.
    Collection nextSparse() {
        const auto seldom = [&] { return random_.bounded(4) == 0; };
        const auto mostlyKeys = [&] {
            Notes made = seldom() ? notes() : Notes();
            if (seldom())
                made.lines.emplace_back("Author: a");
            return made;
        };
        Collection collection{mostlyKeys()};
        collection.levels.resize(1 + random_.bounded(3));
        for (Level& level : collection.levels) {
            level = {seldom()   ? line()
                     : seldom() ? ""
                                : "Oak",
                     io::boardFromText(shed.toStdString()).value(), mostlyKeys()};
            if (seldom())
                level.solutions = {{"Solution", seldom() ? line() : "R", mostlyKeys()}};
        }
        return collection;
    }

private:
    std::string line() {
        static const QList<QByteArray> lines =
            QByteArray(",,,,Oak,two words, indented,trailing ,#####,#@$.#,> #@$.#,3#|#.#,-,...,* "
                       "*,xxx,xHx,v2,x - x,3 3 1,H 1,1 1,"
                       "rrUL,Dull,R,L2,2(ud)*,Solution,Solution: ud,Saved,Title: t,Title:,Author: "
                       "a,Mood: m,Comment:,Comment-End:,Comment: c,"
                       "; 1,'q',;,::,:: c,::board sok,::end,::title t,::| n,::moves u,::sokosmith "
                       "bond 9,```,<?xml,> q,倉庫,\t,\x1A,\xEF\xBB\xBF,"
                       "~,-----,3D,RR,[],),(1),{}r,W,WWW,B,##?##,$$,[code],[/"
                       "code],[code]#####,;Author: a,1 9,a--b-,50%41,"
                       "Format: Sokosmith sok 1,Notes-End:,Note: \"n\",Moves: \"r\",Draft: "
                       "\"d\",Row: \"#\",\"t\","
                       "Solution \"s\",Snapshot,Up Up,r*r,[r]L")
                .split(',');
        return lines[random_.bounded(lines.size())].toStdString();
    }

    Notes notes() {
        Notes made;
        for (int count = random_.bounded(4); count > 0; --count)
            made.lines.push_back(line());
        return made;
    }

    /// Most are half drawn, as an editor may save them.
    Board warehouse() {
        if (random_.bounded(3) == 0)
            return io::boardFromText(random_.bounded(8) == 0 ? openAtTheTop.toStdString()
                                                             : shed.toStdString())
                .value();
        std::string text;
        const int columns = 1 + random_.bounded(4);
        for (int cell = columns * (1 + random_.bounded(4)); cell-- > 0;)
            text.append(1, "#####--@+$*."[random_.bounded(12)])
                .append(cell % columns == 0 ? "\n" : "");
        return io::boardFromText(text).value();
    }

    Board molecules() {
        const std::array<sokobond::Element, 6> elements{
            {{"H", 1}, {"He", 0}, {"H", 2}, {"Si", 4}, {"S", 6}, {"Xé", 3}}};
        sokobond::Board board{Grid<bool>(1 + random_.bounded(4), 1 + random_.bounded(4))};
        for (const Cell cell : board.walls.cells()) {
            board.walls[cell] = random_.bounded(3) == 0;
            if (!board.walls[cell] && random_.bounded(2) == 0)
                board.atoms.push_back(
                    {cell, elements[random_.bounded(6)], random_.bounded(4) == 0});
            for (const Direction side : {Direction::Right, Direction::Down})
                if (board.walls.contains(step(cell, side)) && random_.bounded(8) == 0)
                    board.bonds.push_back({cell, step(cell, side), 1 + random_.bounded(4)});
            if (random_.bounded(8) == 0)
                board.corners.push_back(
                    {cell, static_cast<sokobond::Modifier>(random_.bounded(3))});
        }
        return board;
    }

    QRandomGenerator random_;
};

} // namespace sokosmith::test
