#pragma once

#include "core/game/level.h"
#include "widgets/document/store.h"

#include <stop_token>

namespace sokosmith::ui {

/// The index of the library's files. It holds no board, and can always be made again.
Schema librarySchema();

struct IndexObserver {
    /// After each file that had changed.
    std::function<void(int done, int total)> progress;
    /// For each level of such a file.
    std::function<void(const Board&)> meet;
};

/// Brings the index up to date with these folders and files. Only files whose size or time has
/// changed are read. Returns whether anything changed.
bool updateIndex(Store& index, const QStringList& roots, const std::stop_token& stop,
                 const IndexObserver& observer = {});

/// The files that have levels, by path.
QStringList indexedFiles(Store& index);
/// The path of each file that could not be read, and why, in English.
QStringList unreadableFiles(Store& index);

/// The text as the index compares it: without case or accents.
QString searchable(const QString& text);

} // namespace sokosmith::ui
