#include "core/batch/save.h"
#include "widgets/common/notice_bar.h"
#include "widgets/files/file_parts.h"
#include "widgets/files/files.h"
#include "widgets/shell/workspace.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QFileSystemWatcher>
#include <QTimer>

namespace sokosmith::ui {
namespace {

class DiskWatch : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DiskWatch)

public:
    explicit DiskWatch(Files& files)
        : QObject(&files), files_(files), workspace_(files.workspace()) {
        workspace_.addBoardHeader(notice_);
        // Other programs save in several steps; the last is the one to judge.
        settled_.setSingleShot(true);
        settled_.setInterval(150);
        connect(&settled_, &QTimer::timeout, this, &DiskWatch::check);
        connect(&watcher_, &QFileSystemWatcher::fileChanged, &settled_,
                qOverload<>(&QTimer::start));
        connect(&watcher_, &QFileSystemWatcher::directoryChanged, &settled_,
                qOverload<>(&QTimer::start));
        connect(&workspace_, &Workspace::documentStateChanged, &settled_,
                qOverload<>(&QTimer::start));
        connect(&workspace_, &Workspace::currentDocumentChanged, notice_, &QWidget::hide);
    }

private:
    // A file that is replaced by renaming drops out of the watcher, so its folder is watched too.
    void watch(const QString& path) {
        QStringList wanted;
        for (const QString& each : {path, QFileInfo(path).path()})
            if (!path.isEmpty() && QFileInfo::exists(each))
                wanted << each;
        const QStringList watched = watcher_.files() + watcher_.directories();
        if (watched != wanted && !watched.isEmpty())
            watcher_.removePaths(watched);
        if (watched != wanted && !wanted.isEmpty())
            watcher_.addPaths(wanted);
    }

    /// Each edit leads here, so a file is read again only when its size or times have changed.
    QString stampOf(const QString& path) {
        const QFileInfo file(path);
        const QVariantList look{path, file.size(), file.lastModified(), file.metadataChangeTime()};
        if (std::exchange(lastLook_, look) != look)
            lastStamp_ = io::stampOf(path);
        return lastStamp_;
    }

    void check() {
        Document* document = workspace_.document();
        const QString path = document ? document->path() : QString();
        watch(path);
        const QString stamp = stampOf(path);
        if (path.isEmpty() || stamp == document->fileState().stamp) {
            notice_->hide();
            return;
        }
        const auto keep = [document, stamp] {
            FileState state = document->fileState();
            state.stamp = stamp;
            document->setPath(document->path(), std::move(state));
            document->undoStack().resetClean();
        };
        const Text text = [name = document->displayName(), gone = stamp.isEmpty()] {
            return (gone ? tr("%1 is no longer on disk. Save to put it back.")
                         : tr("%1 has changed on disk."))
                .arg(name);
        };
        if (!notice_->isHidden() && notice_->text() == text() && stamp == noticed_)
            return;
        noticed_ = stamp;
        if (stamp.isEmpty()) {
            // The only copy is now here, so closing must ask.
            document->undoStack().resetClean();
            notice_->notify(text, {{TR("Keep Mine"), keep}});
        } else {
            notice_->notify(text, {{TR("Reload"), [this, document] { files_.reload(*document); }},
                                   {TR("Keep Mine"), keep}});
        }
    }

    Files& files_;
    Workspace& workspace_;
    NoticeBar* notice_ = new NoticeBar("diskNotice");
    QFileSystemWatcher watcher_;
    QTimer settled_;
    QString noticed_;
    QVariantList lastLook_;
    QString lastStamp_;
};

} // namespace

void addDiskWatch(Files& files) {
    new DiskWatch(files);
}

} // namespace sokosmith::ui
