#pragma once

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>

#include <algorithm>
#include <cstdio>

namespace sokosmith::test {

/// Keeps a window off the screen and away from the user's settings. Make it before the application.
struct BenchHome : QTemporaryDir {
    BenchHome() {
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, path().toLocal8Bit());
        if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
            qputenv("QT_QPA_PLATFORM", "offscreen");
    }
};

/// Until the window has painted what `act` changed.
template <class Act>
double millisecondsFor(Act act) {
    QElapsedTimer timer;
    timer.start();
    act();
    QCoreApplication::processEvents();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

inline void report(const char* what, std::vector<double> times) {
    std::sort(times.begin(), times.end());
    std::printf("%s: median %.1f ms, 95th percentile %.1f ms, worst %.1f ms (%zu samples)\n", what,
                times[times.size() / 2], times[times.size() * 95 / 100], times.back(),
                times.size());
}

} // namespace sokosmith::test
