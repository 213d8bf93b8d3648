#include "core/api/data.h"
#include "core/base/messages/files.h"
#include "core/design/duplicates.h"
#include "core/formats/board_text.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/formats.h"
#include "core/game/rules.h"
#include "core/game/transform.h"
#include "core/import/read.h"
#include "core/import/sokoban/notation/mark_legend.h"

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

io::ReadResult checked(io::ReadResult read, const std::string& place) {
    if (!read.ok())
        throw ReadError(
            place + read.error.english() +
            (read.legends.empty() ? "" : "; the likeliest legend is " + read.legends[0].legend));
    return read;
}

io::WriteResult writeInLegend(const Collection& collection, const std::string& text) {
    const io::ParsedLegend legend = io::parseLegend(text);
    if (legend.variants.empty())
        throw std::invalid_argument("'" + text +
                                    "' is no format; as a legend: " + legend.error.english());
    io::Dialect dialect{.name = text, .marks = {"#", " ", ".", "$", "*", "@", "+"}};
    for (const auto& [mark, role] : legend.variants.front()) {
        if (!mark.empty())
            dialect.marks[static_cast<std::size_t>(role)] = mark;
        if (std::ranges::count_if(mark, [](char byte) { return (byte & 0xc0) != 0x80; }) > 1)
            dialect.separator = " ";
    }
    return io::write(collection, dialect);
}

} // namespace

std::vector<Puzzle> Puzzle::Data::puzzlesOf(std::vector<Level> levels,
                                            std::vector<Message> warnings) {
    const auto ofFile = std::make_shared<const std::vector<Message>>(std::move(warnings));
    std::vector<Puzzle> puzzles;
    puzzles.reserve(levels.size());
    for (Level& each : levels) {
        // So that its cells are the same once it has been written and read again.
        if (!each.unreadable && traitsOf(each.board).hasIdleMargin)
            each.board = trimmed(each.board);
        puzzles.push_back(Puzzle(std::make_shared<const Data>(Data{std::move(each), ofFile})));
    }
    return puzzles;
}

Puzzle::Puzzle(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

std::vector<Puzzle> Puzzle::read(std::string_view bytes) {
    return read(bytes, {});
}

std::vector<Puzzle> Puzzle::read(std::string_view bytes, const std::string& legend) {
    io::ReadResult read = checked(io::readBytes(bytes, {.legend = legend}), "");
    return Data::puzzlesOf(std::move(read.collection.levels), std::move(read.warnings));
}

std::vector<Puzzle> Puzzle::load(const std::string& path) {
    return load(path, {});
}

std::vector<Puzzle> Puzzle::load(const std::string& path, const std::string& legend) {
    io::ReadResult read = checked(readPath(path, {.legend = legend}), path + ": ");
    return Data::puzzlesOf(std::move(read.collection.levels), std::move(read.warnings));
}

std::string Puzzle::write(std::span<const Puzzle> puzzles, const std::string& format) {
    Collection collection;
    for (const Puzzle& puzzle : puzzles)
        collection.levels.push_back(puzzle.data_->level);
    const io::Format* known =
        format.empty() ? &io::usualFormat(collection) : io::formatNamed(format);
    io::WriteResult written =
        known ? io::write(collection, *known) : writeInLegend(collection, format);
    if (written.levels != puzzles.size()) {
        std::string why = "'" + format + "' cannot hold these levels.";
        for (const Message& loss : written.losses)
            why += ' ' + loss.english();
        throw std::invalid_argument(why);
    }
    return std::move(written.bytes);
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

std::string Puzzle::id() const {
    return design::levelId(data_->level.board);
}

std::vector<std::string> Puzzle::solutions() const {
    std::vector<std::string> all;
    for (const Solution& solution : data_->level.solutions)
        if (!solution.isSavedGame())
            all.push_back(solution.moves);
    return all;
}

std::vector<Puzzle::Cell> Puzzle::deadCells() const {
    const Board& drawn = data_->level.board;
    std::vector<Cell> cells;
    for (const Finding& finding : rulesOf(drawn).findings(drawn, OverlayKind::DeadCells, {}))
        for (const auto [row, column] : finding.cells)
            cells.emplace_back(row, column);
    std::ranges::sort(cells);
    return cells;
}

Puzzle::Replay Puzzle::replay(std::string_view moves) const {
    const sokosmith::Replay played = sokosmith::replay(data_->level.board, moves);
    const ReplayError error = played.error.value_or(ReplayError());
    const Counts counts = played.counts();
    return {played.solved && !played.error,
            played.lurd,
            played.moves,
            played.pushes,
            played.cost,
            static_cast<int>(counts[Count::BoxLines]),
            static_cast<int>(counts[Count::BoxChanges]),
            static_cast<int>(counts[Count::PushingSessions]),
            static_cast<int>(counts[Count::PlayerLines]),
            played.contested,
            error.step,
            error.message.english(),
            io::boardToText(played.board)};
}

bool Puzzle::isSolvedBy(std::string_view moves) const {
    return replay(moves).solved;
}

bool Puzzle::operator==(const Puzzle& other) const {
    return data_ == other.data_ || data_->level == other.data_->level;
}

} // namespace sokosmith
