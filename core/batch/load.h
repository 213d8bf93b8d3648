#pragma once

#include "core/import/read.h"

#include <QString>

class QIODevice;

namespace sokosmith::io {

/// As readBytes(). The path may name a Qt resource.
ReadResult readFile(const QString& path, const ReadOptions& options = {});
ReadResult readDevice(QIODevice& device, const ReadOptions& options = {});

/// Reads the rest of a device, up to a limit, into `bytes`. Returns why it failed, if it did.
[[nodiscard]] std::optional<Message> loadBytes(QIODevice& device, std::size_t limit,
                                               std::string& bytes);

/// Those below a folder. They have the same order on every machine, which shards rely on, and with
/// "2" before "10".
std::vector<std::string> levelFilesIn(const QString& folder);

/// As formatForExtension(), by the path's extension in either case.
const Format* formatForPath(const QString& path, const Collection& collection);

} // namespace sokosmith::io
