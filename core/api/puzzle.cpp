#include "core/base/messages/files.h"
#include "core/base/messages/searches.h"
#include "core/formats/board_text.h"
#include "core/formats/common/file_limits.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/import/read.h"
#include "core/search/names.h"
#include "core/solve/solve.h"

#include <sokosmith/sokosmith.h>

#include <filesystem>
#include <fstream>

namespace sokosmith {
namespace {

io::ReadResult readPath(const std::string& utf8, const io::ReadOptions& options) {
    const std::filesystem::path path(std::u8string(utf8.begin(), utf8.end()));
    if (std::error_code ignored; std::filesystem::is_directory(path, ignored))
        return {.error = messages::isFolder()};
    std::ifstream file(path, std::ios::binary);
    if (!file)
        return {.error = messages::cannotOpen(std::generic_category().message(errno))};
    std::string bytes;
    std::array<char, 1 << 16> chunk{};
    // One chunk past the limit is enough for readBytes() to refuse the file.
    while (file && bytes.size() <= io::maxFileBytes)
        bytes.append(chunk.data(), file.read(chunk.data(), chunk.size()).gcount());
    if (file.bad())
        return {.error = messages::cannotRead(std::generic_category().message(errno))};
    return io::readBytes(bytes, options);
}

} // namespace

struct Puzzle::Data {
    Level level;
    std::shared_ptr<const std::vector<Message>> warnings; ///< Of its whole file.

    static std::vector<Puzzle> puzzlesOf(io::ReadResult read, const std::string& place) {
        if (!read.ok())
            throw ReadError(place + read.error.english() +
                            (read.legends.empty()
                                 ? ""
                                 : "; the likeliest legend is " + read.legends[0].legend));
        const auto ofFile = std::make_shared<const std::vector<Message>>(std::move(read.warnings));
        std::vector<Puzzle> puzzles;
        puzzles.reserve(read.collection.levels.size());
        for (Level& each : read.collection.levels)
            puzzles.push_back(Puzzle(std::make_shared<const Data>(Data{std::move(each), ofFile})));
        return puzzles;
    }
};

Puzzle::Puzzle(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

std::vector<Puzzle> Puzzle::read(std::string_view bytes) {
    return read(bytes, {});
}

std::vector<Puzzle> Puzzle::read(std::string_view bytes, const std::string& legend) {
    return Data::puzzlesOf(io::readBytes(bytes, {.legend = legend}), "");
}

std::vector<Puzzle> Puzzle::load(const std::string& path) {
    return load(path, {});
}

std::vector<Puzzle> Puzzle::load(const std::string& path, const std::string& legend) {
    return Data::puzzlesOf(readPath(path, {.legend = legend}), path + ": ");
}

std::string Puzzle::title() const {
    return data_->level.title;
}

std::string Puzzle::game() const {
    return std::string(name(gameOf(data_->level.board)));
}

std::string Puzzle::board() const {
    return io::boardToText(data_->level.board);
}

std::string Puzzle::problem() const {
    return whyUnplayable(data_->level).value_or(Message()).english();
}

std::vector<std::string> Puzzle::guesses() const {
    std::vector<std::string> sentences;
    for (const Message& warning : *data_->warnings)
        sentences.push_back(warning.english());
    return sentences;
}

Puzzle::Answer Puzzle::solve() const {
    return solve(Settings{});
}

Puzzle::Answer Puzzle::solve(const Settings& settings, const std::stop_token& stop) const {
    const SolveOptions options{.algorithm = settings.algorithm,
                               .heuristic = settings.heuristic,
                               .optimal = named(searchMetrics, settings.optimal),
                               .timeLimitSeconds = settings.timeLimitSeconds,
                               .memoryLimitMib = settings.memoryLimitMib,
                               .threads = settings.threads};
    SolveResult result{.status = Status::Invalid};
    if (!options.optimal && !settings.optimal.empty())
        result.message = messages::noSuchMetric(settings.optimal);
    else
        result = sokosmith::solve(data_->level, options, stop);
    return {std::string(name(result.status)),
            std::move(result.solution),
            result.moves,
            result.pushes,
            std::string(result.optimal ? name(*result.optimal) : ""),
            result.seconds,
            result.message.english()};
}

bool Puzzle::isSolvedBy(std::string_view moves) const {
    const Replay played = replay(data_->level.board, moves);
    return played.solved && !played.error;
}

} // namespace sokosmith
