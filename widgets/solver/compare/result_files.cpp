#include "widgets/solver/compare/result_files.h"

#include "core/batch/load.h"
#include "core/batch/report/result_tables.h"
#include "widgets/common/message_text.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

namespace sokosmith::ui {
namespace {

constexpr std::size_t maxOpenedResultBytes = 256 << 20;

/// Returns what is wrong with the file, if anything.
QString appendResults(const QString& path, std::vector<io::ResultRow>& rows) try {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return file.errorString();
    std::string bytes;
    if (const std::optional<Message> fault = io::loadBytes(file, maxOpenedResultBytes, bytes))
        return messageText(*fault);
    const io::ResultFile read = io::readResults(bytes);
    if (read.rows.empty())
        return QCoreApplication::translate("Results", "The file holds no results.");
    rows.insert(rows.end(), read.rows.begin(), read.rows.end());
    return read.warnings.empty() ? QString() : messageText(read.warnings.front());
} catch (const std::bad_alloc&) {
    return QCoreApplication::translate("Results", "Out of memory");
}

} // namespace

QByteArray tableBytes(const std::vector<io::ResultRow>& rows, TableFormat format) {
    if (format == TableFormat::Csv)
        return QByteArray::fromStdString(io::toCsv(io::resultTable(rows)));
    if (format == TableFormat::Markdown)
        return QByteArray::fromStdString(io::toMarkdown(io::resultTable(rows)));
    QByteArray lines = QByteArray::fromStdString(io::toJsonLines(rows));
    if (format == TableFormat::JsonLines)
        return lines;
    return "[\n" + lines.trimmed().replace('\n', ",\n") + "\n]\n";
}

ResultFiles readResultFiles(const QStringList& paths) {
    ResultFiles files;
    for (const QString& path : paths)
        if (const QString fault = appendResults(path, files.rows); !fault.isEmpty())
            files.warnings << QFileInfo(path).fileName() + ": " + fault;
    return files;
}

} // namespace sokosmith::ui
