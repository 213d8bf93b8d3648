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

void Library::update() {
    // The file must exist before two workers open it at once.
    if (!QFileInfo::exists(files().index))
        Store(files().index, librarySchema()).open();
    const PlayerProgress* progress = workspace_.progress();
    job_.start([this, paths = files(), wanted = roots(),
                adopts = progress && progress->hasOldRecords()](const JobContext& context) {
        Store index(paths.index, librarySchema());
        connect(&index, &Store::failed, [&](const QString& reason) {
            context.post([this, reason] { emit failed(reason); });
        });
        std::optional<PlayerProgress> old;
        const auto adopt = [&](const Board& board) {
            if (adopts && !old)
                old.emplace(paths.progress).open();
            if (old)
                old->adopt(board);
        };
        QDeadlineTimer nextReport;
        const auto report = [&](int done, int total) {
            if (!nextReport.hasExpired())
                return;
            nextReport.setRemainingTime(300);
            context.post([this, done, total] { emit indexed(done, total); });
        };
        const bool hasChanged = updateIndex(index, wanted, context.stop, {report, adopt});
        context.post([this, hasChanged, faults = unreadableFiles(index)] {
            if (std::exchange(unreadable_, faults) != faults || hasChanged)
                emit indexed(0, 0);
        });
    });
}

JobQueue::Lister Library::lister() const {
    return [path = files().index, wanted = roots()](const std::stop_token& stop) {
        Store index(path, librarySchema());
        updateIndex(index, wanted, stop);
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
