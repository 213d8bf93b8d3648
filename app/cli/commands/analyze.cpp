#include "app/cli/analysis.h"
#include "app/cli/console.h"
#include "app/cli/output.h"
#include "app/cli/packs.h"
#include "app/cli/search_options.h"
#include "core/design/duplicates.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/carry_over.h"
#include "core/game/solutions.h"

#include <map>
#include <mutex>
#include <set>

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

/// Those given, or else the level's own.
std::vector<std::string> mustsFor(const Level& level, const Arguments& arguments) {
    return arguments.has("must") ? arguments.all("must") : mustTexts(level.notes);
}

void addMusts(const Level& level, const Arguments& arguments, const design::Effort& effort,
              Analysis& analysis) {
    std::vector<JudgedMust> musts;
    if (arguments.has("find-musts")) {
        const design::FoundMusts found = design::findMusts(level, effort);
        for (const design::FoundMust& each : found.holding)
            musts.push_back({toString(each.must), {.holds = true, .contested = each.contested}});
        analysis.unknownMusts = found.unknown;
    } else {
        const std::vector<std::string> texts = mustsFor(level, arguments);
        for (design::MustVerdict& verdict : design::judgeMusts(level, texts, effort))
            musts.push_back({texts[musts.size()], std::move(verdict)});
    }
    if (!musts.empty() || arguments.has("find-musts"))
        analysis.musts = std::move(musts);
}

Analysis analyzeLevel(const LevelRef& ref, const Arguments& arguments,
                      const design::Effort& effort) {
    const Board& board = ref.level().board;
    Analysis analysis{.game = gameOf(board)};
    if (const std::optional<Message> fault = whyUnplayable(ref.level())) {
        analysis.report = {.status = Status::Invalid, .message = *fault};
        return analysis;
    }
    // The musts go first, since the report can use up all the time.
    addMusts(ref.level(), arguments, effort, analysis);
    analysis.report = design::reportOn(ref.level(), effort);
    if (analysis.report.status != Status::Solved) {
        if (auto why = design::explain(board, effort); why.status == Status::Unsolvable) {
            analysis.report.status = Status::Unsolvable;
            analysis.report.guess = why.guess;
            analysis.explanation = std::move(why);
            analysis.fixes = design::findFixes(board, effort);
        }
    }
    Level level = ref.level();
    level.notes = withMustTexts(level.notes, mustsFor(level, arguments));
    level.solutions.push_back({.moves = analysis.report.solution});
    if (arguments.has("harder"))
        analysis.harder = design::findHarder(level, effort);
    if (arguments.has("what-if"))
        analysis.whatIf = design::whatIf(level, effort);
    if (arguments.has("idle"))
        analysis.idle = design::findIdle(level, effort);
    if (arguments.has("tighten"))
        analysis.tightened = design::tighten(level, effort);
    if (effort.stop.stop_requested())
        analysis.report.status = Status::Cancelled;
    return analysis;
}

io::Json analysisSettings(const Level& level, const Arguments& arguments) {
    std::string stored;
    for (const Solution& solution : level.solutions)
        stored.append(solution.moves).push_back('\n');
    io::Json settings{{"harder", arguments.has("harder")},
                      {"what_if", arguments.has("what-if")},
                      {"idle", arguments.has("idle")},
                      {"tighten", arguments.has("tighten")},
                      {"solutions_hash", io::nullUnless(!stored.empty(), io::hashOf(stored))}};
    if (arguments.has("find-musts"))
        settings["find_musts"] = true;
    if (const std::vector<std::string> musts = mustsFor(level, arguments); !musts.empty())
        settings["musts"] = musts;
    return settings;
}

/// The changes that --output makes to the levels. They are read from the result lines, since a
/// resumed level has nothing else. They are matched by board, since the file may have changed
/// during the run.
class Revision {
public:
    Revision(bool sorts, double secondsPerLevel) : sorts_(sorts), seconds_(secondsPerLevel) {}

    void add(const LevelRef& ref, const io::ParsedJson& result) {
        const io::ParsedJson& tightened = io::memberOf(result, "tightened");
        Found& found = byBoard_[io::boardHash(ref.level())];
        found = {io::boardFromText(io::textOf(tightened, "board")),
                 io::textOf(tightened, "solution"),
                 io::numberOf<double>(result, "difficulty_estimate")};
        if (found.board && !replay(*found.board, found.solution).solved)
            found.board.reset();
        ++levels_;
    }

    std::size_t levels() const { return levels_; }

    /// Returns whether the collection has each board that was tightened.
    bool applyTo(Collection& collection) const {
        std::set<std::string> present;
        std::vector<std::optional<double>> estimates;
        for (Level& level : collection.levels) {
            const auto found = byBoard_.find(*present.insert(io::boardHash(level)).first);
            estimates.push_back(found != byBoard_.end() ? found->second.estimate : std::nullopt);
            if (found != byBoard_.end() && found->second.board)
                tighten(level, found->second, estimates.size());
        }
        if (sorts_) {
            std::vector<Level> sorted;
            for (const int at : design::orderByDifficulty(estimates))
                sorted.push_back(std::move(collection.levels[at]));
            collection.levels = std::move(sorted);
        }
        return std::ranges::all_of(byBoard_, [&](const auto& entry) {
            return !entry.second.board || present.contains(entry.first);
        });
    }

private:
    struct Found {
        std::optional<Board> board; ///< As tightened.
        std::string solution;
        std::optional<double> estimate;
    };

