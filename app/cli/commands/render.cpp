#include "app/cli/console.h"
#include "app/cli/fonts.h"
#include "app/cli/inputs.h"
#include "app/cli/output.h"
#include "app/cli/packs.h"
#include "core/game/audience.h"
#include "core/game/replay.h"
#include "core/search/names.h"
#include "core/solve/solve.h"
#include "widgets/common/skin.h"
#include "widgets/export/film.h"
#include "widgets/export/page.h"
#include "widgets/export/sheet.h"

#include <QFileInfo>

namespace sokosmith::cli {
namespace {

std::vector<std::string> overlayNames() {
    return {"dead", "corners", "stuck", "access", "distance"};
}

Option paperOption() {
    return listingOption("paper", {"a4", "letter"}, "A sheet's paper. Default: a4.");
}

std::shared_ptr<const ui::Skin> skinOf(const Arguments& arguments) {
    const std::optional<std::string> path = arguments.text("skin");
    if (!path)
        return nullptr;
    const ui::LoadedSkin loaded = ui::Skin::load(QString::fromStdString(*path));
    if (!loaded.skin)
        throw Refusal("--skin " + *path + ": " + loaded.error.english());
    return loaded.skin;
}

ui::PictureStyle pictureStyleOf(const Arguments& arguments) {
    using Kind = OverlayKind;
    constexpr std::array kinds{Kind::DeadCells, Kind::CornerCells, Kind::StuckPieces, Kind::Access,
                               Kind::PushDistance};
    ui::PictureStyle style;
    for (const std::string& overlay : arguments.all("overlay")) {
        const Arguments one({}, {{"overlay", {overlay}}});
        if (const auto kind = one.choice("overlay", overlayNames()))
            style.overlays.push_back(kinds[*kind]);
    }
    style.path = arguments.has("path") || arguments.has("moves");
    style.caption = arguments.has("caption");
    style.dark = arguments.has("dark");
    style.skin = skinOf(arguments);
    return style;
}

io::Pack chosenPack(const Inputs& inputs, const Arguments& arguments) {
    const InputFile& file = inputs.files().front();
    return packFor(file.read.collection, chosenRows(inputs, file), arguments);
}

/// With the solution of --moves in place of its own.
Level chosenLevel(const Inputs& inputs, const Arguments& arguments) {
    const LevelRef chosen = inputs.onlyLevel();
    const Collection alone = chosenPack(inputs, arguments).collection;
    Level level = credited(alone.levels.front(), alone.notes);
    if (const auto moves = arguments.text("moves")) {
        if (const Replay played = replay(level.board, *moves); played.error || !played.solved)
            throw Refusal(
                chosen.label() + ": " +
                (played.error ? played.error->message.english() : "--moves does not solve it"));
        level.solutions = {{{}, *moves}};
    }
    return level;
}

int cellSizeOf(const Arguments& arguments, int usual) {
    return static_cast<int>(
        arguments.integer("cell-size", ui::minCellSize, ui::maxCellSize).value_or(usual));
}

QByteArray renderPicture(const Inputs& inputs, const Arguments& arguments,
                         ui::PictureFormat format) {
    const Level level = chosenLevel(inputs, arguments);
    const ui::PictureStyle style = pictureStyleOf(arguments);
    if (style.path && !ui::workingSolution(level))
        throw Refusal(inputs.onlyLevel().label() +
                      ": --path needs a stored solution that works, or --moves");
    return ui::renderLevel(level, style, format, cellSizeOf(arguments, ui::usualCellSize));
}

/// The level's own solution or, where it has none, a short one that is searched for now.
std::string solutionToShow(const Level& level, const LevelRef& ref) {
    if (std::optional<std::string> stored = ui::workingSolution(level))
        return *stored;
    SolveResult found = solve(level.board, {.timeLimitSeconds = 20});
    if (found.status != Status::Solved)
        throw Refusal(ref.label() + ": no solution is stored, and the search for one ended as " +
                      std::string(name(found.status)) + "; give --moves");
    return optimize(level.board, found.solution, Metric::Moves, {.timeLimitSeconds = 2}).solution;
}

/// A storyboard in that format or, with none, a GIF.
QByteArray renderFilm(const Inputs& inputs, const Arguments& arguments,
                      std::optional<ui::PictureFormat> format) {
    const LevelRef ref = inputs.onlyValidLevel();
    const Level level = chosenLevel(inputs, arguments);
    const std::string moves = solutionToShow(level, ref);
    ui::PictureStyle style = pictureStyleOf(arguments);
    style.path = false;
    const int cellSize = cellSizeOf(arguments, ui::usualFilmCellSize);
    if (format)
        return ui::renderStoryboard(
            level, moves, style, *format, cellSize,
            static_cast<int>(arguments.integer("columns", 1, ui::maxSheetColumns).value_or(4)));
    if (moves.size() > ui::maxAnimatedMoves)
        throw Refusal(ref.label() + ": an animation has at most " +
                      std::to_string(ui::maxAnimatedMoves) + " moves; optimize the solution first");
    return ui::renderAnimation(level, moves, style, cellSize);
}

/// Of those that were meant to go out.
std::vector<LevelRef> unplayableLevels(const Inputs& inputs, const Arguments& arguments) {
    std::vector<LevelRef> refs = inputs.levels();
    const bool takesDrafts = refs.size() == 1 || disclosureOf(arguments).drafts;
    std::erase_if(refs, [&](const LevelRef& ref) {
        return !ref.fault() || (isDraft(ref.level()) && !takesDrafts);
    });
    return refs;
}

QByteArray renderPage(const Inputs& inputs, const Arguments& arguments) {
    ui::Page page = ui::Page::of(chosenPack(inputs, arguments));
    page.hasSolutions = !arguments.has("no-solutions");
    page.skin = skinOf(arguments);
    if (arguments.has("moves") && !page.levels.empty())
        page.levels[0].solutions = chosenLevel(inputs, arguments).solutions;
    for (const LevelRef& ref : unplayableLevels(inputs, arguments))
        ref.warnOf(ref.fault().value_or("") + "; it is left out");
    if (page.levels.empty())
        throw Refusal("there is no level that can be played");
    return page.toHtml();
}

QByteArray renderSheet(const Inputs& inputs, const Arguments& arguments) {
    ui::Sheet sheet = ui::Sheet::of(chosenPack(inputs, arguments));
    sheet.style = pictureStyleOf(arguments);
    sheet.columns = static_cast<int>(
        arguments.integer("columns", 1, ui::maxSheetColumns).value_or(sheet.columns));
    if (arguments.choice("paper", paperOption().choices) == 1)
        sheet.paper = QPageSize::Letter;
    return sheet.toPdf();
}

enum class Rendering : std::uint8_t { Picture, Sheet, Storyboard, Animation, Page };

Rendering renderingOf(const Arguments& arguments, const QString& out) {
    arguments.refuseTogether("sheet", "storyboard");
    const std::optional<ui::PictureFormat> format = ui::pictureFormatFor(out);
    if (arguments.has("sheet") && format != ui::PictureFormat::Pdf)
        throw Refusal("a sheet is a PDF, so OUT must end in .pdf");
    if (format)
        return arguments.has("sheet")        ? Rendering::Sheet
               : arguments.has("storyboard") ? Rendering::Storyboard
                                             : Rendering::Picture;
    if (arguments.has("storyboard"))
        throw Refusal("a storyboard is a picture, so OUT must end in .png, .svg or .pdf");
    if (out.endsWith(".gif", Qt::CaseInsensitive))
        return Rendering::Animation;
    if (out.endsWith(".html", Qt::CaseInsensitive))
        return Rendering::Page;
    throw Refusal(out.toStdString() + ": the name must end in .png, .svg, .pdf, .gif or .html");
}

void checkRenderOptions(const Arguments& arguments, Rendering rendering) {
    const auto refuse = [&](bool applies, std::initializer_list<std::string> options,
                            const std::string& why) {
        for (const std::string& option : options)
            if (applies && arguments.has(option))
                throw Refusal(std::string("--").append(option).append(why));
    };
    refuse(rendering != Rendering::Sheet, {"paper"}, " needs --sheet");
    refuse(rendering != Rendering::Sheet && rendering != Rendering::Storyboard, {"columns"},
           " needs --sheet or --storyboard");
    refuse(rendering != Rendering::Page, {"no-solutions"}, " needs an OUT that ends in .html");
    refuse(rendering == Rendering::Sheet, {"moves", "cell-size", "dark"},
           " does not apply to a sheet");
    refuse(rendering == Rendering::Page, {"overlay", "path", "caption", "cell-size", "dark"},
           " does not apply to a page");
}

QByteArray rendered(Rendering rendering, const Inputs& inputs, const Arguments& arguments) {
    const auto format = ui::pictureFormatFor(QString::fromStdString(arguments.operands().back()));
    switch (rendering) {
    case Rendering::Picture:
        return renderPicture(inputs, arguments, format.value());
    case Rendering::Sheet:
        return renderSheet(inputs, arguments);
    case Rendering::Page:
        return renderPage(inputs, arguments);
    case Rendering::Storyboard:
    case Rendering::Animation:
        break;
    }
    return renderFilm(inputs, arguments, format);
}

Exit runRender(const Arguments& arguments) {
    const std::string& out = arguments.operands().back();
    const Rendering rendering = renderingOf(arguments, QString::fromStdString(out));
    checkRenderOptions(arguments, rendering);
    OutputFile file(out, io::Content::Other);
    const Inputs inputs({arguments.operands().front()}, arguments);
    if (inputs.files().size() != 1)
        throw Refusal("render takes one file, not a folder of them");

    const auto application = startFonts();
    file.checkAgainst(inputs, Saved::NoLevels);
    if (const QFileInfo target(QString::fromStdString(out));
        target.exists() &&
        target == QFileInfo(QString::fromStdString(arguments.text("skin").value_or(""))))
        throw Refusal(out + " is the skin; name another file");
    const QByteArray bytes = rendered(rendering, inputs, arguments);
    if (bytes.isEmpty())
        throw Refusal(out + ": not enough memory for the picture; try a smaller --cell-size");
    file.save(bytes.toStdString());
    const bool leftOut =
        rendering == Rendering::Page && !unplayableLevels(inputs, arguments).empty();
    return leftOut ? Exit::BadInput : Exit::Success;
}

} // namespace

Command renderCommand() {
    const Options own{
        {"overlay", "NAME", "dead, corners, stuck, access or distance. May be repeated.",
         overlayNames()},
        {"path", "", "Draw the player's way through the first stored solution that works."},
        {"moves", "TEXT", "Show this solution instead."},
        {"caption", "", "Add the title and the author."},
        {"dark", "", "Use the dark theme."},
        {"skin", "FILE", "Draw with a skin in the common format of YASC and JSoko."},
        {"cell-size", "N", "Pixels to a cell, from 8 to 256. Default: 48, and 32 for a solution."},
        {"sheet", "", "Lay out the levels on the pages of a PDF. Without it, choose one level."},
        {"storyboard", "",
         "Show the solution in a row of pictures. With none stored, one is searched for."},
        {"no-solutions", "", "Leave the stored solutions out of a page."},
        {"columns", "N", "Pictures across a sheet or a storyboard, from 1 to 6. Default: 3 and 4."},
        paperOption(),
        includeOption()};
    return {"render", "FILE OUT",
            "Draw a level as PNG, SVG or PDF, its solution as a GIF, or write an HTML page that "
            "plays levels.",
            levelOptions() + own, runRender};
}

} // namespace sokosmith::cli
