// Times the whole window: a stroke on a 50x50 level while every core searches, and opening and
// scrolling a collection of 10,000 levels. QT_SCALE_FACTOR=2 measures a dense screen.

#include "core/batch/save.h"
#include "core/formats/formats.h"
#include "core/formats/text/sok_format.h"
#include "core/solve/solve.h"
#include "tests/app/gui/window_rig.h"
#include "tests/bench/window_timing.h"
#include "tests/support/huge_boards.h"
#include "widgets/common/appearance.h"
#include "widgets/common/job.h"
#include "widgets/files/files.h"

#include <QApplication>
#include <QListView>
#include <QScrollBar>

#include <cstdio>

namespace {

using namespace sokosmith;
using test::millisecondsFor;
using test::pillaredHall;
using test::report;

void timeStrokes(test::WindowRig& rig) {
    const Board hall = pillaredHall(50);
    rig.open(hall);
    ui::Job searches;
    searches.startBatch(ui::Job::cores(), [hall](int /*item*/, const ui::JobContext& context) {
        while (!context.stop.stop_requested())
            solve(hall, {.algorithm = "bfs", .memoryLimitMib = 256, .threads = 1}, context.stop);
    });
    QTest::qWait(300);
    std::vector<double> times;
    for (int i = 0; i < 200; ++i) {
        const Cell cell{5 + 8 * (i / 40), 3 + i % 40};
        times.push_back(millisecondsFor([&] { rig.click(cell); }));
        QTest::qWait(16);
    }
    if (rig.document().undoStack().count() != 200 || rig.view().overlay("deadCells").marks.empty())
        qFatal("The strokes drew nothing");
    report("Stroke and repaint with overlays, 50x50, all cores searching", times);
}

void timeLargeCollection(test::WindowRig& rig, const QString& path) {
    Collection many;
    for (int i = 0; i < 10'000; ++i)
        many.levels.push_back({"Hall " + std::to_string(i + 1), pillaredHall(8 + i % 13)});
    if (io::saveBytes(path, io::write(many, io::sokFormat()).bytes))
        qFatal("Could not write the collection");
    std::printf("Open and show 10,000 levels: %.0f ms\n",
                millisecondsFor([&] { rig.window.files().open(path); }));
    QScrollBar* bar = rig.find<QListView>("levelList").verticalScrollBar();
    if (rig.document().levelCount() != 10'000 || bar->maximum() == 0)
        qFatal("The collection is not listed");
    std::vector<double> times;
    for (int i = 1; i <= 200; ++i)
        times.push_back(millisecondsFor([&] { bar->setValue(bar->maximum() / 200 * i); }));
    report("Scroll to a page of new thumbnails", times);
}

} // namespace

int main(int argc, char** argv) {
    const test::BenchHome home;
    const QApplication application(argc, argv);
    ui::applyTheme(ui::Theme::light());
    test::WindowRig rig;
    timeStrokes(rig);
    timeLargeCollection(rig, home.filePath("many.sok"));
}
