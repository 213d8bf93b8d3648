#include "widgets/common/result_text.h"

#include "widgets/common/message_text.h"

#include <QCoreApplication>
#include <QLocale>

namespace sokosmith::ui {
namespace {

struct ResultWords {
    Q_DECLARE_TR_FUNCTIONS(ResultWords)
};

} // namespace

QString boundsText(int lower, std::optional<int> upper, std::optional<Metric> boundIn) {
    if (!boundIn || boundIn == Metric::Cost)
        return upper ? ResultWords::tr("Bounds: %1 to %2").arg(lower).arg(*upper)
                     : ResultWords::tr("Lower bound: %1").arg(lower);
    if (upper)
        return (boundIn == Metric::Moves
                    ? ResultWords::tr("The shortest solution has between %1 and %n move(s).",
                                      nullptr, *upper)
                    : ResultWords::tr("The shortest solution has between %1 and %n push(es).",
                                      nullptr, *upper))
            .arg(lower);
    return boundIn == Metric::Moves
               ? ResultWords::tr("Any solution needs at least %n move(s).", nullptr, lower)
               : ResultWords::tr("Any solution needs at least %n push(es).", nullptr, lower);
}

QString lengthText(Game game, int moves, int pushes) {
    QString walked = ResultWords::tr("%n move(s)", nullptr, moves);
    if (!traitsOf(game).hasPushes)
        return walked;
    return ResultWords::tr("%n push(es)", nullptr, pushes) + ", " + walked;
}

QString statusText(Status status) {
    return std::array{ResultWords::tr("Solved"),    ResultWords::tr("Unsolvable"),
                      ResultWords::tr("Time-out"),  ResultWords::tr("Out of memory"),
                      ResultWords::tr("Cancelled"), ResultWords::tr("Gave up"),
                      ResultWords::tr("Invalid"),   ResultWords::tr("Wrong answer"),
                      ResultWords::tr("Failed")}[static_cast<std::size_t>(status)];
}

Tone statusTone(Status status) {
    return std::array{
        Tone::Good,    Tone::Danger, Tone::Warning, Tone::Warning, Tone::Neutral,
        Tone::Warning, Tone::Danger, Tone::Danger,  Tone::Danger}[static_cast<std::size_t>(status)];
}

QString metricText(Metric metric) {
    return std::array{
        ResultWords::tr("Fewest pushes"),
        ResultWords::tr("Fewest moves"),
        ResultWords::tr("Pushes, then moves"),
        ResultWords::tr("Moves, then pushes"),
        ResultWords::tr("Least cost"),
        ResultWords::tr("Fewest box lines"),
        ResultWords::tr("Fewest box changes"),
        ResultWords::tr("Box lines, then pushes"),
        ResultWords::tr("Box changes, then pushes")}[static_cast<std::size_t>(metric)];
}

QString countName(Count count) {
    return std::array{ResultWords::tr("Moves"),
                      ResultWords::tr("Pushes"),
                      ResultWords::tr("Box lines"),
                      ResultWords::tr("Box changes"),
                      ResultWords::tr("Pushing sessions"),
                      ResultWords::tr("Player lines"),
                      ResultWords::tr("Cost")}[static_cast<std::size_t>(count)];
}

QStringList minorCountsText(const Counts& counts) {
    QStringList parts;
    for (const Count count : std::span(playersCounts).subspan(2))
        parts << ResultWords::tr("%1: %2").arg(countName(count), countText(counts[count]));
    return parts;
}

QString optimizedTitle(Metric metric) {
    return std::array{
        ResultWords::tr("Optimized for moves"), ResultWords::tr("Optimized for pushes"),
        ResultWords::tr("Optimized for box lines"), ResultWords::tr("Optimized for box changes")}
        .at(static_cast<std::size_t>(firstCountIn(metric)));
}

QString gainText(Metric metric, const Counts& now, const Counts& before) {
    const auto order = orderOf(metric);
    const auto differs =
        std::ranges::find_if(order, [&](Count count) { return now[count] != before[count]; });
    const Count count = differs != order.end() ? *differs : order.front();
    const auto number = static_cast<int>(now[count]);
    const QString reached =
        count == Count::Moves ? ResultWords::tr("%n move(s)", nullptr, number)
        : count == Count::Pushes
            ? ResultWords::tr("%n push(es)", nullptr, number)
            : ResultWords::tr("%1: %2").arg(countName(count), countText(number));
    return ResultWords::tr("%1, was %2").arg(reached, QString::number(before[count]));
}

QString pruneText(search::Prune kind) {
    return std::array{ResultWords::tr("Taboo cell"), ResultWords::tr("2×2 block"),
                      ResultWords::tr("Freeze"),     ResultWords::tr("Matching"),
                      ResultWords::tr("Corral"),     ResultWords::tr("Pattern"),
                      ResultWords::tr("Dead end")}[static_cast<std::size_t>(kind)];
}

QString secondsText(double seconds) {
    if (seconds >= 1)
        return ResultWords::tr("%1 s").arg(QLocale().toString(seconds, 'f', 1));
    const int decimals = seconds < 0.001 ? 2 : seconds < 0.01 ? 1 : 0;
    return ResultWords::tr("%1 ms").arg(QLocale().toString(seconds * 1000, 'f', decimals));
}

QString countText(std::uint64_t count) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(static_cast<qulonglong>(count));
}

QString memoryText(double mib) {
    const int decimals = mib < 1 ? 2 : 1;
    return ResultWords::tr("%1 MiB").arg(QLocale().toString(mib, 'f', decimals));
}

QString resultText(const SolveResult& result, Game game, std::optional<Metric> boundIn) {
    QStringList lines{statusText(result.status)};
    if (result.status == Status::Solved)
        lines[0] = ResultWords::tr("Solved: %1").arg(lengthText(game, result.moves, result.pushes));
    if (result.cost > result.moves)
        lines << ResultWords::tr("Cost: %1").arg(countText(result.cost));
    if (result.optimal)
        lines << ResultWords::tr("Proved optimal: %1").arg(metricText(*result.optimal));
    else if (result.lowerBound)
        lines << boundsText(*result.lowerBound, result.upperBound, boundIn);
    if (result.contested && result.status != Status::Unsolvable)
        lines << ResultWords::tr("It depends on a contested bond.");
    else if (!result.guess.empty() && result.guess != result.message)
        lines << messageText(result.guess);
    if (result.status != Status::Solved && !result.message.empty())
        lines << messageText(result.message);
    return lines.join('\n');
}

} // namespace sokosmith::ui
