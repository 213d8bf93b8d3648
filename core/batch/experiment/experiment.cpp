#include "core/batch/experiment/experiment.h"

#include "core/base/messages/experiments.h"
#include "core/batch/external/heuristic_program.h"
#include "core/batch/level_ranges.h"
#include "core/batch/load.h"
#include "core/batch/run_spec.h"
#include "core/formats/strings/decode.h"
#include "core/solve/option_ranges.h"

#include <QDir>

namespace sokosmith::io {
namespace {

constexpr std::string_view experimentFormat = "Sokosmith experiment 1";

struct BadExperiment {
    Message message;
};

/// Takes the keys of an object one by one, so that a misspelt one is noticed.
class Keys {
public:
    explicit Keys(ParsedJson object) : object_(std::move(object)) {}

    template <class Value>
    Value take(const char* key, Value usual = {}) try {
        const ParsedJson value = memberOf(object_, key);
        object_.erase(key);
        return value.is_null() ? usual : value.get<Value>();
    } catch (const ParsedJson::exception&) {
        throw BadExperiment{messages::badExperimentKey(key)};
    }

    static void require(bool holds, const char* key) {
        if (!holds)
            throw BadExperiment{messages::badExperimentKey(key)};
    }

    void finish() const {
        require(object_.empty(), object_.empty() ? "" : object_.begin().key().c_str());
    }

private:
    ParsedJson object_;
};

std::string resolved(const std::string& path, const QString& folder) {
    return QDir::cleanPath(QDir(folder).filePath(QString::fromStdString(path))).toStdString();
}

Experiment::Entry programEntry(Keys& keys, SolveOptions limits, const QString& folder) {
    ExternalSolver program{keys.take<std::string>("name"), keys.take<std::string>("command"),
                           keys.take<std::string>("submissions")};
    if (!program.folder.empty())
        program.folder = resolved(program.folder, folder);
    program.handOver = keys.take("hand_over", program.handOver);
    Keys::require(std::ranges::count(handOverNames(), program.handOver) > 0, "hand_over");
    const auto metric = keys.take<std::string>("optimal");
    limits.optimal = named(searchMetrics, metric);
    Keys::require(limits.optimal || metric.empty(), "optimal");
    return {limits, program};
}

void addEntries(const ParsedJson& item, SolveOptions limits, const QString& folder,
                std::vector<Experiment::Entry>& entries) {
    Keys::require(item.is_string() || item.is_object(), "runs");
    Keys keys(item.is_string() ? ParsedJson{{"run", item}} : item);
    if (item.contains("command")) {
        entries.push_back(programEntry(keys, limits, folder));
    } else {
        if (item.contains("heuristic_program"))
            useHeuristicProgram(limits, keys.take<std::string>("heuristic_program"));
        const RunSpecs specs = readRunSpec(keys.take<std::string>("run"), limits);
        if (!specs.error.empty())
            throw BadExperiment{specs.error};
        for (const RunSpec& spec : specs.runs)
            entries.push_back({spec.options});
    }
    keys.finish();
}

} // namespace

std::string Experiment::Entry::name() const {
    return program ? program->name : runName(options);
}

std::vector<std::string> Experiment::commands() const {
    std::vector<std::string> all;
    for (const Entry& entry : entries)
        if (entry.program)
            all.push_back(entry.program->command);
        else if (usesGivenHeuristic(entry.options))
            all.push_back(entry.options.givenHeuristic->command);
    return all;
}

std::string Experiment::toJson(const QString& folder) const {
    const auto relative = [&](const std::string& path) {
        return QDir(folder).relativeFilePath(QString::fromStdString(path)).toStdString();
    };
    const auto entryJson = [&](const Entry& entry) -> Json {
        if (const auto& program = entry.program)
            return {
                {"name", program->name},
                {"command", program->command},
                {"submissions", nullUnless(!program->folder.empty(), relative(program->folder))},
                {"hand_over", program->handOver},
                {"optimal", nameOrNull(entry.options.optimal)}};
        if (usesGivenHeuristic(entry.options))
            return {{"run", entry.name()},
                    {"heuristic_program", entry.options.givenHeuristic->command}};
        return entry.name();
    };
    const SolveOptions limits = entries.empty() ? SolveOptions() : entries.front().options;
    const Json json{{"format", experimentFormat},
                    {"title", heading.title},
                    {"about", heading.about},
                    {"files", jsonArray(files, relative)},
                    {"levels", levels},
                    {"time_limit", rounded(limits.timeLimitSeconds, 3)},
                    {"memory_limit", nullUnless(limits.memoryLimitMib > 0, limits.memoryLimitMib)},
                    {"runs", jsonArray(entries, entryJson)}};
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

ReadExperiment readExperiment(std::string_view bytes, const QString& folder) try {
    Keys keys(parseJsonObject(decodeUnicode(bytes).text()));
    if (const auto format = keys.take<std::string>("format"); format != experimentFormat)
        throw BadExperiment{
            format.starts_with(experimentFormat.substr(0, experimentFormat.size() - 1))
                ? messages::laterExperiment()
                : messages::notAnExperiment()};
    Experiment experiment{{keys.take<std::string>("title"), keys.take<std::string>("about")},
                          keys.take<std::vector<std::string>>("files"),
                          keys.take<std::string>("levels")};
    for (std::string& file : experiment.files)
        file = resolved(file, folder);
    Keys::require(experiment.levels.empty() || !readLevelRanges(experiment.levels).empty(),
                  "levels");
    SolveOptions limits;
    limits.timeLimitSeconds = keys.take("time_limit", limits.timeLimitSeconds);
    Keys::require(range::timeLimit.contains(limits.timeLimitSeconds), "time_limit");
    const auto mib = keys.take<long long>("memory_limit");
    Keys::require(mib == 0 || range::memoryLimit.contains(mib), "memory_limit");
    limits.memoryLimitMib = mib;
    for (const ParsedJson& item : keys.take<std::vector<ParsedJson>>("runs"))
        addEntries(item, limits, folder, experiment.entries);
    keys.finish();
    Keys::require(!experiment.entries.empty(), "runs");
    return {std::move(experiment)};
} catch (const BadExperiment& bad) {
    return {.error = bad.message};
}

ReadExperiment loadExperiment(const QString& path) {
    constexpr std::size_t maxExperimentBytes = 1 << 20;
    QFile file(path);
    std::string bytes;
    if (!file.open(QIODevice::ReadOnly))
        return {.error = Message::literal(file.errorString().toStdString())};
    if (const std::optional<Message> fault = loadBytes(file, maxExperimentBytes, bytes))
        return {.error = *fault};
    return readExperiment(bytes, QFileInfo(path).path());
}

std::vector<Run> runsOf(const std::vector<Experiment::Entry>& entries,
                        const std::shared_ptr<AnswerKey>& key) {
    const bool countsCost = std::ranges::any_of(entries, [](const Experiment::Entry& each) {
        return each.options.optimal == Metric::Cost;
    });
    std::vector<Run> runs;
    const auto add = [&](Run run) {
        const std::string name = run.name;
        for (int copy = 2; std::ranges::count(runs, run.name, &Run::name) > 0; ++copy)
            run.label = run.name = name + " (" + std::to_string(copy) + ')';
        runs.push_back(std::move(run));
    };
    for (Experiment::Entry entry : entries) {
        SolveOptions& options = entry.options;
        options.usesStoredSolutions = false;
        if (!entry.program) {
            add(solverRun(entry.name(), options));
            continue;
        }
        const bool isClass = !entry.program->folder.empty();
        if (!options.optimal && (countsCost || isClass))
            options.optimal = countsCost ? Metric::Cost : Metric::Moves;
        for (const ExternalSolver& solver :
             isClass ? submissionsOf(*entry.program) : std::vector{*entry.program})
            add(programRun(solver, options, key));
    }
    return runs;
}

} // namespace sokosmith::io
