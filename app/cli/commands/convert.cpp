#include "app/cli/console.h"
#include "app/cli/output.h"

namespace sokosmith::cli {
namespace {

std::optional<io::Format> namedFormat(const Arguments& arguments) {
    std::vector<std::string> names;
    names.reserve(io::formats.size());
    for (const io::FormatInfo& info : io::formats)
        names.emplace_back(info.name);
    const auto index = arguments.choice("format", names);
    return index ? std::optional(io::formats[*index].format) : std::nullopt;
}

Exit runConvert(const Arguments& arguments) {
    const std::optional<io::Format> format = namedFormat(arguments);
    std::vector<std::string> paths = arguments.operands();
    const std::string output = paths.back();
    paths.pop_back();
    const Inputs inputs(paths, arguments);
    if (!inputs.unreadFiles().empty())
        throw Refusal(output + " was not written");
    checkReplacing(output, inputs, Saved::ChosenLevels);
    for (const LevelRef& ref : inputs.levels())
        if (const auto& unreadable = ref.level().unreadable)
            warn(ref.label() + " is kept as it was written" +
                 (ref.isPastLimit() ? "" : ": " + unreadable->message));
    saveCollection(joinedCollection(inputs, Saved::ChosenLevels), output, &inputs, format,
                   {.runLength = arguments.has("run-length")});
    return inputs.status();
}

} // namespace

Command convertCommand() {
    const Options own{
        {"format", "NAME",
         "sok, slc, bond, counted, plain or spaced. Default: what OUT's extension names."},
        {"run-length", "", "Write each Sokoban board on one line, with counts."}};
    return {"convert",
            "FILE... OUT",
            "Write the levels in another format, and say what it cannot hold.",
            levelOptions() + own,
            runConvert,
            "OUT may be - for standard output.\n"};
}

} // namespace sokosmith::cli
