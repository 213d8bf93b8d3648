#include "app/cli/inputs.h"

#include "app/cli/console.h"
#include "app/cli/option_values.h"
#include "core/base/messages/imports.h"
#include "core/base/os/os.h"
#include "core/batch/load.h"
#include "core/formats/board_text.h"
#include "core/formats/formats.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/problem.h"
#include "core/game/weights.h"
#include "core/import/sokoban/notation/mark_legend.h"
#include "widgets/common/image_file.h"

#include <QFile>
#include <QFileInfo>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <set>
#include <utility>

namespace sokosmith::cli {
namespace {

std::vector<io::LevelRange> levelRanges(const Arguments& arguments) {
    std::vector<io::LevelRange> ranges;
    for (const std::string& list : arguments.all("level"))
        for (const io::LevelRange& range : readLevelRanges(list))
            ranges.push_back(range);
    return ranges.empty() ? std::vector<io::LevelRange>(1) : ranges;
}

io::ReadResult readStandardInput(const io::ReadOptions& options) {
    QFile input;
    if (!input.open(os::standardInput, QIODevice::ReadOnly))
        return {.error = Message::literal(input.errorString().toStdString())};
    return io::readDevice(input, options);
}

std::string spokenName(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

std::string dialectNames() {
    std::string names;
    for (const io::Format* format : io::dialectFormats())
        names.append(names.empty() ? "" : ", ").append(format->traits.name);
    return names;
}

Options readingOptions() {
    return {
        {"encoding", "NAME",
         "The code page of files that are not Unicode, such as Shift_JIS or windows-1251."},
        {"legend", "LEGEND",
         "What a foreign notation's marks are, as in 'wall=X,box=*,goal=.,player=@,box-on-goal=&'; "
         "also floor and player-on-goal. Those left out are inferred. Or a dialect: " +
             dialectNames() + "."}};
}

/// As options that can be pasted into a shell.
std::string legendChoices(const std::vector<io::LegendGuess>& legends) {
    constexpr std::size_t maxShown = 6;
    std::string text;
    for (const io::LegendGuess& guess :
         std::span(legends).first(std::min(legends.size(), maxShown)))
        text += (text.empty() ? "--legend '" : " or --legend '") +
                absl::StrReplaceAll(guess.legend, {{"'", "'\\''"}}) + "'";
    return text + (legends.size() > 1 ? " (the likeliest is first)" : "");
}

std::string readLegend(const Arguments& arguments) {
    std::string legend = arguments.text("legend").value_or("");
    if (const Message error = io::parseLegend(legend).error; !error.empty())
        throw Refusal("--legend: " + error.english());
    return legend;
}

} // namespace

std::string LevelRef::label() const {
    const std::string& title = level().title;
    return io::printable(file->path + ", level " + std::to_string(number) +
                         (title.empty() ? "" : " \"" + title + "\""));
}

io::Json LevelRef::json() const {
    return {{"file", file->path}, {"level", number}, {"title", level().title}};
}

io::Provenance LevelRef::provenance(io::ParsedJson settings) const {
    io::Provenance found{io::boardHash(level()), std::move(settings)};
    for (const Message& warning : file->read.warnings)
        found.guesses.push_back(warning.english());
    if (file->read.isPicture)
        found.guesses.push_back("the board was read from a picture, as:\n" +
                                io::boardToText(level().board));
    return found;
}

std::string LevelRef::line(const io::Json& keys, io::ParsedJson settings) const {
    io::Json result = json();
    result.update(keys);
    provenance(std::move(settings)).addTo(result);
    return io::jsonText(result) + '\n';
}

void LevelRef::warnOf(const std::string& cause) const {
    if (!isPastLimit() || file->read.pastLimit.at(number).english() != cause)
        warn(label() + ": " + cause.substr(0, cause.find('\n')),
             cause.substr(std::min(cause.find('\n'), cause.size() - 1) + 1));
}

std::optional<std::string> LevelRef::fault() const {
    const std::optional<Message> why = whyUnplayable(level());
    return why ? std::optional(why->english()) : std::nullopt;
}

std::string extensionList() {
    const std::vector<std::string_view> all = io::allExtensions();
    std::string list;
    for (const std::string_view extension : all)
        list.append(list.empty()              ? "."
                    : extension == all.back() ? " or ."
                                              : ", .")
            .append(extension);
    return list;
}

Options levelOptions() {
    return Options{{"level", "LIST", "Which levels, from 1, as in 3,7-12 or 40-. Default: all."}} +
           readingOptions();
}

Options oneLevelOptions() {
    return Options{{"level", "N", "Which level, from 1. Needed where the file has several."}} +
           readingOptions();
}

Inputs::Inputs(const std::vector<std::string>& paths, const Arguments& arguments, Purpose purpose) {
    const std::vector<io::LevelRange> ranges = levelRanges(arguments);
    const auto isChosen = [&](int level) { return io::contains(ranges, level); };
    const io::ReadOptions options{arguments.text("encoding").value_or(""), isChosen,
                                  readLegend(arguments), ui::decodePicture,
                                  purpose == Purpose::Converting};
    std::set<std::string> seen;
    for (const std::string& path : paths) {
        const QString name = QString::fromStdString(path);
        const std::vector<std::string> found =
            path != "-" && QFileInfo(name).isDir() ? io::levelFilesIn(name) : std::vector{path};
        if (found.empty())
            passOver(path, "the folder has no " + extensionList() + " file");
        for (const std::string& file : found)
            if (seen.insert(file).second)
                load(file, options);
    }
    if (files_.empty())
        throw Refusal(paths.size() > 1 ? "no file could be read" : "");

    int most = 0;
    for (InputFile& file : files_) {
        const int count = static_cast<int>(file.read.collection.levels.size());
        most = std::max(most, count);
        for (int number = 1; number <= count; ++number)
            if (isChosen(number))
                levels_.push_back({&file, number});
    }
    for (const io::LevelRange& range : ranges)
        if (const int wanted = range.last.value_or(range.first);
            wanted > most && arguments.has("level"))
            throw Refusal("there is no level " + std::to_string(wanted) + ": " +
                          (files_.size() == 1 ? files_[0].path : "the longest file") + " has " +
                          io::counted(most, "level"));
    if (levels_.empty())
        throw Refusal(files_[0].path + " has no levels");
}

void Inputs::load(const std::string& path, const io::ReadOptions& options) {
    io::ReadResult read = path == "-" ? readStandardInput(options)
                                      : io::readFile(QString::fromStdString(path), options);
    bool hintsAtEncoding = read.decoding == io::Decoding::Doubtful && options.encoding.empty();
    for (const Message& warning : read.warnings)
        warn(spokenName(path) + ": " + warning.english() +
             (std::exchange(hintsAtEncoding, false) ? " (--encoding)" : ""));
    if (read.needsEncoding())
        return passOver(path, read.error.english() + " (--encoding)");
    if (!read.legends.empty())
        return passOver(path, read.error.english() + "; give " + legendChoices(read.legends));
    if (!read.ok())
        return passOver(path, read.error.english() +
                                  (read.pastLimit.empty() ? "" : "; --level can leave it out"));
    InputFile& file = files_.emplace_back(InputFile{path, std::move(read)});
    for (const auto& [number, cause] : file.read.pastLimit) {
        warn(LevelRef{&file, number}.label() + ": " + cause.english());
        status_ = Exit::BadInput;
    }
}

void Inputs::passOver(const std::string& path, const std::string& message) {
    warn(spokenName(path) + ": " + message);
    unreadFiles_.push_back(path);
    status_ = Exit::BadInput;
}

void Inputs::showPictures() const {
    for (const LevelRef& ref : levels_)
        if (ref.file->read.isPicture)
            print(io::printable(spokenName(ref.file->path)) + " was read as:\n" +
                  io::boardToText(ref.level().board));
}

void Inputs::warnOfWeights() const {
    const InputFile* warned = nullptr;
    for (const LevelRef& ref : levels_)
        if ((!weightsOf(ref.level().board).empty() ||
             (whyWeightsMisfit(ref.level()) && !hasDoubtedWeight(ref.level()))) &&
            std::exchange(warned, ref.file) != ref.file)
            warn(ref.label() +
                 ": the boxes have weights, which the search ignores without --optimal cost");
}

LevelRef Inputs::onlyLevel() const {
    if (levels_.size() != 1)
        throw Refusal("this command takes one level, not " + std::to_string(levels_.size()) +
                      ": pick one with --level N");
    if (levels_[0].isPastLimit())
        throw Refusal("");
    if (const auto& unreadable = levels_[0].level().unreadable)
        throw Refusal(levels_[0].label() + ": " + unreadable->message.english());
    return levels_[0];
}

LevelRef Inputs::onlyValidLevel() const {
    const LevelRef only = onlyLevel();
    if (const auto fault = only.fault())
        throw Refusal(only.label() + ": " + *fault);
    return only;
}

} // namespace sokosmith::cli
