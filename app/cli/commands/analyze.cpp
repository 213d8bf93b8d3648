#include "app/cli/analysis.h"
#include "app/cli/console.h"
#include "app/cli/output.h"
#include "app/cli/search_options.h"
#include "core/design/duplicates.h"
#include "core/game/replay.h"
#include "core/io/board_text.h"
#include "core/io/string_tools.h"

#include <QJsonObject>

#include <map>
#include <mutex>

namespace sokosmith::cli {
namespace {

design::Effort effortFor(const SolveOptions& limits, const TaskContext& context) {
    // No one search may take all the time, or nothing would be left for the other questions.
    return {.secondsPerSearch = limits.timeLimitSeconds / 4,
            .deadline = design::deadlineIn(limits.timeLimitSeconds),
            .memoryLimitMib = sharedOut(limits, context).memoryLimitMib,
            .threads = context.threads,
            .stop = context.stop,
            .progress = [&context](int done, int total) {
                context.showDetail("search " + std::to_string(done) + " of " +
                                   std::to_string(total));
            }};
}

Analysis analyzeLevel(const LevelRef& ref, const Arguments& arguments,
                      const design::Effort& effort) {
    const Board& board = ref.level().board;
    Analysis analysis{.game = gameOf(board)};
    if (const std::optional<Message> fault = whyUnplayable(ref.level())) {
        analysis.report = {.status = Status::Invalid, .message = *fault};
        return analysis;
    }
    analysis.report = design::reportOn(ref.level(), effort);
    if (analysis.report.status != Status::Solved) {
        if (auto why = design::explain(board, effort); why.status == Status::Unsolvable) {
            analysis.report.status = Status::Unsolvable;
            analysis.explanation = std::move(why);
            analysis.fixes = design::findFixes(board, effort);
        }
    }
    if (arguments.has("harder"))
        analysis.harder = design::findHarder(board, effort);
    if (arguments.has("what-if"))
        analysis.whatIf = design::whatIf(board, effort);
    if (arguments.has("idle"))
        analysis.idle = design::findIdle(board, effort);
    if (arguments.has("tighten"))
        analysis.tightened = design::tighten(board, effort);
    if (effort.stop.stop_requested())
        analysis.report.status = Status::Cancelled;
    return analysis;
}

/// Gathers what --output saves from the lines of results, since a resumed level has only that.
class AnalyzedLevels {
public:
    void add(Level level, const QJsonObject& result) {
        const QJsonObject tightened = result["tightened"].toObject();
        const std::optional<Board> board =
            io::boardFromText(tightened["board"].toString().toStdString());
        const std::string solution = tightened["solution"].toString().toStdString();
        if (board && replay(*board, solution).solved) {
            level.board = *board;
            if (level.solutions.empty() || !replay(*board, level.solutions.front().moves).solved)
                level.solutions.insert(level.solutions.begin(), {"Solution", solution});
        }
        const QJsonValue estimate = result["difficulty_estimate"];
        estimates_.push_back(estimate.isDouble() ? std::optional(estimate.toDouble())
                                                 : std::nullopt);
        levels_.push_back(std::move(level));
    }

    std::size_t size() const { return levels_.size(); }

