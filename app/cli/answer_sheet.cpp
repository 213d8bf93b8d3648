#include "app/cli/answer_sheet.h"

#include "app/cli/console.h"
#include "core/base/os/os.h"
#include "core/base/threads.h"
#include "core/batch/external/answer_score.h"
#include "core/batch/load.h"
#include "core/batch/results.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/search/names.h"
#include "core/solve/option_ranges.h"

#include <QFile>

namespace sokosmith::cli {
namespace {

constexpr double defaultSeconds = 10;

struct SheetLine {
    int number = 0; ///< In the file, from 1.
    const LevelRef* level = nullptr;
    std::string answer;
    std::optional<io::AnswerScore> score;
};

std::string readTextFile(const std::string& path) {
    constexpr std::size_t maxSheetBytes = std::size_t{1} << 30;
    QFile file(QString::fromStdString(path));
    std::string bytes;
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw Refusal(io::printable(path) + ": " + file.errorString().toStdString());
    const std::optional<Message> fault = io::loadBytes(file, maxSheetBytes + 1, bytes);
    if (bytes.size() > maxSheetBytes)
        throw Refusal(io::printable(path) + " is larger than 1 GiB");
    const io::Decoded decoded = io::decodeUnicode(bytes);
    if (fault || !decoded.error.empty())
        throw Refusal(io::printable(path) + ": " + fault.value_or(decoded.error).english());
    return std::string(decoded.text());
}

/// A line that cannot be scored is named, and sets `status`.
std::vector<SheetLine> readSheet(const std::string& path, const Inputs& inputs, Exit& status) {
    const std::string text = readTextFile(path);
    std::map<int, const LevelRef*> levels;
    for (const LevelRef& ref : inputs.levels())
        levels[ref.number] = &ref;
    const auto count = std::ssize(inputs.files().front().read.collection.levels);
    std::vector<SheetLine> lines;
    int number = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = io::takeLine(rest);
        ++number;
        if (io::whiteSpace.trim(line).empty())
            continue;
        const io::ParsedJson json = io::parseJsonObject(line);
        const double level =
            io::numberOf<double>(json, "level")
                .value_or(QString::fromStdString(io::textOf(json, "level")).toDouble());
        const io::ParsedJson& answer = io::memberOf(json, "answer");
        std::optional<std::string> fault;
        if (!json.contains("answer"))
            fault = R"(it is not a JSON object like {"level": 1, "answer": "rrUL"})";
        else if (!(level >= 1) || level > static_cast<double>(count) || level != std::floor(level))
            fault = "its level must be a number from 1 to " + std::to_string(count);
        else if (const auto chosen = levels.find(static_cast<int>(level)); chosen != levels.end()) {
            fault = chosen->second->fault();
            if (!fault)
                lines.push_back({number, chosen->second,
                                 answer.is_string() ? answer.get<std::string>()
                                 : answer.is_null() ? ""
                                                    : io::jsonText(answer)});
        }
        if (fault) {
            warn(io::printable(path) + ", line " + std::to_string(number) + ": " + *fault);
            status = Exit::BadInput;
        }
    }
    if (lines.empty())
        throw Refusal(io::printable(path) + " has no answer to score");
    return lines;
}

std::string scoreJson(const SheetLine& line, const io::AnswerScore& score,
                      const io::ParsedJson& settings) {
    const Replay played = score.answer.played.value_or(Replay());
    const bool hasMoves = score.answer.played.has_value();
    const int illegalStep = played.error ? played.error->step : 0;
    return line.level->line({{"line", line.number},
                             {"solved", score.answer.solves()},
                             {"right", score.isRight},
                             {"understood", hasMoves || score.answer.isImpossible},
                             {"played", io::nullUnless(hasMoves, played.lurd)},
                             {"moves", io::nullUnless(hasMoves, played.moves)},
                             {"pushes", io::nullUnless(hasMoves, played.pushes)},
                             {"contested", played.contested},
                             {"shortest", score.shortest},
                             {"excess", score.excess},
                             {"first_fatal_move", score.firstFatalMove},
                             {"illegal_step", io::nullUnless(illegalStep > 0, illegalStep)},
                             {"message", score.message}},
                            settings);
}

std::string scoreText(const SheetLine& line, const io::AnswerScore& score) {
    std::string text = line.level->label() + ", line " + std::to_string(line.number) + ": ";
    if (const std::optional<Replay>& played = score.answer.played; played && score.answer.solves())
        return text + "Solved in " +
               io::lengthText(gameOf(played->board), played->moves, played->pushes) +
               (!score.excess       ? ""
                : score.excess == 0 ? ", the shortest"
                                    : ", " + std::to_string(*score.excess) + " too many") +
               ".\n";
    if (score.isRight == true)
        return text + "It is impossible, as the answer says.\n";
    return text +
           (score.firstFatalMove ? "Move " + std::to_string(*score.firstFatalMove) + " is fatal. "
                                 : "") +
           io::printable(score.message.english()) + '\n';
}

} // namespace

