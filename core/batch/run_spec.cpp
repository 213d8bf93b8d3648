#include "core/batch/run_spec.h"

#include "core/base/messages/experiments.h"
#include "core/formats/strings/string_tools.h"
#include "core/solve/option_ranges.h"

#include <QRegularExpression>

namespace sokosmith::io {
namespace {

constexpr std::size_t maxSweptRuns = 1000;
constexpr std::string_view switchOn = "yes";

std::string numberText(double value) {
    return QByteArray::number(value, 'g', 12).toStdString();
}

template <auto Member, const auto& Allowed>
constexpr RunOption numberOption(std::string_view name, bool Uses::*use) {
    using Value = std::remove_reference_t<decltype(SolveOptions().*Member)>;
    const auto set = [](SolveOptions& options, std::string_view text) -> Message {
        bool isNumber = false;
        if constexpr (std::is_integral_v<Value>) {
            const long long value = QByteArrayView(text).toLongLong(&isNumber);
            options.*Member = static_cast<Value>(value);
            if (!isNumber || !Allowed.contains(value))
                return messages::wantsWholeNumber(std::to_string(Allowed.min),
                                                  std::to_string(Allowed.max));
        } else {
            options.*Member = QByteArrayView(text).toDouble(&isNumber);
            if (!isNumber || !Allowed.contains(options.*Member))
                return messages::wantsNumber(numberText(Allowed.min), numberText(Allowed.max));
        }
        return {};
    };
    return {name, use, set, [](const SolveOptions& options) {
                if constexpr (std::is_integral_v<Value>)
                    return std::to_string(options.*Member);
                else
                    return numberText(options.*Member);
            }};
}

template <auto Member, const auto& Values>
constexpr RunOption namedOption(std::string_view option, bool Uses::*use) {
    const auto set = [](SolveOptions& options, std::string_view text) -> Message {
        if (const auto value = named(Values, text)) {
            options.*Member = *value;
            return {};
        }
        std::string others;
        for (const auto value : std::span(Values).first(Values.size() - 1))
            others.append(others.empty() ? "" : ", ").append(name(value));
        return messages::wantsOneOf(others, name(Values.back()));
    };
    return {option, use, set, [](const SolveOptions& options) {
                const std::optional value = options.*Member;
                return std::string(value ? name(*value) : "");
            }};
}

constexpr std::array runOptionTable{
    numberOption<&SolveOptions::weight, range::weight>("weight", &Uses::weight),
    numberOption<&SolveOptions::beamWidth, range::beamWidth>("beam-width", &Uses::beamWidth),
    namedOption<&SolveOptions::optimal, searchMetrics>("optimal", nullptr),
    namedOption<&SolveOptions::step, allSteps>("step", &Uses::step),
    namedOption<&SolveOptions::pruning, allPrunings>("pruning", &Uses::pruning),
    numberOption<&SolveOptions::placedBonus, range::placedBonus>("placed-bonus",
                                                                 &Uses::placedBonus),
    numberOption<&SolveOptions::recheckPercent, range::recheck>("recheck", &Uses::tradeOffs),
    numberOption<&SolveOptions::tableSize, range::tableSize>("table-size", &Uses::tradeOffs),
    numberOption<&SolveOptions::seed, range::seed>("seed", &Uses::seed),
    RunOption{"avoid-contested", &Uses::avoidContested,
              [](SolveOptions& options, std::string_view text) {
                  options.avoidContested = text == switchOn;
                  return options.avoidContested || text == "no"
                             ? Message()
                             : messages::wantsOneOf(switchOn, "no");
              },
              [](const SolveOptions& options) {
                  return std::string(options.avoidContested ? switchOn : "no");
              }},
};

/// A comma within a formula's brackets parts nothing.
std::vector<std::string> listedValues(std::string_view list) {
    std::vector<std::string> values(1);
    for (int depth = 0; const char mark : list) {
        depth += (mark == '(') - (mark == ')');
        if (mark == ',' && depth == 0)
            values.emplace_back();
        else
            values.back() += mark;
    }
    for (std::string& value : values)
        value = std::string(trim(value));
    return values;
}

class Sweep {
public:
    explicit Sweep(const SolveOptions& shared) : specs_{{{"", shared}}} {}

