#include "core/batch/load.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/formats.h"
#include "core/formats/strings/string_tools.h"

#include <QDirIterator>
#include <QFile>
#include <QFileInfo>

#include <map>

namespace sokosmith::io {

std::optional<Message> loadBytes(QIODevice& device, std::size_t limit, std::string& bytes) try {
    constexpr std::size_t chunk = 1 << 16;
    const std::size_t expected = device.isSequential() ? 0 : device.size() - device.pos();
    if (expected <= limit)
        bytes.reserve(expected + chunk);
    while (expected <= limit && bytes.size() <= limit) {
        const std::size_t size = bytes.size();
        bytes.resize(size + chunk);
        const qint64 got = device.read(bytes.data() + size, chunk);
        if (got < 0)
            return messages::cannotRead(device.errorString().toStdString());
        bytes.resize(size + got);
        if (got == 0)
            return std::nullopt;
    }
    return messages::fileTooBig(limit >> 20);
} catch (const std::bad_alloc&) {
    return messages::noMemoryToRead();
}

ReadResult readDevice(QIODevice& device, const ReadOptions& options) {
    std::string bytes;
    if (auto error = loadBytes(device, maxFileBytes, bytes))
        return {.error = std::move(*error)};
    return readBytes(bytes, options);
}

ReadResult readFile(const QString& path, const ReadOptions& options) {
    if (QFileInfo(path).isDir())
        return {.error = messages::isFolder()};
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {.error = messages::cannotOpen(file.errorString().toStdString())};
    return readDevice(file, options);
}

std::vector<std::string> levelFilesIn(const QString& folder) {
    std::map<std::string, std::string> byPaddedName;
    QStringList patterns;
    for (const std::string_view extension : allExtensions())
        patterns << "*." + QString::fromUtf8(extension);
    QDirIterator entries(folder, patterns, QDir::Files, QDirIterator::Subdirectories);
    while (entries.hasNext()) {
        const std::string path = QDir::cleanPath(entries.next()).toStdString();
        byPaddedName[withPaddedNumbers(path).append(1, '\0').append(path)] = path;
    }
    std::vector<std::string> paths;
    paths.reserve(byPaddedName.size());
    for (const auto& entry : byPaddedName)
        paths.push_back(entry.second);
    return paths;
}

const Format* formatForPath(const QString& path, const Collection& collection) {
    return formatForExtension(QFileInfo(path).suffix().toLower().toStdString(), collection);
}

} // namespace sokosmith::io