    std::vector<Level> levels(bool sorted) const {
        if (!sorted)
            return levels_;
        std::vector<Level> ordered;
        for (const int at : design::orderByDifficulty(estimates_))
            ordered.push_back(levels_[at]);
        return ordered;
    }

private:
    std::vector<Level> levels_;
    std::vector<std::optional<double>> estimates_;
};

Exit listDuplicates(const Inputs& inputs, const Arguments& arguments) {
    const std::vector<LevelRef>& levels = inputs.levels();
    Exit status = inputs.status();
    std::vector<std::string> prints;
    for (const LevelRef& ref : levels) {
        prints.push_back(design::fingerprint(ref.level().board));
        if (prints.back().empty()) {
            ref.warnOf(ref.fault().value_or(""));
            status = Exit::BadInput;
        }
    }
    const auto memberJson = [&](int at) { return levels[at].json().str(); };
    const std::vector<std::vector<int>> groups = design::duplicateGroups(prints);
    for (const std::vector<int>& group : groups) {
        std::string text = "the same:\n";
        for (const int at : group)
            text += "  " + levels[at].label() + "\n";
        const std::string json =
            io::JsonLine().raw("duplicates", io::jsonArray(group, memberJson)).str();
        print(arguments.has("json") ? json + "\n" : text);
    }
    if (!arguments.has("json"))
        print(io::counted(groups.size(), "group") + " of duplicates among " +
              io::counted(levels.size(), "level") + "\n");
    return status;
}

void checkAnalyzeCall(const Arguments& arguments) {
    for (const std::string other :
         {"harder", "what-if", "idle", "tighten", "output", "shard", "resume"})
        arguments.refuseTogether("duplicates", other);
    if (arguments.has("sort") && !arguments.has("output"))
        throw Refusal("--sort needs --output OUT, where the sorted collection goes");
    if (arguments.has("output") && arguments.has("shard"))
        throw Refusal("--output and --shard do not go together: merge the shards' results, then "
                      "give them to --resume");
    if (const auto output = arguments.text("output"))
        checkOutputPath(*output);
}

Exit runAnalyze(const Arguments& arguments) {
    checkAnalyzeCall(arguments);
    const SolveOptions limits = readSolveOptions(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    if (arguments.has("duplicates"))
        return listDuplicates(inputs, arguments);
    if (const auto output = arguments.text("output"))
        checkReplacing(*output, inputs, Saved::ChosenLevels);

    std::mutex mutex;
    std::map<const Level*, std::string> texts;
    AnalyzedLevels analyzed;
    Exit status = Exit::Success;
    Batch batch{.threads = limits.threads > 0 || inputs.levels().size() == 1 ? limits.threads : 1};
    batch.work = [&](const Task& task, const TaskContext& context) {
        const Level& level = task.level.level();
        const Analysis analysis = analyzeLevel(task.level, arguments, effortFor(limits, context));
        io::JsonLine json = task.level.json();
        addToJson(analysis, json);
        const std::scoped_lock lock(mutex);
        texts[&level] = task.level.label() + ": " + toText(analysis, level.board);
        return json.str();
    };
    batch.report = [&](const Task& task, const std::string& line, bool resumed) {
        const QJsonObject result = io::readJsonLine(line);
        if (!result.contains("difficulty_estimate"))
            throw Refusal("the result to resume for " + task.level.label() +
                          " is not that of analyze");
        if (result["status"] != "solved")
            status =
                std::max(status, result["status"] == "invalid" ? Exit::BadInput : Exit::NotSolved);
        if (arguments.has("output"))
            analyzed.add(task.level.level(), result);
        const std::scoped_lock lock(mutex);
        if (!resumed && !arguments.has("json"))
            print(texts[&task.level.level()]);
        texts.erase(&task.level.level());
    };
    const Exit batchStatus = runBatch(batch, inputs, arguments);
    if (const auto output = arguments.text("output")) {
        if (analyzed.size() < inputs.levels().size())
            warn(*output + " was not written, since not every level was analyzed");
        else
            saveCollection({joinedCollection(inputs, Saved::NoLevels).notes,
                            analyzed.levels(arguments.has("sort"))},
                           *output, &inputs);
    }
    return std::max(status, batchStatus);
}

} // namespace

Command analyzeCommand() {
    const Options own{
        {"harder", "",
         "Also list the single edits that keep it solvable and lengthen it, longest first."},
        {"what-if", "", "Also show what adding or removing each wall does."},
        {"idle", "", "Also list the floor and pieces that the shortest solution does not need."},
        {"tighten", "", "Wall off idle floor and remove idle pieces, checking each."},
        {"sort", "", "Save the levels in the order of their estimated difficulty."},
        {"output", "OUT", "Save the levels, tightened or sorted."},
        {"duplicates", "",
         "Only list levels that are the same up to rotation, mirroring, ornament and the player's "
         "place."},
        jsonOption()};
    return {"analyze", "FILE...", "Report how hard each level is, or why it cannot be solved.",
            levelOptions() + own + limitOptions() + batchOptions(), runAnalyze};
}

} // namespace sokosmith::cli
