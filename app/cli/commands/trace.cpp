#include "app/cli/console.h"
#include "app/cli/fonts.h"
#include "app/cli/output.h"
#include "app/cli/search_options.h"
#include "core/base/os/os.h"
#include "core/batch/report/tree_files.h"
#include "core/batch/results.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/string_tools.h"
#include "core/search/names.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "widgets/lab/recording_page.h"

namespace sokosmith::cli {
namespace {

/// Prints each expansion as soon as its children are known.
class TracePrinter final : public search::Tracer {
public:
    TracePrinter(const Board& board, const SolveOptions& options, bool json)
        : reader_(board, options), json_(json) {}

    void beginIteration(double bound) override {
        finishStep();
        bound_ = bound;
        if (!json_)
            print("iteration with the bound " + io::priorityText(bound) + '\n');
    }

    void make(const search::TraceNode& node, search::State /*state*/,
              const search::Rank& /*rank*/) override {
        if (node.parent != search::noState)
            children_.push_back(node);
    }

    void expand(const search::TraceNode& node, search::State state) override {
        finishStep();
        expanded_ = node;
        if (json_)
            board_ = io::boardToText(reader_.boardOf(node, state));
    }

    void cut(search::StateId /*node*/) override {}
    void reach(search::StateId /*node*/) override {}

    void finishStep() {
        if (!expanded_)
            return;
        ++step_;
        print(json_ ? jsonOf(*expanded_) : textOf(*expanded_));
        expanded_.reset();
        children_.clear();
    }

private:
    static io::Json valuesOf(const search::TraceNode& node) {
        const bool known = node.fate != search::Fate::Pruned;
        return {{"g", io::nullUnless(known, node.g)},
                {"h", io::nullUnless(known, node.h)},
                {"f", io::nullUnless(known, io::rounded(node.f, 3))}};
    }

    io::Json childJson(const search::TraceNode& child) const {
        io::Json json{{"id", child.id},
                      {"move", reader_.textOf(child.move)},
                      {"fate", name(child.fate)},
                      {"pruned_by", child.fate == search::Fate::Pruned
                                        ? io::Json(name(child.prunedBy))
                                        : io::Json()}};
        json.update(valuesOf(child));
        json["solved"] = child.solved;
        return json;
    }

    std::string jsonOf(const search::TraceNode& node) const {
        io::Json json{{"step", step_},
                      {"id", node.id},
                      {"parent", io::nullUnless(node.parent != search::noState, node.parent)}};
        json.update(valuesOf(node));
        json.update({{"board", board_},
                     {"depth", node.depth},
                     {"backward", node.backward},
                     {"bound", bound_ ? io::rounded(*bound_, 3) : io::Json()}});
        json["children"] =
            io::jsonArray(children_, [this](const auto& child) { return childJson(child); });
        return io::jsonText(json) + '\n';
    }

    std::string textOf(const search::TraceNode& node) const {
        std::string text = "step " + std::to_string(step_) + ": #" + std::to_string(node.id) +
                           ", " + io::valuesText(node) + (node.backward ? ", backward\n" : "\n");
        for (const search::TraceNode& child : children_)
            text += "  #" + std::to_string(child.id) + " " + reader_.textOf(child.move) + ": " +
                    io::fateText(child) +
                    (child.fate == search::Fate::Pruned ? "" : ", " + io::valuesText(child)) +
                    (child.solved ? ", solved\n" : "\n");
        return text;
    }

    TraceReader reader_;
    bool json_;
    std::int64_t step_ = 0;
    std::optional<double> bound_;
    std::optional<search::TraceNode> expanded_;
    std::string board_;
    std::vector<search::TraceNode> children_;
};

void saveTree(OutputFile& file, const Board& board, const SolveOptions& options,
              std::uint64_t steps) {
    // A search repeats node for node, so this is the tree of the one that was printed.
    const Recording recording = Recording::of(board, options, steps);
    if (QString::fromStdString(file.path()).endsWith(".html", Qt::CaseInsensitive)) {
        if (recording.nodes.empty())
            throw Refusal(file.path() + " was not written, since the search has no node");
        const auto application = startFonts();
        return file.save(ui::recordingPage(recording, recording.findShortestLength()));
    }
    if (std::cmp_less(recording.steps() + 1, steps))
        warn(file.path() + " holds the first " + io::counted(recording.steps(), "step") + " only");
    const int end = recording.steps() + 1;
    const bool asDot = QString::fromStdString(file.path()).endsWith(".dot", Qt::CaseInsensitive);
    file.save(asDot ? io::treeToDot(recording, end)
                    : io::treeToSvg(recording, end, recording.focusAt(end)));
}

Exit runTrace(const Arguments& arguments) {
    SolveOptions options = readSolveOptions(arguments);
    options.algorithm = arguments.text("algorithm").value_or("astar");
    options.expansionLimit =
        arguments.integer("limit", 1, std::numeric_limits<long long>::max()).value_or(0);
    const Inputs inputs(arguments.operands(), arguments);
    const LevelRef ref = inputs.onlyValidLevel();
    const Board& board = ref.level().board;
    if (const Message fault = whyUntraceable(board, options); !fault.empty())
        throw Refusal(fault);
    checkWeights(inputs, options);
    warnOfIgnored(arguments, options.algorithm,
                  findAlgorithm(options.algorithm)->usesIn(gameOf(board)));
    std::optional<OutputFile> tree;
    if (const auto path = arguments.text("tree"))
        tree.emplace(sideFile(*path, {".svg", ".dot", ".html"}))
            .checkAgainst(inputs, Saved::NoLevels);

    TracePrinter printer(board, options, arguments.has("json"));
    const SolveResult result = solve(board, options, os::interruptToken(), {}, &printer);
    printer.finishStep();
    if (result.status == Status::Invalid) {
        ref.warnOf(result.message.english());
        return Exit::BadInput;
    }
    const bool atLimit = result.status == Status::Timeout && options.expansionLimit != 0 &&
                         result.counters.expanded >= options.expansionLimit;
    const std::string end =
        atLimit ? "stopped at the limit"
        : result.status == Status::Solved
            ? "solved in " + io::solutionText(gameOf(board), result) + ": " + result.solution
            : std::string(name(result.status));
    if (!result.guess.empty())
        ref.warnOf(result.guess.english());
    if (!arguments.has("json"))
        print(end + '\n');
    else if (!atLimit && result.status != Status::Solved)
        warn(ref.label() + ": " + end);
    if (tree)
        saveTree(*tree, board, options,
                 result.counters.expanded + (result.isDecided() || result.counters.expanded == 0));
    return atLimit || result.status == Status::Solved ? Exit::Success : Exit::NotSolved;
}

std::vector<std::string> textbookNames() {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithms())
        if (algorithm.isTextbookSearch())
            names.emplace_back(algorithm.name);
    return names;
}

} // namespace

Command traceCommand() {
    const Options own{
        {"algorithm", "NAME", "A textbook search of those below. Default: astar.", textbookNames()},
        heuristicOption(),
        {"limit", "K", "Stop after K expansions."},
        {"tree", "OUT",
         "Also save the tree, as .svg or .dot, or a page that steps through it, as .html."}};
    return {"trace",
            "FILE",
            "Print each step of a search on one level.",
            oneLevelOptions() + own + tuningOptions() + limitOptions() + Options{jsonOption()},
            runTrace,
            registryHelp()};
}

} // namespace sokosmith::cli
