#include "app/cli/programs.h"

namespace sokosmith::cli {

Option handOverOption(std::string_view usual) {
    return {
        "hand-over", "FORM",
        "How a program gets the level: as rows in the usual marks, as its original one-level "
        "file, or in a format or dialect of convert. auto is the original where that holds only "
        "the board, and else rows. Default: " +
            std::string(usual) + '.',
        io::handOverNames()};
}

std::string readHandOver(const Arguments& arguments, std::string_view usual) {
    const std::vector<std::string> names = io::handOverNames();
    const std::optional<std::size_t> chosen = arguments.choice("hand-over", names);
    return chosen ? names[*chosen] : std::string(usual);
}

std::shared_ptr<io::AnswerKey> answerKeyFor(const Inputs& inputs) {
    auto key = std::make_shared<io::AnswerKey>();
    for (const InputFile& file : inputs.files())
        key->addOriginal(file.path, file.read.collection);
    return key;
}

} // namespace sokosmith::cli
