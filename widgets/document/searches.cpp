#include "widgets/document/searches.h"

#include "core/base/os/os.h"
#include "core/formats/strings/string_tools.h"
#include "widgets/common/job.h"

#include <QCoreApplication>
#include <QGuiApplication>
#include <QTimer>

#include <algorithm>

namespace sokosmith::ui {
namespace {

std::size_t machineMemoryMib() {
    return os::usableMemoryBytes() >> 20;
}

} // namespace

SolveOptions backgroundOptions(double seconds) {
    SolveOptions options;
    options.timeLimitSeconds = seconds;
    options.threads = std::clamp(Job::cores() - 1, 1, 4);
    options.memoryLimitMib = std::min<std::size_t>(1024, machineMemoryMib() / 8);
    return options;
}

design::Effort backgroundEffort(double seconds, const std::stop_token& stop) {
    return {.secondsPerSearch = seconds,
            .memoryLimitMib = backgroundOptions(seconds).memoryLimitMib,
            .threads = 1,
            .stop = stop};
}

SolveOptions batchOptions(SolveOptions options) {
    options.threads = 1;
    if (options.memoryLimitMib == 0)
        options.memoryLimitMib = machineMemoryMib() / 2 / Job::cores();
    return options;
}

Verdict verdictOf(const SolveResult& result, const SolveOptions& options, Game game) {
    // A proof that avoids contested bonds need not hold for the whole level.
    const bool proves = !options.avoidContested || result.guess.empty();
    const bool fewest =
        result.optimal && (!traitsOf(game).hasPushes || countsPushesFirst(*result.optimal));
    if (result.status == Status::Solved)
        return {Verdict::Kind::Solvable, result.solution,  result.moves,
                result.pushes,           proves && fewest, result.contested};
    if (const std::optional<std::string>& best = result.bestSolution)
        return {Verdict::Kind::Solvable,
                *best,
                static_cast<int>(best->size()),
                static_cast<int>(std::ranges::count_if(*best, absl::ascii_isupper)),
                false,
                result.contested};
    if (result.status == Status::Unsolvable && proves)
        return {.kind = Verdict::Kind::Unsolvable, .contested = result.contested};
    return {};
}

void offerVerdict(Document& document, LevelId id, const Board& judged, const Verdict& verdict) {
    if (saysMore(verdict, document.verdict(id)))
        document.setVerdict(id, judged, verdict);
}

void addHeldWhenIdle(Document* document, quint64 search, int delay) {
    QTimer::singleShot(delay, document, [document, search] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton && !document->undoStack().canRedo())
            document->addHeldSolutions(search);
        else if (document->holdsSolutions())
            addHeldWhenIdle(document, search, 200);
    });
}

void keepSolution(Document& document, LevelId id, const QString& title, const std::string& moves) {
    const Level* level = document.level(id);
    if (!level || hasSolution(*level, moves))
        return;
    std::vector<Solution> solutions = level->solutions;
    solutions.push_back(solutionFor(level->board, title.toStdString(), moves));
    document.setSolutions(id, std::move(solutions),
                          QCoreApplication::translate("Solving", "Add solution"));
}

} // namespace sokosmith::ui
