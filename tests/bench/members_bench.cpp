// Runs members of the portfolio alone, and prints a record of each run for fit_portfolio.

#include "core/base/threads.h"
#include "core/batch/load.h"
#include "core/search/guarded.h"
#include "core/sokoban/solver/portfolio/members.h"
#include "core/sokoban/solver/portfolio/schedule.h"
#include "core/sokoban/solver/simplify.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <cstdio>
#include <nlohmann/json.hpp>

namespace sokosmith::sokoban {
namespace {

struct Trial {
    std::string level;
    Board board;
    const Member* member;
    int seed;
};

struct Setting {
    Parameters parameters = tunedParameters();
    double seconds = 0;
    bool showsDraws = false;
};

/// Returns whether the run decided the level.
bool runToEnd(Runner& runner, search::Monitor& monitor) {
    Runner::State state = Runner::State::Searching;
    while (state == Runner::State::Searching && !monitor.stopped())
        state = runner.run(0, workDone() + millisecond).state;
    return state == Runner::State::Arrived || state == Runner::State::Exhausted;
}

nlohmann::json recordOf(const Trial& trial, const Setting& setting) {
    nlohmann::json record{{"level", trial.level},
                          {"member", trial.member->name},
                          {"seed", trial.seed},
                          {"decided", false}};
    search::Monitor monitor(
        {.timeLimitSeconds = setting.seconds, .memoryLimitMib = 2048, .threads = 1});
    const WorkMeter before = threadWork;
    search::runGuarded(monitor, [&] {
        SharedLevel level(Maze(trial.board), monitor);
        record["traits"] = traitsOf(level);
        for (std::uint64_t run = 0; !monitor.stopped() && record["decided"] == false &&
                                    (run == 0 || trial.member->restarts);
             ++run) {
            Dice dice(setting.parameters,
                      std::hash<std::string>()(trial.level) +
                          std::uint64_t{1'000'003} * trial.seed + run,
                      run);
            const std::unique_ptr<Runner> runner = trial.member->start(level, dice);
            if (!runner)
                break;
            if (setting.showsDraws)
                record["runs"].push_back({{"drawn", dice.drawn()}, {"start", monitor.seconds()}});
            record["decided"] = runToEnd(*runner, monitor);
        }
        return search::Outcome{};
    });
    record["seconds"] = monitor.seconds();
    for (std::size_t operation = 0; operation < prices.size(); ++operation)
        record["counts"].push_back(threadWork.counts[operation] - before.counts[operation]);
    return record;
}

Setting settingOf(const QCommandLineParser& parser) {
    Setting setting{.seconds = parser.value("time-limit").toDouble(),
                    .showsDraws = parser.isSet("draws")};
    for (const QString& change : parser.values("set")) {
        const auto values = setting.parameters.find(change.section('=', 0, 0).toStdString());
        if (values == setting.parameters.end())
            qFatal("No such parameter: %s", qPrintable(change));
        values->second.clear();
        for (const QString& value : change.section('=', 1).split(','))
            values->second.push_back(value.toInt());
    }
    return setting;
}

std::vector<Trial> trialsOf(const QCommandLineParser& parser) {
    std::vector<Trial> trials;
    for (const QString& file : parser.positionalArguments()) {
        const io::ReadResult read = io::readFile(file);
        if (!read.ok())
            qFatal("%s: %s", qPrintable(file), read.error.english().c_str());
        int number = 0;
        for (const Level& level : read.collection.levels) {
            const std::optional<Board> board = simplified(std::get<Board>(level.board));
            if ((++number % 2 == 0 && parser.isSet("odd")) || !board ||
                Maze(*board).boxes().empty())
                continue;
            for (const Member& member : allMembers())
                if (!parser.isSet("member") ||
                    parser.values("member").contains(QString::fromUtf8(member.name)))
                    for (const QString& seed : parser.value("seeds").split(','))
                        trials.push_back({QFileInfo(file).completeBaseName().toStdString() + ' ' +
                                              std::to_string(number),
                                          *board, &member, seed.toInt()});
        }
    }
    return trials;
}

} // namespace
} // namespace sokosmith::sokoban

int main(int argc, char** argv) {
    using namespace sokosmith::sokoban;
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(
        "Runs members alone on Sokoban levels, and prints a line of JSON for each.");
    parser.addHelpOption();
    parser.addPositionalArgument("FILE...", "The levels.");
    parser.addOptions({{"member", "A member to run. Default: all.", "NAME"},
                       {"time-limit", "Seconds for each member, level and seed.", "S", "1"},
                       {"seeds", "Parted by commas.", "LIST", "1"},
                       {"odd", "Only the odd-numbered levels."},
                       {"set", "Other values for a parameter.", "NAME=A,B,..."},
                       {"draws", "Also record what each run drew."},
                       {"jobs", "How many run at once.", "N", "2"}});
    parser.process(application);
    if (parser.positionalArguments().isEmpty())
        parser.showHelp(2);
    const Setting setting = settingOf(parser);
    const std::vector<Trial> trials = trialsOf(parser);
    sokosmith::forEachItem(
        static_cast<int>(trials.size()), parser.value("jobs").toInt(), [&](int trial) {
            std::fputs((recordOf(trials[trial], setting).dump() + '\n').c_str(), stdout);
            std::fflush(stdout);
        });
    return 0;
}