Options answerOptions() {
    return {
        {"answers", "FILE",
         "Score free text: each line is a JSON object with a level's number and an answer."},
        {"ignore-blocked", "",
         "With --answers: a blocked move does nothing, and play ends once the level is solved."},
        {"optimal", "METRIC",
         "With --answers: what the excess counts, moves or pushes. Default: moves.",
         namesOf(plainMetrics)},
        {"time-limit", "S", "With --answers: for each search of ours. Default: 10."}};
}

Exit verifyAnswers(const Inputs& inputs, const Arguments& arguments) {
    if (inputs.files().size() != 1)
        throw Refusal("--answers takes one file of levels");
    const io::AnswerStyle style{arguments.text("legend").value_or(""),
                                arguments.has("ignore-blocked")};
    const Metric asked = arguments.named("optimal", plainMetrics).value_or(Metric::Moves);
    const double seconds =
        arguments.number("time-limit", range::timeLimit).value_or(defaultSeconds);
    Exit status = inputs.status();
    std::vector<SheetLine> lines =
        readSheet(arguments.text("answers").value_or(""), inputs, status);

    // The answers to a level share what its oracle learns.
    std::map<const LevelRef*, std::vector<SheetLine*>> byLevel;
    for (SheetLine& line : lines)
        byLevel[line.level].push_back(&line);
    const std::vector<std::pair<const LevelRef*, std::vector<SheetLine*>>> groups(byLevel.begin(),
                                                                                  byLevel.end());
    const std::stop_token stop = os::interruptToken();
    const int cores = os::usableCores();
    const auto metricOn = [&](const LevelRef& ref) {
        return traitsOf(ref.level().board).hasPushes ? asked : Metric::Moves;
    };
    forEachItem(static_cast<int>(groups.size()), cores, [&](int item) {
        const auto& [ref, answers] = groups[item];
        const Board& board = ref->level().board;
        Oracle oracle(board, {.optimal = metricOn(*ref),
                              .timeLimitSeconds = seconds,
                              .memoryLimitMib = (os::usableMemoryBytes() >> 21) / cores,
                              .threads = 1});
        for (SheetLine* line : answers)
            if (io::AnswerScore score =
                    io::scoreAnswer(line->answer, board, style, oracle, metricOn(*ref), stop);
                !stop.stop_requested())
                line->score = std::move(score);
    });

    std::size_t right = 0;
    for (const SheetLine& line : lines) {
        if (!line.score)
            continue;
        right += line.score->isRight == true;
        const io::ParsedJson settings{{"ignore_blocked", style.ignoresBlocked},
                                      {"optimal", name(metricOn(*line.level))},
                                      {"time_limit", seconds}};
        print(arguments.has("json") ? scoreJson(line, *line.score, settings)
                                    : scoreText(line, *line.score));
    }
    if (!arguments.has("json"))
        print("Right: " + std::to_string(right) + " of " + io::counted(lines.size(), "answer") +
              ".\n");
    return std::max(status, right == lines.size() ? Exit::Success : Exit::NotSolved);
}

} // namespace sokosmith::cli
