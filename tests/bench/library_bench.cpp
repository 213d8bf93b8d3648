// Times indexing and searching a library of made-up collections, in the window.

#include "app/gui/main_window.h"
#include "core/batch/save.h"
#include "core/formats/board_text.h"
#include "core/formats/formats.h"
#include "tests/bench/window_timing.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/widgets/driver.h"
#include "widgets/document/level_key.h"
#include "widgets/document/records.h"
#include "widgets/library/library_window.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace {

using namespace sokosmith;

constexpr int levelsPerFile = 100;

Board madeLevel(int number) {
    return test::randomSokoban(number, 8 + number % 9, 10 + number % 11, 3 + number % 14);
}

/// One level in four gets a record.
void makeLibrary(const QString& folder, int levels, ui::Records& records) {
    for (int file = 0; file * levelsPerFile < levels; ++file) {
        Collection collection{{{"Author: Author " + std::to_string(file % 97)}}};
        ui::Database::Rows solved;
        for (int number = file * levelsPerFile; number < (file + 1) * levelsPerFile; ++number) {
            collection.levels.push_back({"Room " + std::to_string(number), madeLevel(number)});
            if (number % 4 == 0)
                solved.push_back(
                    {ui::LevelKey(collection.levels.back().board).text(), QString(300, 'r')});
        }
        records.store().transaction([&](ui::Database& database) {
            return database.runEach(
                "INSERT OR IGNORE INTO solutions VALUES (?, 'moves', 0, '', 300, 90, '', ?)",
                solved);
        });
        if (io::saveBytes(QStringLiteral("%1/%2.sok").arg(folder).arg(file),
                          io::write(collection, io::usualFormat(collection)).bytes))
            qFatal("Cannot write to %s", qPrintable(folder));
    }
}

} // namespace

int main(int argc, char** argv) {
    const test::BenchHome home;
    const QApplication application(argc, argv);
    const int levels = QApplication::arguments().value(1, "40000").toInt();
    const QTemporaryDir folder;
    ui::MainWindow window;
    const test::Driver rig(window.workspace());
    makeLibrary(folder.path(), levels, rig.workspace.records());
    rig.show({1280, 720});
    rig.trigger("library");
    auto& library = rig.find<ui::LibraryWindow>();
    QEventLoop loop;
    QObject::connect(&library, &ui::LibraryWindow::searched, &loop, &QEventLoop::quit);
    loop.exec();

    // The gaps between the ticks of a timer show how long the window is held.
    std::vector<double> gaps;
    QElapsedTimer sinceTick;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, [&] {
        gaps.push_back(static_cast<double>(sinceTick.nsecsElapsed()) / 1e6);
        sinceTick.start();
    });
    QApplication::processEvents();
    sinceTick.start();
    ticker.start(1);
    const double indexing = test::millisecondsFor([&] {
        rig.find<ui::Library>().setRoots({folder.path()});
        while (library.matches().count < levels)
            loop.exec();
    });
    std::printf("%d levels indexed in %.2f s\n", levels, indexing / 1000);
    test::report("The window is held, while indexing", std::exchange(gaps, {}));

    const auto time = [&](const char* what, const std::function<void(int)>& act) {
        std::vector<double> times(12);
        for (int round = 0; double& each : times)
            each = test::millisecondsFor([&] {
                act(round++);
                loop.exec();
            });
        test::report(what, times);
    };
    auto& words = rig.find<QLineEdit>("libraryWords");
    const auto type = [&](const QString& text) {
        words.setText(text);
        emit words.textEdited(text);
    };
    time("By words", [&](int round) { type(round % 2 == 0 ? "author 5 room 12" : "room"); });
    time("By solved or not",
         [&](int round) { rig.find<QComboBox>("librarySolved").setCurrentIndex((round + 1) % 4); });
    time("Sorted by each column", [&](int round) {
        rig.find<QTableView>("libraryTable")
            .horizontalHeader()
            ->setSortIndicator(round % 8, Qt::DescendingOrder);
    });
    time("By a pasted board, and back", [&](int round) {
        QGuiApplication::clipboard()->setText(
            QString::fromStdString(io::boardToText(madeLevel(round * 1000))));
        rig.find<QPushButton>("findPasted").click();
    });
    test::report("The window is held, while searching", gaps);
}
