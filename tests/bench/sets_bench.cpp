// Solves whole sets of levels, one level at a time, and prints them beside a peer's results.

#include "core/batch/load.h"
#include "core/search/names.h"
#include "core/solve/solve.h"

#include <QCommandLineParser>
#include <QFile>
#include <QFileInfo>

#include <algorithm>
#include <cstdio>
#include <map>

namespace sokosmith {
namespace {

/// By set and level; only those that the peer solved.
using PeerSeconds = std::map<std::pair<QString, int>, double>;

struct Totals {
    std::vector<double> seconds;
    int decided = 0;
    double decidedSeconds = 0;
    std::uint64_t expanded = 0;
    double peakMib = 0;
    int peerSolved = 0;
    int both = 0;
    double oursOnBoth = 0;
    double peersOnBoth = 0;
    std::map<std::string_view, int> finders;
    search::Sharing sharing;

    void add(const SolveResult& result, std::optional<double> peer) {
        const bool done = result.status == Status::Solved || result.status == Status::Unsolvable;
        seconds.push_back(result.seconds);
        decided += done;
        decidedSeconds += done ? result.seconds : 0;
        expanded += result.counters.expanded;
        peakMib = std::max(peakMib, result.peakMib);
        finders[result.finder] += done;
        sharing.locks += result.sharing.locks;
        sharing.positions += result.sharing.positions;
        sharing.repeats += result.sharing.repeats;
        peerSolved += peer.has_value();
        if (done && peer) {
            ++both;
            oursOnBoth += result.seconds;
            peersOnBoth += *peer;
        }
    }

    void print(const QString& name) {
        std::ranges::sort(seconds);
        std::printf("%-12s %6zu %7d %8.2f %9.2f %11zu %8.0f %6d %5d %8.2f %8.2f %6.3f\n",
                    qPrintable(name), seconds.size(), decided, decidedSeconds,
                    seconds[seconds.size() / 2] * 1000, std::size_t{expanded}, peakMib, peerSolved,
                    both, oursOnBoth, peersOnBoth, both > 0 ? oursOnBoth / peersOnBoth : 0);
        std::fflush(stdout);
    }

    void printMembers() const {
        std::printf("\nDecided by:");
        for (const auto& [finder, count] : finders)
            if (!finder.empty())
                std::printf(" %s %d;", std::string(finder).c_str(), count);
        const auto percent = [](std::uint64_t part, std::uint64_t whole) {
            return 100 * static_cast<double>(part) /
                   static_cast<double>(std::max<std::uint64_t>(whole, 1));
        };
        std::printf("\n%.3f%% of %zu locks waited; %.1f%% of %zu shown positions were repeats\n",
                    percent(sharing.locks.waited, sharing.locks.taken),
                    std::size_t{sharing.locks.taken}, percent(sharing.repeats, sharing.positions),
                    std::size_t{sharing.positions});
    }
};

PeerSeconds readPeer(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        qFatal("Cannot read %s", qPrintable(path));
    PeerSeconds table;
    while (!file.atEnd()) {
        const QStringList cells = QString::fromUtf8(file.readLine()).split('\t');
        bool solved = false;
        if (const double seconds = cells.value(2).toDouble(&solved); solved)
            table[{cells[0], cells[1].toInt()}] = seconds;
    }
    return table;
}

int runSets(const QStringList& files, const SolveOptions& options, const PeerSeconds& peer) {
    std::puts("set          levels decided  seconds median-ms    expanded peak-MiB   peer  both    "
              " ours   peer's  ratio");
    Totals all;
    for (const QString& file : files) {
        const io::ReadResult read = io::readFile(file);
        if (!read.ok())
            qFatal("%s: %s", qPrintable(file), read.error.english().c_str());
        const QString set = QFileInfo(file).completeBaseName();
        Totals totals;
        int number = 0;
        for (const Level& level : read.collection.levels) {
            const SolveResult result = solve(level.board, options);
            const auto theirs = peer.find({set, ++number});
            for (Totals* sum : {&totals, &all})
                sum->add(result,
                         theirs != peer.end() ? std::optional(theirs->second) : std::nullopt);
            std::fprintf(stderr, "%s\t%d\t%.4f\t%s\t%s\n", qPrintable(set), number, result.seconds,
                         name(result.status).data(), std::string(result.finder).c_str());
        }
        totals.print(set);
    }
    all.print("all");
    all.printMembers();
    return 0;
}

} // namespace
} // namespace sokosmith

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(
        "Solves sets of levels. Each level's time goes to standard error.");
    parser.addHelpOption();
    parser.addPositionalArgument("FILE...", "The sets.");
    parser.addOptions(
        {{"algorithm", "The algorithm.", "NAME", "auto"},
         {"time-limit", "Seconds for each level.", "S", "15"},
         {"threads", "Threads for each level.", "N", "2"},
         {"peer", "Tab-separated: set, level, seconds (empty if unsolved).", "TABLE"}});
    parser.process(application);
    if (parser.positionalArguments().isEmpty())
        parser.showHelp(2);
    return sokosmith::runSets(parser.positionalArguments(),
                              {.algorithm = parser.value("algorithm").toStdString(),
                               .timeLimitSeconds = parser.value("time-limit").toDouble(),
                               .threads = parser.value("threads").toInt()},
                              parser.isSet("peer") ? sokosmith::readPeer(parser.value("peer"))
                                                   : sokosmith::PeerSeconds{});
}