    void tighten(Level& level, const Found& found, std::size_t number) const {
        const Enough enough = enoughAfter(seconds_);
        const int broken =
            SolutionCarrier().carry(level.solutions, level.board, *found.board, {}, enough);
        if (broken > 0)
            warn("level " + std::to_string(number) + " \"" + level.title +
                 "\": tightening breaks " + io::counted(broken, "stored solution") +
                 "; nothing was removed");
        level.board = *found.board;
        if (!bestSolution(level, Metric::Moves, enough) && !hasSolution(level, found.solution))
            level.solutions.insert(level.solutions.begin(),
                                   solutionFor(level.board, "Solution", found.solution));
    }

    bool sorts_;
    double seconds_;
    std::map<std::string, Found> byBoard_;
    std::size_t levels_ = 0;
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
    const auto memberJson = [&](int at) { return levels[at].json(); };
    const std::vector<std::vector<int>> groups = design::duplicateGroups(prints);
    for (const std::vector<int>& group : groups) {
        std::string text = "the same:\n";
        for (const int at : group)
            text += "  " + levels[at].label() + "\n";
        const std::string json = io::jsonText({{"duplicates", io::jsonArray(group, memberJson)}});
        print(arguments.has("json") ? json + "\n" : text);
    }
    if (!arguments.has("json"))
        print(io::counted(groups.size(), "group") + " of duplicates among " +
              io::counted(levels.size(), "level") + "\n");
    return status;
}

void checkAnalyzeCall(const Arguments& arguments) {
    for (const std::string other : {"harder", "what-if", "idle", "tighten", "must", "find-musts",
                                    "output", "shard", "resume"})
        arguments.refuseTogether("duplicates", other);
    for (const std::string other : {"harder", "what-if", "idle", "tighten", "find-musts",
                                    "duplicates", "output", "shard", "resume", "jobs"})
        arguments.refuseTogether("check", other);
    if (arguments.has("include") && !arguments.has("check"))
        throw Refusal("--include needs --check");
    arguments.refuseTogether("must", "find-musts");
    for (const std::string& text : arguments.all("must"))
        if (!readMust(text))
            refuseValue("must", "a must such as 'box 2,3 moves' or 'at least 12 pushes'", text);
    if (arguments.has("sort") && !arguments.has("output"))
        throw Refusal("--sort needs --output OUT, where the sorted collection goes");
    if (arguments.has("output") && arguments.has("shard"))
        throw Refusal("--output and --shard do not go together: merge the shards' results, then "
                      "give them to --resume");
}

Exit runAnalyze(const Arguments& arguments) {
    checkAnalyzeCall(arguments);
    const SolveOptions limits = readSolveOptions(arguments);
    std::optional<LevelOutput> output = LevelOutput::of(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    if (arguments.has("duplicates"))
        return listDuplicates(inputs, arguments);
    if (arguments.has("check"))
        return checkPacks(inputs, arguments);
    if (output)
        output->checkAgainst(inputs, Saved::ChosenLevels);

    std::mutex mutex;
    std::map<const Level*, std::string> texts;
    Revision revision(arguments.has("sort"), limits.timeLimitSeconds);
    Exit status = Exit::Success;
    Batch batch{.threads = limits.threads > 0 || inputs.levels().size() == 1 ? limits.threads : 1};
    batch.limits = limits;
    batch.settings = [&](const Task& task) {
        return analysisSettings(task.level.level(), arguments);
    };
    batch.stands = [](const Task& /*task*/, const std::string& line, bool lowerLimits) {
        return !lowerLimits || !leavesUnknowns(io::parseJsonObject(line));
    };
    batch.work = [&](const Task& task, const TaskContext& context) {
        const Level& level = task.level.level();
        const Analysis analysis = analyzeLevel(task.level, arguments, effortFor(limits, context));
        io::Json json = task.level.json();
        addToJson(analysis, context.provenance(), json);
        const std::scoped_lock lock(mutex);
        texts[&level] = task.level.label() + ": " + toText(analysis, level.board);
        return io::jsonText(json);
    };
    batch.report = [&](const Task& task, const std::string& line, bool resumed) {
        const io::ParsedJson result = io::parseJsonObject(line);
        if (const std::string outcome = io::textOf(result, "status"); outcome != "solved")
            status = std::max(status, outcome == "invalid" ? Exit::BadInput : Exit::NotSolved);
        if (output)
            revision.add(task.level, result);
        const std::scoped_lock lock(mutex);
        if (!resumed && !arguments.has("json"))
            print(texts[&task.level.level()]);
        texts.erase(&task.level.level());
    };
    const Exit batchStatus = runBatch(batch, inputs, arguments);
    if (output && revision.levels() < inputs.levels().size()) {
        warn(*arguments.text("output") + " was not written, since not every level was analyzed");
    } else if (output) {
        Collection revised = joinedCollection(inputs, Saved::ChosenLevels);
        revision.applyTo(revised);
        output->save(revised, [&](Collection& changed) { return revision.applyTo(changed); });
    }
    return std::max(status, batchStatus);
}

} // namespace

Command analyzeCommand() {
    const Options own{
        {"must", "TEXT",
         "Check this must, such as 'box 2,3 moves', and not the level's own. It may be repeated."},
        {"find-musts", "", "List the musts that hold, the least expected first."},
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
        {"check", "",
         "Only list what would embarrass in a pack that goes out. Each file is one pack."},
        {"include", "drafts", "Check the drafts too.", {"drafts"}},
        jsonOption()};
    return {"analyze", "FILE...", "Report how hard each level is, or why it cannot be solved.",
            levelOptions() + own + limitOptions() + batchOptions(), runAnalyze};
}

} // namespace sokosmith::cli
