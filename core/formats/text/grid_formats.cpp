#include "core/formats/text/grid_formats.h"

#include "core/base/messages/files.h"
#include "core/formats/common/losses.h"
#include "core/formats/sokobond/grid_writer.h"
#include "core/formats/text/board_finder.h"
#include "core/formats/text/fence.h"

namespace sokosmith::io {
namespace {

class GridSyntax final : public Syntax {
public:
    GridSyntax(std::string_view name, GridKind kind)
        : Syntax({.name = name,
                  .game = Game::Sokobond,
                  .pasted = kind == GridKind::Plain || kind == GridKind::Spaced}),
          kind_(kind) {}

    ParsedBoard parse(Lines lines) const override { return parseSokobond(kind_, lines); }

    std::vector<std::string> lines(const Board& board) const override {
        return sokobondLines(std::get<sokobond::Board>(board), kind_);
    }

    std::vector<Message> losses(const Board& board) const override {
        if (readsBack(board))
            return {};
        const std::vector<Message> parts = unshownParts(std::get<sokobond::Board>(board), kind_);
        return parts.empty() ? std::vector{messages::lostDrawing()} : parts;
    }

private:
    bool readsBack(Board board) const {
        const std::string text = joinLines(lines(board));
        std::get<sokobond::Board>(board).sortLists();
        return (kind_ == GridKind::Bond || isBareBoard(text, *this)) &&
               parse(splitLines(text)).board == board;
    }

    GridKind kind_;
};

class GridFormat final : public Format {
public:
    GridFormat(const Syntax& syntax, MessageType<> description)
        : Format({.name = syntax.traits.name,
                  .description = description,
                  .extensions = {"txt"},
                  .boardsOnly = true}),
          syntax_(syntax) {}

    WriteResult write(const Collection& collection,
                      const WriteOptions& /*options*/) const override {
        WriteResult result;
        Losses losses;
        if (!collection.notes.lines.empty())
            losses.add(messages::lostCollectionNotes(), 0);
        for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
            const Level& level = collection.levels[number - 1];
            if (!syntax_.isFor(level.board)) {
                losses.addBoard(level, number);
                continue;
            }
            losses.addText(level, number);
            if (result.levels++ > 0)
                result.bytes += "\n\n";
            if (const Unreadable* unreadable = unreadableBoard(level)) {
                result.bytes += fenced(unreadable->syntax, unreadable->lines);
                continue;
            }
            result.bytes += joinLines(syntax_.lines(level.board));
            for (const Message& what : syntax_.losses(level.board))
                losses.add(what, number);
        }
        result.losses = losses.sentences(*this);
        return result;
    }

    bool holds(const Board& board) const override {
        return syntax_.isFor(board) && syntax_.losses(board).empty();
    }

private:
    const Syntax& syntax_;
};

} // namespace

const Syntax& plainSyntax() {
    static const GridSyntax syntax("plain", GridKind::Plain);
    return syntax;
}

const Syntax& spacedSyntax() {
    static const GridSyntax syntax("spaced", GridKind::Spaced);
    return syntax;
}

const Syntax& countedSyntax() {
    static const GridSyntax syntax("counted", GridKind::Counted);
    return syntax;
}

const Syntax& bondSyntax() {
    static const GridSyntax syntax("bond", GridKind::Bond);
    return syntax;
}

const Format& plainFormat() {
    static const GridFormat format(plainSyntax(), messages::plainFormat);
    return format;
}

const Format& spacedFormat() {
    static const GridFormat format(spacedSyntax(), messages::spacedFormat);
    return format;
}

const Format& countedFormat() {
    static const GridFormat format(countedSyntax(), messages::countedFormat);
    return format;
}

} // namespace sokosmith::io
