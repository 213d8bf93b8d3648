#include "app/cli/journal.h"

#include "app/cli/console.h"
#include "core/base/os/os.h"
#include "core/batch/load.h"
#include "core/batch/save.h"
#include "core/formats/common/file_limits.h"

#include <QDir>

#include <algorithm>

namespace sokosmith::cli {

std::vector<io::ResultLine> loadResults(QFile& file, const std::string& name) {
    std::string bytes;
    if (const auto error = io::loadBytes(file, io::maxResultFileBytes, bytes))
        throw Refusal(name + ": " + error->english());
    io::ResultLines read = io::readResultLines(bytes);
    if (!read.error.empty())
        throw Refusal(name + ", " + read.error.english());
    if (!read.warning.empty())
        warn(name + ", " + read.warning.english());
    return std::move(read.results);
}

Journal::Journal(const std::string& path) : path_(path) {
    QFile file;
    open(file);
    isStandardOutput_ = os::isSameFile(file.handle(), os::standardOutput);
    file.close();
    const os::FileLock lock(path_);
    finished_ = tidy();
    std::ranges::stable_sort(finished_, {}, &io::ResultLine::key);
}

void Journal::open(QFile& file) const {
    file.setFileName(QString::fromStdString(path_));
    if (!file.open(QIODevice::ReadWrite | QIODevice::Append | QIODevice::Unbuffered))
        refuse(file.errorString().toStdString());
    if (file.isSequential())
        refuse("it is not a file");
}

std::vector<io::ResultLine> Journal::tidy() const {
    QFile file;
    open(file);
    file.seek(0);
    std::vector<io::ResultLine> results = loadResults(file, path_);
    // These will be done again.
    std::erase_if(results, std::mem_fn(&io::ResultLine::cancelled));
    std::string kept;
    for (const io::ResultLine& result : results)
        kept.append(result.json).push_back('\n');
    if (file.seek(0) && file.readAll() == QByteArrayView(kept))
        return results;
    file.close();
    // Reading it whole has shown what it holds, even where that is only blank lines.
    if (kept.empty() && file.resize(0))
        return results;
    if (const auto error = io::saveBytes(file.fileName(), kept,
                                         {.content = io::Content::Results, .isLocked = true}))
        throw Refusal(*error);
    return results;
}

void Journal::refuse(const std::string& cause) const {
    throw Refusal("cannot keep results in " + path_ + ": " + cause);
}

std::span<const io::ResultLine> Journal::find(const LevelRef& level, const std::string& run) const {
    const io::ResultKey key{QDir::cleanPath(QString::fromStdString(level.file->path)).toStdString(),
                            level.number, run};
    return {std::ranges::lower_bound(finished_, key, {}, &io::ResultLine::key),
            std::ranges::upper_bound(finished_, key, {}, &io::ResultLine::key)};
}

void Journal::append(const std::string& line) {
    if (const auto result = io::readResultLine(line); result && result->cancelled())
        return;
    // A second round follows only where another run was killed in the middle of a line.
    for (;;) {
        const os::FileLock lock(path_);
        QFile file;
        open(file);
        const qint64 size = file.size();
        if (size > 0 && file.seek(size - 1) && file.read(1) != "\n") {
            file.close();
            tidy();
            continue;
        }
        const std::optional<std::string> why = io::writeAll(file, line + '\n');
        if (!why)
            return;
        if (lock.isHeld())
            file.resize(size);
        refuse(*why);
    }
}

} // namespace sokosmith::cli
