#include "widgets/library/library_index.h"

#include "core/batch/load.h"
#include "core/game/solutions.h"
#include "core/import/archive.h"
#include "widgets/document/level_key.h"

#include <QDateTime>
#include <QDirIterator>

namespace sokosmith::ui {
namespace {

/// By path, a text that changes when the file does.
using Stamps = QMap<QString, QString>;

Stamps filesUnder(const QStringList& roots, const std::stop_token& stop) {
    const QStringList patterns{"*.sok", "*.xsb",  "*.hsb", "*.slc", "*.xml",
                               "*.txt", "*.bond", "*.zip", "*.gz",  "*.tgz"};
    Stamps stamps;
    const auto add = [&](const QFileInfo& file) {
        if (file.isFile())
            stamps[file.canonicalFilePath()] =
                QStringLiteral("%1 %2 %3")
                    .arg(file.size())
                    .arg(file.lastModified().toMSecsSinceEpoch())
                    .arg(file.metadataChangeTime().toMSecsSinceEpoch());
    };
    for (const QString& root : roots) {
        add(QFileInfo(root));
        for (QDirIterator files(root, patterns, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext() && !stop.stop_requested();)
            add(files.nextFileInfo());
    }
    return stamps;
}

QVariantList rowOf(const Level& level, const Notes& collectionNotes, const QString& path,
                   int number, const std::stop_token& stop) {
    const Board& board = level.board;
    const LevelKey key(board);
    const QString title = QString::fromStdString(level.title);
    const QString author = QString::fromStdString(authorOf(level, collectionNotes));
    const QStringList words{title, author,
                            QString::fromStdString(collectionNotes.value("Collection")),
                            path.section('/', -1)};
    const auto fewest = [&](Metric metric) {
        const auto best =
            key.isValid() ? bestSolution(level, metric, enoughAfter(0.5, stop)) : std::nullopt;
        return best ? QVariant(metric == Metric::Moves ? best->moves : best->pushes) : QVariant();
    };
    return {path,
            number,
            title,
            author,
            searchable(words.join('\n')),
            columnsOf(board),
            rowsOf(board),
            static_cast<int>(pieceCells(board).size()),
            key.text(),
            key.isValid() ? outlineId(board) : QString(),
            traitsOf(board).hasPushes,
            fewest(Metric::Moves),
            fewest(Metric::Pushes)};
}

bool forget(Database& database, const QString& path) {
    return database.run("DELETE FROM levels WHERE file = (SELECT id FROM files WHERE path = ?)",
                        {path}) &&
           database.run("DELETE FROM files WHERE path = ?", {path});
}

void indexFile(Store& index, const QString& path, const QString& stamp, const std::stop_token& stop,
               const IndexObserver& observer) {
    const io::ReadResult read = io::readFile(path);
    Database::Rows rows;
    for (const Level& level : read.ok() ? read.collection.levels : std::span<const Level>()) {
        if (stop.stop_requested())
            return;
        rows << rowOf(level, read.collection.notes, path, static_cast<int>(rows.size()) + 1, stop);
        if (observer.meet)
            observer.meet(level.board);
    }
    const bool isFaulty = !read.ok() && !io::holdsNoLevels(read);
    index.transaction([&](Database& database) {
        const auto added =
            forget(database, path)
                ? database.run(
                      "INSERT INTO files (path, stamp, error) VALUES (?, ?, ?) RETURNING id",
                      {path, stamp,
                       isFaulty ? QString::fromStdString(read.error.english()) : QVariant()})
                : std::nullopt;
        if (!added || stop.stop_requested())
            return false;
        for (QVariantList& row : rows)
            row[0] = added->first().first();
        return database.runEach("INSERT INTO levels VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                                rows);
    });
}

} // namespace

QString searchable(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    return plain.removeIf(
        [](QChar mark) { return mark.unicode() >= 0x300 && mark.unicode() < 0x370; });
}

Schema librarySchema() {
    // It names no tables to rescue, since half a file's levels would pass for all of them.
    return {.statements =
                {"CREATE TABLE IF NOT EXISTS files (id INTEGER PRIMARY KEY, path TEXT UNIQUE, "
                 "stamp TEXT, error TEXT)",
                 "CREATE TABLE IF NOT EXISTS levels (file INTEGER, number INTEGER, title TEXT, "
                 "author TEXT, words TEXT, width INTEGER, height INTEGER, pieces INTEGER, key "
                 "TEXT, outline TEXT, has_pushes INTEGER, file_moves INTEGER, file_pushes INTEGER)",
                 "CREATE INDEX IF NOT EXISTS levels_by_file ON levels (file, number)"},
            .isChecked = false};
}

bool updateIndex(Store& index, const QStringList& roots, const std::stop_token& stop,
                 const IndexObserver& observer) {
    Stamps changed = filesUnder(roots, stop);
    const auto known = index.run("SELECT path, stamp FROM files");
    if (!known || stop.stop_requested())
        return false;
    bool hasDropped = false;
    for (const QVariantList& row : *known)
        if (const QString path = row[0].toString(); !changed.contains(path))
            hasDropped |=
                index.transaction([&](Database& database) { return forget(database, path); });
        else if (changed[path] == row[1].toString())
            changed.remove(path);
    int done = 0;
    for (auto file = changed.begin(); file != changed.end() && !stop.stop_requested(); ++file) {
        indexFile(index, file.key(), file.value(), stop, observer);
        if (observer.progress)
            observer.progress(++done, static_cast<int>(changed.size()));
    }
    return hasDropped || !changed.isEmpty();
}

QStringList indexedFiles(Store& index) {
    QStringList paths;
    for (const QVariantList& row : index
                                       .run("SELECT path FROM files WHERE EXISTS (SELECT 1 FROM "
                                            "levels WHERE file = id) ORDER BY path")
                                       .value_or(Database::Rows()))
        paths << row[0].toString();
    return paths;
}

QStringList unreadableFiles(Store& index) {
    QStringList faults;
    for (const QVariantList& row :
         index.run("SELECT path || ': ' || error FROM files WHERE error IS NOT NULL ORDER BY path")
             .value_or(Database::Rows()))
        faults << row[0].toString();
    return faults;
}

} // namespace sokosmith::ui
