#include "core/batch/report/standings.h"

#include "core/base/messages/experiments.h"

#include <QFileInfo>
#include <absl/strings/str_join.h>

#include <map>
#include <set>

namespace sokosmith::io {
namespace {

bool isLimit(const std::string& key) {
    return std::ranges::count(limitKeys, key) > 0;
}

/// Empty for a setting that is off, or that tells a reader nothing.
std::string settingText(std::string key, const ParsedJson& value) {
    if ((value.is_null() && !isLimit(key)) || value == false || key == "algorithm" ||
        key.ends_with("_hash"))
        return {};
    std::ranges::replace(key, '_', '-');
    if (value == true)
        return key;
    return key + '=' +
           (value.is_null()     ? "auto"
            : value.is_string() ? value.get<std::string>()
                                : value.dump());
}

std::string listed(const std::set<std::string>& items, const char* separator) {
    return items.empty() ? "?" : absl::StrJoin(items, separator);
}

std::vector<const ResultRow*> addressesOf(const std::vector<ResultRow>& rows) {
    std::vector<const ResultRow*> all(rows.size());
    std::ranges::transform(rows, all.begin(), [](const ResultRow& row) { return &row; });
    return all;
}

} // namespace

std::string_view name(Measure measure) {
    return std::array{"nodes", "length", "time", "memory"}[static_cast<std::size_t>(measure)];
}

std::string settingsText(const ParsedJson& settings) {
    std::string text;
    for (const auto& setting : settings.items())
        if (const std::string word = settingText(setting.key(), setting.value()); !word.empty())
            text.append(text.empty() ? "" : " ").append(word);
    return text;
}

std::string Standings::Line::fullName() const {
    return first->title.empty() ? name : name + ": " + first->title;
}

Standings::Standings(const std::vector<ResultRow>& rows) : Standings(addressesOf(rows)) {}

Standings::Standings(std::vector<const ResultRow*> rows) : rows_(std::move(rows)) {
    std::map<std::string_view, std::size_t> columns;
    std::set<Metric> searched;
    std::set<Metric> asked;
    for (const ResultRow* each : rows_) {
        const ResultRow& row = *each;
        if (columns.emplace(row.run(), runs_.size()).second)
            runs_.push_back(row.run());
        if (row.boundMetric && traitsOf(row.game).hasPushes)
            (row.result.isCounted ? searched : asked).insert(*row.boundMetric);
    }
    if (const std::set<Metric>& metrics = searched.empty() ? asked : searched; metrics.size() == 1)
        sharedMetric_ = *metrics.begin();

    std::map<std::tuple<std::string_view, int, std::string_view>, std::vector<std::size_t>> places;
    for (const ResultRow* each : rows_) {
        const ResultRow& row = *each;
        const std::size_t column = columns[row.run()];
        std::vector<std::size_t>& own = places[{row.file, row.level, row.provenance.boardHash}];
        auto place =
            std::ranges::find_if(own, [&](std::size_t at) { return !lines_[at].cells[column]; });
        if (place == own.end()) {
            place = own.insert(place, lines_.size());
            lines_.push_back({&row, {}, std::vector<const ResultRow*>(runs_.size())});
        }
        lines_[*place].cells[column] = &row;
        places_[&row] = *place;
    }
    nameLines();
}

void Standings::nameLines() {
    std::map<std::string, int> lastLevels;
    for (const Line& line : lines_)
        lastLevels[line.first->file] = std::max(lastLevels[line.first->file], line.first->level);
    const auto stemOf = [](const std::string& file) {
        return QFileInfo(QString::fromStdString(file)).completeBaseName().toStdString();
    };
    std::map<std::string, int> namesakes;
    for (const auto& entry : lastLevels)
        ++namesakes[stemOf(entry.first)];
    for (Line& line : lines_) {
        const std::string& file = line.first->file;
        const std::string stem = namesakes[stemOf(file)] > 1 ? file : stemOf(file);
        const std::string number = std::to_string(line.first->level);
        line.name = lastLevels[file] == 1 && file != "-" ? stem
                    : lastLevels.size() == 1             ? number
                                                         : std::string(stem).append(" ") + number;
    }
}

bool Standings::isDecidedByAll(const Line& line) const {
    return std::ranges::all_of(line.cells,
                               [](const ResultRow* row) { return row && row->result.isDecided(); });
}

std::vector<Standings::Totals> Standings::ranking() const {
    std::vector<Totals> all(runs_.size());
    for (const Line& line : lines_) {
        const bool isCommon = isDecidedByAll(line);
        for (std::size_t run = 0; run < all.size(); ++run) {
            Totals& totals = all[run];
            totals.run = run;
            if (!line.cells[run])
                continue;
            const SolveResult& result = line.cells[run]->result;
            ++totals.levels;
            totals.decided += result.isDecided();
            totals.atLimit += metLimit(result);
            totals.longer += excessOf(line, *line.cells[run]) > 0;
            if (!result.isCounted)
                totals.nodes.reset();
            if (isCommon)
                totals.seconds += result.seconds;
            if (isCommon && totals.nodes)
                *totals.nodes += result.counters.expanded;
        }
    }
    std::ranges::stable_sort(all, {}, [](const Totals& one) {
        return std::tuple(-one.decided, one.nodes.value_or(UINT64_MAX), one.longer, one.seconds);
    });
    return all;
}

Metric Standings::metricOf(const ResultRow& row) const {
    if (!traitsOf(row.game).hasPushes)
        return Metric::Moves;
    if (row.result.optimal)
        return *row.result.optimal;
    return row.result.isCounted || row.result.excess ? row.boundMetric.value_or(sharedMetric_)
                                                     : sharedMetric_;
}

std::optional<int> Standings::excessOf(const Line& line, const ResultRow& row) const {
    if (row.result.status != Status::Solved || row.result.excess)
        return row.result.excess;
    const Metric metric = metricOf(row);
    for (const ResultRow* proof : line.cells)
        if (proof && proof->result.optimal && metricOf(*proof) == metric &&
            memberOf(proof->provenance.settings, "avoid_contested") != true)
            return static_cast<int>(lengthIn(metric, row.result) - lengthIn(metric, proof->result));
    return std::nullopt;
}

std::optional<double> Standings::valueOf(Measure measure, const ResultRow& row) const {
    const SolveResult& result = row.result;
    const auto given = [&](bool isKnown, auto value) {
        return isKnown && result.isDecided() ? std::optional(static_cast<double>(value))
                                             : std::nullopt;
    };
    switch (measure) {
    case Measure::Nodes:
        return given(result.isCounted, result.counters.expanded);
    case Measure::Length:
        return given(
            result.status == Status::Solved,
            lengthIn(traitsOf(row.game).hasPushes ? sharedMetric_ : Metric::Moves, result));
    case Measure::Time:
        return given(true, result.seconds);
    case Measure::Memory:
        break;
    }
    return given(result.isCounted, result.peakMib);
}

Message Standings::conditions() const {
    std::set<std::string> versions;
    std::set<std::string> dates;
    std::set<std::string> limits;
    std::set<std::string> usual;
    std::set<std::pair<std::string_view, ParsedJson>> seen;
    for (const ResultRow* each : rows_) {
        const ResultRow& row = *each;
        if (row.result.status == Status::Cancelled)
            continue;
        versions.insert(row.version.empty() ? "?" : row.version);
        if (!row.date.empty())
            dates.insert(row.date);
        if (!seen.emplace(row.run(), row.provenance.settings).second)
            continue;
        for (const auto& setting : row.provenance.settings.items()) {
            const std::string word = settingText(setting.key(), setting.value());
            const std::string sign = setting.key() == "heuristic" ? ":" : word;
            if (!word.empty() && row.run().find(sign) == std::string::npos)
                (isLimit(setting.key()) ? limits : usual).insert(word);
        }
    }
    if (dates.size() > 2)
        dates.erase(std::next(dates.begin()), std::prev(dates.end()));
    const Message stated =
        messages::conditions(listed(versions, ", "), listed(dates, " – "), listed(limits, " "));
    return usual.empty() ? stated : messages::withUsualSettings(stated, listed(usual, " "));
}

} // namespace sokosmith::io
