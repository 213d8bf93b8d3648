#include "core/io/write.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/base/os/os.h"
#include "core/game/weights.h"
#include "core/io/file_limits.h"
#include "core/io/format.h"
#include "core/io/lines.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <algorithm>

namespace sokosmith::io {

WriteResult write(const Collection& collection, const Format& format, const WriteOptions& options) {
    std::optional<Collection> noted;
    if (std::ranges::any_of(collection.levels,
                            [](const Level& level) { return !weightsOf(level.board).empty(); }))
        for (Level& level : noted.emplace(collection).levels)
            putWeightsInNote(level);
    WriteResult result = format.write(noted ? *noted : collection, options);
    if (result.bytes.size() > maxFileBytes || result.levels > maxFileLevels ||
        countLines(result.bytes) > maxFileLines)
        result.losses.push_back(messages::savedPastLimits());
    return result;
}

std::optional<Message> saveBytes(const QString& path, std::string_view bytes) {
    const auto failure = [&](std::string cause) {
        return messages::cannotSave(path.toStdString(), Message::literal(std::move(cause)));
    };
    // QSaveFile would put a file in the place of a device or a pipe.
    if (const QFileInfo old(path); old.exists() && !old.isFile())
        return messages::cannotSave(path.toStdString(), messages::notAFile());
    QSaveFile file(path);
    // Qt 6.4's commit() notices a failure neither of its last flush nor of the sync, which is where
    // a network drive reports that it is full.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return failure(file.errorString().toStdString());
    // A write that is cut short gives no reason, but the next one does.
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), static_cast<qint64>(bytes.size()));
        if (written <= 0)
            return failure(file.errorString().toStdString());
        bytes.remove_prefix(written);
    }
    if (const std::optional<std::string> why = os::syncToDisk(file.handle()))
        return failure(*why);
    if (!file.commit())
        return failure(file.errorString().toStdString());
    return std::nullopt;
}

std::optional<Message> saveCompanion(const QString& path, const Companion& companion) {
    QFile file(QFileInfo(path).dir().filePath(QString::fromStdString(companion.name)));
    if (!file.exists())
        return saveBytes(file.fileName(), companion.bytes);
    if (QFileInfo(file) != QFileInfo(path) && QFileInfo(file).isFile() &&
        file.open(QIODevice::ReadOnly) &&
        file.read(static_cast<qint64>(companion.bytes.size()) + 1).toStdString() == companion.bytes)
        return std::nullopt;
    return messages::cannotSave(file.fileName().toStdString(), messages::companionInTheWay());
}

} // namespace sokosmith::io
