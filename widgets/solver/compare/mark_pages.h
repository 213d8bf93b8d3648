#pragma once

#include "core/batch/report/standings.h"

#include <QString>

namespace sokosmith::ui {

/// Null where the row's board is not known.
using BoardOfRow = std::function<const Board*(const io::ResultRow&)>;

/// Writes gradebook.csv into the folder, and a page for each submission, which says nothing of the
/// others. Returns why that failed, if it did.
std::optional<Message> saveMarks(const QString& folder, const io::Standings& standings,
                                 const BoardOfRow& boardOf);

} // namespace sokosmith::ui
