// Fits the portfolio's tables to the records that bench_members prints.

#include "core/sokoban/solver/portfolio/members.h"
#include "core/sokoban/solver/portfolio/schedule.h"

#include <cmath>
#include <cstdio>
#include <fstream>
#include <nlohmann/json.hpp>
#include <numeric>

namespace sokosmith::sokoban {
namespace {

using Records = std::vector<nlohmann::json>;

constexpr double second = 1000.0 * millisecond;

// ---- The prices of work

/// Non-negative least squares of the relative error, by coordinate descent. Each price is drawn
/// slightly towards its present value, since some operations nearly always come together.
void fitPrices(const Records& records) {
    std::vector<std::vector<double>> rows; // Each operation's count, divided by the time.
    std::vector<std::string> members;
    for (const nlohmann::json& record : records)
        if (const double seconds = record["seconds"]; seconds > 0.02) {
            members.push_back(record["member"]);
            for (double& count : rows.emplace_back(record["counts"]))
                count /= seconds * second;
        }
    std::vector<double> fitted;
    fitted.reserve(prices.size());
    for (const Price& price : prices)
        fitted.push_back(static_cast<double>(price.work));
    const auto ratioOf = [&](const std::vector<double>& row) {
        return std::inner_product(row.begin(), row.end(), fitted.begin(), 0.0);
    };
    const auto printRatios = [&](const char* heading) {
        std::map<std::string, std::vector<double>> ratios;
        for (std::size_t row = 0; row < rows.size(); ++row)
            ratios[members[row]].push_back(ratioOf(rows[row]));
        std::printf("Work over time %s: the tenth, fiftieth and ninetieth percentile\n", heading);
        for (auto& [member, all] : ratios) {
            std::ranges::sort(all);
            std::printf("%-18s %5.2f %5.2f %5.2f\n", member.c_str(), all[all.size() / 10],
                        all[all.size() / 2], all[all.size() * 9 / 10]);
        }
    };
    printRatios("now");
    for (int round = 0; round < 500; ++round)
        for (std::size_t at = 0; at < fitted.size(); ++at) {
            const auto present = static_cast<double>(prices[at].work);
            double curvature = 0.1 / (present * present);
            double slope = curvature * (fitted[at] - present);
            for (const std::vector<double>& row : rows) {
                slope += row[at] * (ratioOf(row) - 1);
                curvature += row[at] * row[at];
            }
            fitted[at] = std::max(present / 4, fitted[at] - slope / curvature);
        }
    printRatios("as fitted");
    for (std::size_t at = 0; at < fitted.size(); ++at)
        std::printf("    Price{\"%s\", %.0f},\n", std::string(prices[at].operation).c_str(),
                    std::ceil(fitted[at]));
}

// ---- The schedule

struct LevelRecord {
    LevelTraits traits{};
    /// By member and seed: the work in seconds that it needed, or infinity.
    std::vector<std::vector<double>> seconds;
};

/// At the present prices, which may be newer than the record.
double workOf(const nlohmann::json& record) {
    double work = 0;
    for (std::size_t at = 0; at < prices.size(); ++at)
        work += record["counts"].at(at).get<double>() * static_cast<double>(prices[at].work);
    return work;
}

std::vector<LevelRecord> byLevel(const Records& records) {
    const std::span<const Member> members = allMembers();
    std::map<std::string, LevelRecord> levels;
    for (const nlohmann::json& record : records) {
        const auto member =
            std::ranges::find(members, record["member"].get<std::string>(), &Member::name);
        if (member == members.end() || !record.contains("traits"))
            continue;
        LevelRecord& level = levels[record["level"]];
        level.traits = record["traits"];
        level.seconds.resize(members.size());
        level.seconds[member - members.begin()].push_back(
            record["decided"] ? workOf(record) / second : INFINITY);
    }
    std::vector<LevelRecord> all;
    all.reserve(levels.size());
    for (auto& entry : levels)
        all.push_back(std::move(entry.second));
    return all;
}

/// The chance of deciding the level within `budget` seconds of work. Another seed's time is taken
/// to be log-logistic round a recorded one. `slopes` get the derivatives by each exponent.
double chanceOf(const LevelRecord& level, std::span<const ShareModel> models, double budget,
                std::vector<double>& slopes) {
    constexpr double steepness = 1.2;
    std::vector<double> shares;
    for (const ShareModel& model : models)
        shares.push_back(std::exp(model.exponent(level.traits, budget)));
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    double failure = 1;
    slopes.assign(models.size(), 0);
    for (std::size_t member = 0; member < models.size(); ++member) {
        shares[member] /= sum;
        double chance = 0;
        for (const double needed : level.seconds[member]) {
            const double own = 1 / (1 + std::pow(needed / (shares[member] * budget), steepness));
            chance += own / static_cast<double>(level.seconds[member].size());
            slopes[member] +=
                steepness * own * (1 - own) / static_cast<double>(level.seconds[member].size());
        }
        failure *= 1 - chance;
        slopes[member] /= std::max(1 - chance, 1e-9);
    }
    const double total = std::accumulate(slopes.begin(), slopes.end(), 0.0);
    for (std::size_t member = 0; member < models.size(); ++member)
        slopes[member] = failure * (slopes[member] - shares[member] * total);
    return 1 - failure;
}

constexpr std::array budgets{0.03, 0.3, 2.0, longestFittedWork / second};

/// Gradient ascent on the expected number of levels decided, summed over the budgets.
std::vector<ShareModel> fittedModels(std::span<const LevelRecord> levels) {
    constexpr double shrinkage = 0.4;
    const double rate = 8.0 / static_cast<double>(levels.size());
    std::vector<ShareModel> models;
    for (const Member& member : allMembers())
        models.push_back({member.name});
    std::vector<double> slopes;
    for (int round = 0; round < 600; ++round) {
        std::vector<ShareModel> next = models;
        for (const LevelRecord& level : levels)
            for (const double budget : budgets) {
                chanceOf(level, models, budget, slopes);
                for (std::size_t member = 0; member < models.size(); ++member) {
                    const double step = rate * slopes[member];
                    next[member].base += step;
                    next[member].time += step * std::log10(budget);
                    for (std::size_t trait = 0; trait < level.traits.size(); ++trait)
                        next[member].weights[trait] += step * level.traits[trait];
                }
            }
        for (ShareModel& model : next) {
            for (double* value : {&model.base, &model.time})
                *value *= 1 - rate * shrinkage;
            for (double& weight : model.weights)
                weight *= 1 - 4 * rate * shrinkage;
        }
        models = std::move(next);
    }
    return models;
}

void printExpected(const char* name, std::span<const LevelRecord> levels,
                   std::span<const ShareModel> models) {
    std::vector<double> slopes;
    std::printf("%-28s", name);
    for (const double budget : budgets) {
        double sum = 0;
        for (const LevelRecord& level : levels)
            sum += chanceOf(level, models, budget, slopes);
        std::printf(" %6.1f in %g s;", sum, budget);
    }
    std::puts("");
}

void fitSchedule(const Records& records) {
    const std::vector<LevelRecord> levels = byLevel(records);
    std::array<std::vector<LevelRecord>, 2> halves;
    for (std::size_t level = 0; level < levels.size(); ++level)
        halves[level % 2].push_back(levels[level]);
    const std::vector<ShareModel> models = fittedModels(levels);
    printExpected("One half, equal shares", halves[0], std::vector<ShareModel>(models.size()));
    printExpected("The same, fitted to the other", halves[0], fittedModels(halves[1]));
    printExpected("The same, fitted to all", halves[0], models);

    std::puts("\nmember             decided  by no other");
    for (std::size_t member = 0; member < models.size(); ++member) {
        const auto decides = [](const std::vector<double>& seeds) {
            return std::ranges::any_of(seeds,
                                       [](double seconds) { return std::isfinite(seconds); });
        };
        int decided = 0;
        int alone = 0;
        for (const LevelRecord& level : levels) {
            decided += decides(level.seconds[member]);
            alone += decides(level.seconds[member]) &&
                     std::ranges::count_if(level.seconds, decides) == 1;
        }
        std::printf("%-18s %7d %12d\n", std::string(models[member].member).c_str(), decided, alone);
    }

    std::printf("\n    // %-26s %5s  %5s  ", "member", "base", "time");
    for (const std::string_view trait : traitNames)
        std::printf(" %-7s", std::string(trait).c_str());
    for (const ShareModel& model : models) {
        std::printf("\n    ShareModel{%-19s%5.2f, %5.2f, {",
                    ('"' + std::string(model.member) + "\",").c_str(), model.base, model.time);
        for (const double& weight : model.weights)
            std::printf("%6.2f%s", weight, &weight == &model.weights.back() ? "}}," : ", ");
    }
    std::puts("");
}

// ---- The parameters

/// For each value that was drawn, its wins over those that its share of the time would explain.
void printDraws(const Records& records) {
    std::map<std::string, std::pair<double, double>> totals; // Each level's wins and seconds.
    for (const nlohmann::json& record : records) {
        totals[record["level"]].first += record["decided"] ? 1 : 0;
        totals[record["level"]].second += record["seconds"].get<double>();
    }
    std::map<std::string, std::map<int, std::pair<double, double>>> tallies;
    for (const nlohmann::json& record : records) {
        const nlohmann::json runs = record.value("runs", nlohmann::json::array());
        const auto [wins, seconds] = totals[record["level"]];
        for (std::size_t run = 0; run < runs.size(); ++run) {
            const bool isLast = run + 1 == runs.size();
            const double spent =
                (isLast ? record["seconds"] : runs[run + 1]["start"]).get<double>() -
                runs[run]["start"].get<double>();
            for (const nlohmann::json& draw : runs[run]["drawn"]) {
                auto& [won, expected] = tallies[draw[0]][draw[1]];
                won += isLast && record["decided"] ? 1 : 0;
                expected += wins * spent / seconds;
            }
        }
    }
    for (const auto& [name, values] : tallies) {
        std::printf("%-26s", name.c_str());
        for (const auto& [value, tally] : values)
            std::printf("  %d: %.0f/%.0f", value, tally.first, tally.second);
        std::puts("");
    }
}

} // namespace
} // namespace sokosmith::sokoban

int main(int argc, char** argv) try {
    using namespace sokosmith::sokoban;
    const std::map<std::string_view, void (*)(const Records&)> modes{
        {"prices", fitPrices}, {"schedule", fitSchedule}, {"draws", printDraws}};
    if (argc < 3 || !modes.contains(argv[1])) {
        std::fputs("Usage: fit_portfolio prices|schedule|draws RECORDS...\n", stderr);
        return 2;
    }
    Records records;
    for (const char* path : std::span(argv, argc).subspan(2)) {
        std::ifstream file(path);
        if (!file)
            throw std::runtime_error(std::string("cannot read ") + path);
        for (std::string line; std::getline(file, line);)
            records.push_back(nlohmann::json::parse(line));
    }
    modes.at(argv[1])(records);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
