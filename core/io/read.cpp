#include "core/io/read.h"

#include "core/base/messages/files.h"
#include "core/base/os/os.h"
#include "core/game/weights.h"
#include "core/io/decode.h"
#include "core/io/file_limits.h"
#include "core/io/foreign.h"
#include "core/io/formats.h"
#include "core/io/limit_check.h"
#include "core/io/lines.h"
#include "core/io/sokoban/picture/picture_file.h"
#include "core/io/string_tools.h"
#include "core/io/text/text_reader.h"

#include <QFile>
#include <QFileInfo>

namespace sokosmith::io {
namespace {

Message biggerThan(std::size_t limit) {
    return messages::fileTooBig(limit >> 20);
}

ReadResult readInItsFormat(std::string_view text, LimitCheck& limits) {
    for (const Format* format : formats()) {
        if (std::optional<ReadResult> result = format->read(text, limits)) {
            result->format = result->ok() ? format : nullptr;
            return std::move(*result);
        }
    }
    return readTextCollection(text, limits);
}

} // namespace

std::optional<Message> loadBytes(QIODevice& device, std::size_t limit, std::string& bytes) try {
    const std::size_t expected = device.isSequential() ? 0 : device.size() - device.pos();
    if (expected > limit)
        return biggerThan(limit);
    constexpr std::size_t chunk = 1 << 16;
    const auto reserve = [&](std::size_t size) {
        bytes.reserve(size + chunk);
        os::prepareToFill(bytes.data(), bytes.capacity());
    };
    reserve(expected);
    while (bytes.size() <= limit) {
        const std::size_t size = bytes.size();
        // A long pipe gets all the room at once, which costs addresses but saves copying.
        if (size + chunk > bytes.capacity() && size > smallFileBytes)
            reserve(limit);
        bytes.resize(size + chunk);
        const qint64 got = device.read(bytes.data() + size, chunk);
        if (got < 0)
            return messages::cannotRead(device.errorString().toStdString());
        bytes.resize(size + got);
        if (got == 0)
            return std::nullopt;
    }
    return biggerThan(limit);
} catch (const std::bad_alloc&) {
    return messages::noMemoryToRead();
}

ReadResult readBytes(std::string_view bytes, const ReadOptions& options) try {
    if (bytes.size() > maxFileBytes)
        return {.error = biggerThan(maxFileBytes)};
    if (isPicture(bytes))
        return readPictureFile(bytes, options);
    Decoded decoded = decode(bytes, options.encoding);
    if (!decoded.error.empty())
        return {.error = std::move(decoded.error)};
    const std::string_view text = decoded.text;
    if (text.size() > maxFileLines && countLines(text, maxFileLines) > maxFileLines)
        return {.error = messages::tooManyLines(maxFileLines)};
    LimitCheck nativeLimits(options, bytes.size());
    LimitCheck foreignLimits(options, bytes.size());
    ReadResult result = readInItsFormat(text, nativeLimits);
    std::optional<ReadResult> foreign = readForeign(text, options, result, foreignLimits);
    const LimitCheck& limits = foreign ? foreignLimits : nativeLimits;
    if (foreign)
        result = std::move(*foreign);
    for (Level& level : result.collection.levels)
        takeWeightsFromNote(level);
    if (result.ok() && (decoded.isNamed || !decoded.warning.empty()))
        result.decoding = decoded.warning.empty() ? Decoding::Named : Decoding::Doubtful;
    if (!result.ok())
        result.collection = {};
    else if (result.decoding == Decoding::Doubtful)
        result.warnings.insert(result.warnings.begin(), std::move(decoded.warning));
    if (result.ok() || limits.refusedForOneLevel())
        result.pastLimit = limits.levelsPastLimit();
    return result;
} catch (const std::bad_alloc&) {
    return {.error = messages::noMemoryToRead()};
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

} // namespace sokosmith::io
