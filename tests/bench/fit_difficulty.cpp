// Fits the weights of core/design/difficulty/weights.h to how often people fail levels, and
// validates them.

#include "core/batch/load.h"
#include "core/design/difficulty/estimate.h"

#include <QFile>
#include <QRegularExpression>

#include <cmath>
#include <cstdio>
#include <numeric>
#include <set>

namespace sokosmith {
namespace {

using design::factorCount;
using Numbers = std::vector<double>;

struct Sample {
    QString fold;
    double failures = 0; ///< The share of players.
    double score = 0;    ///< The same on the estimate's scale.
    std::array<double, factorCount> logarithms{};
    double estimate = 0; ///< With the weights that are built in.
    double seconds = 0;
};

struct Model {
    double usualScore = 0;
    std::array<double, factorCount> usual{};
    std::array<double, factorCount> points{};

    double operator()(const Sample& sample) const {
        double score = usualScore;
        for (std::size_t at = 0; at < factorCount; ++at)
            score += points[at] * (sample.logarithms[at] - usual[at]);
        return score;
    }
};

/// Ridge regression by coordinate descent. No weight may be negative, so that each can be given as
/// a reason.
Model fit(const std::vector<Sample>& samples) {
    constexpr double ridge = 0.01;
    constexpr int rounds = 200;
    const auto count = static_cast<double>(samples.size());
    Model model;
    for (const Sample& sample : samples) {
        model.usualScore += sample.score / count;
        for (std::size_t at = 0; at < factorCount; ++at)
            model.usual[at] += sample.logarithms[at] / count;
    }
    for (std::size_t turn = 0; turn < rounds * factorCount; ++turn) {
        const std::size_t at = turn % factorCount;
        model.points[at] = 0;
        double covariance = 0;
        double variance = 0;
        for (const Sample& sample : samples) {
            const double deviation = sample.logarithms[at] - model.usual[at];
            covariance += deviation * (sample.score - model(sample));
            variance += deviation * deviation;
        }
        model.points[at] = covariance > 0 ? covariance / (variance * (1 + ridge)) : 0;
    }
    return model;
}

/// Equal values share the mean of their ranks, and the mean of all is 0.
Numbers ranksOf(const Numbers& values) {
    Numbers ranks;
    for (const double value : values)
        ranks.push_back(static_cast<double>(
            std::ranges::count_if(values, [&](double other) { return other < value; }) -
            std::ranges::count_if(values, [&](double other) { return other > value; })));
    return ranks;
}

double rankCorrelation(const Numbers& first, const Numbers& second) {
    const Numbers a = ranksOf(first);
    const Numbers b = ranksOf(second);
    const auto product = [](const Numbers& x, const Numbers& y) {
        return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
    };
    return product(a, b) / std::sqrt(product(a, a) * product(b, b));
}

/// The table's columns are level, title, played and solved. A level that we cannot solve is
/// reported and left out.
std::vector<Sample> samplesOf(const Collection& levels, QFile& table, const QStringList& together) {
    static const QRegularExpression number("[ 0-9]*$");
    std::vector<Sample> samples;
    for (table.readLine(); !table.atEnd();) {
        const QStringList row = QString::fromUtf8(table.readLine()).split('\t');
        const Board& board = levels.levels.at(row.value(0).toInt() - 1).board;
        const auto start = std::chrono::steady_clock::now();
        const SolveResult solved =
            design::findShortestOrAny(board, {.secondsPerSearch = 0.5, .threads = 1});
        const auto factors = solved.status == Status::Solved
                                 ? design::countFactors(board, solved.solution, {})
                                 : std::nullopt;
        if (!factors) {
            std::printf("no estimate for %s\n", qPrintable(row.value(1)));
            continue;
        }
        const double played = row.value(2).toDouble();
        const double won = row.value(3).toDouble();
        Sample sample{row.value(1).remove(number), 1 - won / played,
                      50 + 10 * std::log2((played - won + 0.5) / (won + 0.5))};
        std::ranges::transform(factors->counts, sample.logarithms.begin(),
                               [](double count) { return std::log2(1 + count); });
        for (const QString& word : together)
            sample.fold = sample.fold.contains(word) ? word : sample.fold;
        sample.estimate = design::estimateFrom(*factors, gameOf(board)).score;
        sample.seconds =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        samples.push_back(sample);
    }
    return samples;
}

/// Each fold is estimated by a model that has seen none of its results. A model that lacks the
/// easiest fold rates every level higher, which spoils a pooled rank though its own order is sound.
/// So each model's estimates are also pooled as their ranks among all levels, which takes no result
/// into account.
void validate(const std::vector<Sample>& samples) {
    std::set<QString> folds;
    for (const Sample& sample : samples)
        folds.insert(sample.fold);
    Numbers pooled;
    Numbers pooledRanks;
    Numbers allFailures;
    for (const QString& left : folds) {
        std::vector<Sample> others = samples;
        std::erase_if(others, [&](const Sample& sample) { return sample.fold == left; });
        Numbers all(samples.size());
        std::ranges::transform(samples, all.begin(), fit(others));
        const Numbers ranks = ranksOf(all);
        Numbers estimates;
        Numbers failures;
        for (std::size_t at = 0; at < samples.size(); ++at)
            if (samples[at].fold == left) {
                estimates.push_back(all[at]);
                failures.push_back(samples[at].failures);
                pooledRanks.push_back(ranks[at]);
            }
        std::printf("%-28s %4zu levels  %.3f\n", qPrintable(left), estimates.size(),
                    rankCorrelation(estimates, failures));
        pooled.insert(pooled.end(), estimates.begin(), estimates.end());
        allFailures.insert(allFailures.end(), failures.begin(), failures.end());
    }
    std::printf("cross-validated: %.3f pooled as ranks, %.3f as scores\n",
                rankCorrelation(pooledRanks, allFailures), rankCorrelation(pooled, allFailures));
}

void report(const std::vector<Sample>& samples) {
    const auto column = [&](double Sample::*member) {
        Numbers values(samples.size());
        std::ranges::transform(samples, values.begin(), member);
        return values;
    };
    validate(samples);
    std::printf("with the built-in weights: %.3f\nslowest level: %.2f s\n\n",
                rankCorrelation(column(&Sample::estimate), column(&Sample::failures)),
                std::ranges::max(column(&Sample::seconds)));
    const Model model = fit(samples);
    std::printf("usualScore = %.2f\n", model.usualScore);
    for (std::size_t at = 0; at < factorCount; ++at)
        std::printf("    {%.3f, %.3f},\n", model.points[at], model.usual[at]);
}

} // namespace
} // namespace sokosmith

int main(int argc, char** argv) {
    QFile table(argc >= 3 ? argv[2] : "");
    if (argc < 3 || !table.open(QIODevice::ReadOnly)) {
        std::fputs("usage: fit_difficulty LEVELS TABLE.tsv [WORD...]\n"
                   "Each collection is a fold; those with a WORD in their titles are one.\n",
                   stderr);
        return 2;
    }
    const auto samples = sokosmith::samplesOf(sokosmith::io::readFile(argv[1]).collection, table,
                                              QStringList(argv + 3, argv + argc));
    if (!samples.empty())
        sokosmith::report(samples);
    return samples.empty() ? 1 : 0;
}