    /// Gives each run so far each of the values, and adds `prefix` and the value to its text.
    void branch(const std::string& prefix, std::string_view list,
                const std::function<Message(SolveOptions&, const std::string&)>& set) {
        const std::vector<std::string> values = listedValues(list);
        if (specs_.runs.size() * values.size() > maxSweptRuns)
            fail(messages::tooManyRuns(maxSweptRuns));
        for (const RunSpec& run : std::exchange(specs_.runs, {}))
            for (const std::string& value : values) {
                RunSpec next = run;
                next.text.append(prefix).append(value == switchOn ? "" : value);
                if (next.text.ends_with('='))
                    next.text.pop_back();
                if (Message fault = set(next.options, value); !fault.empty())
                    return fail(std::move(fault));
                specs_.runs.push_back(std::move(next));
            }
    }

    void branchOnOption(const std::string& name, std::string_view list) {
        const auto* option = std::ranges::find(runOptionTable, name, &RunOption::name);
        if (option == runOptionTable.end()) {
            std::string names;
            for (const RunOption& each : runOptionTable)
                names.append(names.empty() ? "" : ", ").append(each.name);
            return fail(messages::noSuchRunOption(name, names));
        }
        branch(' ' + name + '=', list, [&](SolveOptions& options, const std::string& value) {
            const Algorithm* algorithm = findAlgorithm(options.algorithm);
            if (algorithm && option->use && !(usesIn(*algorithm, allGames).*option->use))
                return messages::runIgnoresOption(options.algorithm, name);
            const Message wanted = option->set(options, value);
            return wanted.empty() ? wanted : messages::badRunValue(name, wanted, value);
        });
    }

    void fail(Message fault) {
        specs_.runs.clear();
        if (specs_.error.empty())
            specs_.error = std::move(fault);
    }

    RunSpecs finish() {
        for (std::size_t at = 0; at < specs_.runs.size(); ++at)
            if (Message fault = checkOptions(specs_.runs[at].options); !fault.empty())
                fail(std::move(fault));
        return std::move(specs_);
    }

private:
    RunSpecs specs_;
};

} // namespace

std::span<const RunOption> runOptions() {
    return runOptionTable;
}

Uses usesIn(const Algorithm& algorithm, std::span<const Game> games) {
    Uses any = algorithm.usesIn(games.front());
    for (const Game game : games)
        for (const RunOption& option : runOptionTable)
            if (option.use)
                any.*option.use = any.*option.use || algorithm.usesIn(game).*option.use;
    return any;
}

RunSpecs readRunSpec(std::string_view text, const SolveOptions& shared) {
    // The options start at the first `name=`, which no formula has, or at a switch.
    static const QRegularExpression optionStart(R"(\s+(?=[a-z_-]+\s*=(?!=)|avoid-contested))");
    QStringList parts = QString::fromUtf8(text).trimmed().split(optionStart);
    const std::string head = parts.takeFirst().toStdString();
    const std::size_t colon = std::min(head.find(':'), head.size());
    const auto nameInto = [&](std::string SolveOptions::*member) {
        return [&, member](SolveOptions& options, const std::string& value) {
            options.*member = value;
            return value.empty() ? messages::badRun(text) : Message();
        };
    };
    Sweep sweep(shared);
    sweep.branch("", head.substr(0, colon), nameInto(&SolveOptions::algorithm));
    if (colon < head.size())
        sweep.branch(":", head.substr(colon + 1), nameInto(&SolveOptions::heuristic));
    for (const QString& part : parts)
        sweep.branchOnOption(part.section('=', 0, 0).trimmed().toStdString(),
                             part.contains('=') ? part.section('=', 1).toStdString()
                                                : std::string(switchOn));
    return sweep.finish();
}

std::string runName(const SolveOptions& options, const std::string& spec) {
    const Algorithm* algorithm = findAlgorithm(options.algorithm);
    const Uses uses = algorithm ? usesIn(*algorithm, allGames) : Uses();
    std::string text = spec.empty() ? options.algorithm : spec;
    if (uses.heuristic && !options.heuristic.empty() && !has(text, ':'))
        text.insert(options.algorithm.size(), ':' + options.heuristic);
    for (const RunOption& option : runOptionTable) {
        const std::string value = option.text(options);
        const std::string word = ' ' + std::string(option.name);
        if ((!option.use || uses.*option.use) && value != option.text({}) &&
            text.find(word) == std::string::npos)
            text.append(word).append(value == switchOn ? "" : '=' + value);
    }
    return text;
}

} // namespace sokosmith::io
