// How long the live verdict takes to arrive after a level becomes current, on each level of a file.

#include "core/batch/load.h"
#include "widgets/shell/workspace.h"
#include "widgets/solver/solving.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMainWindow>
#include <QTimer>

#include <algorithm>
#include <cstdio>

namespace sokosmith::ui {
namespace {

constexpr int patienceMilliseconds = 2000;

double millisecondsToVerdict(Workspace& workspace, Document& document, LevelId id) {
    QEventLoop loop;
    QObject::connect(&workspace, &Workspace::verdictChanged, &loop, [&] {
        if (document.verdict(id).kind != Verdict::Kind::Unknown)
            loop.quit();
    });
    QTimer::singleShot(patienceMilliseconds, &loop, &QEventLoop::quit);
    QElapsedTimer clock;
    clock.start();
    workspace.setCurrent(&document, id);
    loop.exec();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void measureVerdicts(Collection collection) {
    for (Level& level : collection.levels)
        level.solutions.clear();
    QMainWindow window;
    Workspace workspace(window);
    installVerdict(workspace);
    window.show();
    Document& document = workspace.addDocument(std::make_unique<Document>(std::move(collection)));
    std::vector<double> times(document.levelCount());
    for (int row = 0; row < document.levelCount(); ++row)
        times[row] = millisecondsToVerdict(workspace, document, document.idAt(row));
    std::sort(times.begin(), times.end());
    const auto quick = std::upper_bound(times.begin(), times.end(), 100) - times.begin();
    std::printf("%zu levels: median %.1f ms, 90th percentile %.1f ms, %td within 100 ms\n",
                times.size(), times[times.size() / 2], times[times.size() * 9 / 10], quick);
}

} // namespace
} // namespace sokosmith::ui

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    sokosmith::io::ReadResult read = sokosmith::io::readFile(QApplication::arguments().value(1));
    if (read.collection.levels.empty()) {
        std::fprintf(stderr, "%s\nUsage: bench_verdict FILE\n", read.error.english().c_str());
        return 2;
    }
    sokosmith::ui::measureVerdicts(std::move(read.collection));
}
