#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/output.h"
#include "app/cli/packs.h"
#include "core/batch/load.h"

namespace sokosmith::cli {
namespace {

std::vector<std::string> formatNames() {
    std::vector<std::string> names;
    for (const io::Format* format : io::formats())
        names.emplace_back(format->traits.name);
    return names;
}

const io::Format* namedFormat(const Arguments& arguments) {
    const auto index = arguments.choice("format", formatNames());
    return index ? io::formats()[*index] : nullptr;
}

std::string formatsHelp() {
    std::string text = "Formats:\n";
    for (const io::Format* format : io::formats()) {
        std::string help = std::string(format->traits.description.english()) + ":";
        for (const std::string_view extension : format->traits.extensions)
            help.append(" .").append(extension);
        text += helpEntry(
            std::string(format->traits.name),
            help + (format->traits.keeps == io::Format::Keeps::Boards ? " [boards only]" : ""));
    }
    return text;
}

Exit runConvert(const Arguments& arguments) {
    const io::Format* format = namedFormat(arguments);
    std::vector<std::string> paths = arguments.operands();
    const std::string output = paths.back();
    paths.pop_back();
    LevelOutput file(output, format);
    const Inputs inputs(paths, arguments, Purpose::Converting);
    if (!inputs.unreadFiles().empty())
        throw Refusal(output + " was not written");
    const io::Format* written =
        format ? format : io::formatForPath(QString::fromStdString(output), {});
    const bool isForPlayers = arguments.has("for-players") || (written && written->traits.isGame);
    if (arguments.has("include") && !isForPlayers)
        throw Refusal("--include needs --for-players, since without it nothing is left out");
    file.checkAgainst(inputs, isForPlayers ? Saved::NoLevels : Saved::ChosenLevels);
    for (const LevelRef& ref : inputs.levels())
        if (const auto& unreadable = ref.level().unreadable)
            warn(ref.label() + " is kept as it was written" +
                 (ref.isPastLimit() ? "" : ": " + unreadable->message.english()));
    Collection collection = joinedCollection(inputs, Saved::ChosenLevels);
    if (isForPlayers)
        collection = packFor(collection, io::allRowsOf(collection), arguments).collection;
    file.save(collection, {}, {.runLength = arguments.has("run-length")});
    return inputs.status();
}

} // namespace

Command convertCommand() {
    const Options own{{"format", "NAME",
                       "One of the formats below. Default: what OUT's extension names.",
                       formatNames()},
                      {"run-length", "", "Write each Sokoban board on one line, with counts."},
                      {"for-players", "",
                       "Leave out drafts and all that is private, as PuzzleScript always does."},
                      includeOption()};
    return {
        "convert",
        "FILE... OUT",
        "Write the levels in another format, and say what it cannot hold.",
        levelOptions() + own,
        runConvert,
        "FILE may be a picture of a Sokoban level, an archive, or source code that holds levels.\n"
        "OUT may be - for standard output.\n\n" +
            formatsHelp()};
}

} // namespace sokosmith::cli
