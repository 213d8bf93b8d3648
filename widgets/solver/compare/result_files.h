#pragma once

#include "core/batch/results.h"

#include <QStringList>

namespace sokosmith::ui {

enum class TableFormat : std::uint8_t { Csv, Json, JsonLines, Markdown };

QByteArray tableBytes(const std::vector<io::ResultRow>& rows, TableFormat format);

struct ResultFiles {
    std::vector<io::ResultRow> rows;
    QStringList warnings; ///< At most one for each file, which it names.
};

/// Reads what the command line wrote with --json. A bad file does not stop the others.
ResultFiles readResultFiles(const QStringList& paths);

} // namespace sokosmith::ui
