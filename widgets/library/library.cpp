#include "widgets/library/library.h"

#include "core/batch/load.h"
#include "widgets/document/player_progress.h"
#include "widgets/document/records.h"
#include "widgets/library/library_index.h"
#include "widgets/shell/workspace.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QSettings>

namespace sokosmith::ui {
namespace {

constexpr const char* rootsKey = "library/roots";

} // namespace

Library::Library(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::seconds(3));
    connect(&pause_, &QTimer::timeout, this, &Library::update);
    connect(&job_, &Job::failed, this, &Library::failed);
    connect(&job_, &Job::finished, this, [this] {
        if (isWatched_)
            pause_.start();
    });
}

QStringList Library::roots() {
    return QSettings().value(rootsKey).toStringList();
}

void Library::setRoots(QStringList roots) {
    roots.removeDuplicates();
    QSettings().setValue(rootsKey, roots);
    update();
}

LibraryFiles Library::files() const {
    const PlayerProgress* progress = workspace_.progress();
    return {Store::pathOf("library.sqlite"), progress ? progress->path() : QString(),
            workspace_.records().store().path()};
}

void Library::setWatched(bool watched) {
    isWatched_ = watched;
    pause_.stop();
    if (watched && !isUpdating())
        update();
}

auto Library::updater() const {
    return [wanted = roots(), adopter = Adopter(workspace_.progress())](
               Store& index, const std::stop_token& stop,
               const std::function<void(int, int)>& progress) {
        return updateIndex(index, wanted, stop, {progress, adopter});
    };
}

void Library::update() {
    // The file must exist before two workers open it at once.
    if (!QFileInfo::exists(files().index))
        Store(files().index, librarySchema()).open();
    job_.start([this, path = files().index, update = updater()](const JobContext& context) {
        Store index(path, librarySchema());
        connect(&index, &Store::failed, [&](const QString& reason) {
            context.post([this, reason] { emit failed(reason); });
        });
        QDeadlineTimer nextReport;
        const auto report = [&](int done, int total) {
            if (!nextReport.hasExpired())
                return;
            nextReport.setRemainingTime(300);
            context.post([this, done, total] { emit indexed(done, total); });
        };
        const bool hasChanged = update(index, context.stop, report);
        context.post([this, hasChanged, faults = unreadableFiles(index)] {
            if (std::exchange(unreadable_, faults) != faults || hasChanged)
                emit indexed(0, 0);
        });
    });
}

JobQueue::Lister Library::lister() const {
    return [path = files().index, update = updater()](const std::stop_token& stop) {
        Store index(path, librarySchema());
        update(index, stop, {});
        std::vector<JobTask> tasks;
        QSet<QString> seen;
        for (const QString& file : indexedFiles(index)) {
            if (stop.stop_requested())
                break;
            int number = 0;
            for (io::ReadResult read = io::readFile(file); Level & level : read.collection.levels) {
                ++number;
                const LevelKey key(level.board);
                // A copy is worth a task only for the solutions that it may add.
                if (!key.isValid() || (seen.contains(key.text()) && level.solutions.empty()))
                    continue;
                seen.insert(key.text());
                tasks.push_back({QFileInfo(file).fileName(),
                                 level.title.empty() ? tr("Level %1").arg(number)
                                                     : QString::fromStdString(level.title),
                                 std::move(level)});
            }
        }
        return tasks;
    };
}

} // namespace sokosmith::ui
