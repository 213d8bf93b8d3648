#include "widgets/library/library_search.h"

#include "widgets/document/level_key.h"
#include "widgets/library/library_index.h"

#include <QFileInfo>

namespace sokosmith::ui {
namespace {

/// An SQL condition, with a value for each of its question marks.
struct Condition {
    QString text = "1";
    QVariantList values;

    void add(const QString& clause, const QVariantList& more = {}) {
        text += " AND " + clause;
        values += more;
    }
};

constexpr auto isPlayed = "EXISTS (SELECT 1 FROM bests WHERE level = key)";
constexpr auto isSolvable =
    "(file_moves IS NOT NULL OR EXISTS (SELECT 1 FROM solutions WHERE level = key))";

/// Where a file is missing or from a later release, its tables are taken as empty.
void attachRecords(Store& index, const LibraryFiles& files) {
    for (const auto& [name, path] :
         {std::pair("progress", files.progress), {"records", files.records}})
        if (QFileInfo::exists(path))
            index.run(QStringLiteral("ATTACH ? AS ") + name, {path});
    for (const auto& [table, columns] : {std::pair("bests", "level, kind, first"),
                                         {"solutions", "level, move_count, push_count"},
                                         {"proofs", "level, orientation, kind"}})
        if (!index.run(QStringLiteral("SELECT %1 FROM %2 LIMIT 0").arg(columns, table)))
            index.run(QStringLiteral("CREATE TEMP TABLE %1 (%2)").arg(table, columns));
}

Condition conditionOf(const LibraryQuery& query) {
    Condition condition;
    for (const QString& word : searchable(query.words).simplified().split(' ', Qt::SkipEmptyParts))
        condition.add("instr(words, ?)", {word});
    const auto limit = [](int most) { return most > 0 ? most : INT_MAX; };
    if (query.minPieces > 0 || query.maxPieces > 0)
        condition.add("pieces BETWEEN ? AND ?", {query.minPieces, limit(query.maxPieces)});
    if (const std::array sides{limit(query.maxWidth), limit(query.maxHeight)};
        std::ranges::min(sides) < INT_MAX)
        condition.add("min(width, height) <= ? AND max(width, height) <= ?",
                      {std::ranges::min(sides), std::ranges::max(sides)});
    if (query.solved == LibraryQuery::Solved::ByPlayer)
        condition.add(isPlayed);
    else if (query.solved != LibraryQuery::Solved::Either)
        condition.add(QStringLiteral("NOT ") + isPlayed);
    if (query.solved == LibraryQuery::Solved::ByNobody)
        condition.add(QStringLiteral("NOT ") + isSolvable);
    return condition;
}

/// The expression of each column, in the order of LibraryQuery::Order.
QStringList columnExpressions() {
    const auto fewest = [](const QString& kind, const QString& column) {
        return QStringLiteral("(SELECT min(n) FROM (SELECT file_%1 AS n UNION ALL SELECT first "
                              "FROM bests WHERE level = key AND kind = '%1' UNION ALL SELECT %2 "
                              "FROM solutions WHERE level = key))")
            .arg(kind, column);
    };
    return {"title COLLATE NOCASE",
            "author COLLATE NOCASE",
            "path",
            "width * height",
            "pieces",
            QStringLiteral("CASE WHEN ifnull(key, '') = '' THEN 0 WHEN %1 THEN 4 WHEN %2 THEN 3 "
                           "WHEN EXISTS (SELECT 1 FROM proofs WHERE level = key AND orientation < "
                           "0 AND kind = 'unsolvable') THEN 2 ELSE 1 END")
                .arg(isPlayed, isSolvable),
            fewest("moves", "move_count"),
            QStringLiteral("iif(has_pushes, %1, NULL)").arg(fewest("pushes", "push_count"))};
}

std::optional<LibraryMatches> matchesOf(Store& index, const Condition& condition,
                                        const LibraryQuery& query) {
    const QStringList columns = columnExpressions();
    const QString direction = query.isDescending ? "DESC" : "ASC";
    const QString order = query.order == LibraryQuery::Order::File
                              ? QStringLiteral("ORDER BY path %1, number %1").arg(direction)
                              : QStringLiteral("ORDER BY %1 %2 NULLS LAST, path, number")
                                    .arg(columns[static_cast<int>(query.order)], direction);
    // The inner query picks the rows, so that the costly columns are made for those alone.
    const auto rows = index.run(
        QStringLiteral("SELECT %1, number, width, height, key FROM (SELECT path, levels.* FROM "
                       "files CROSS JOIN levels ON file = id WHERE %2 %3 LIMIT %4) %3")
            .arg(columns.join(", "), condition.text, order,
                 QString::number(LibraryMatches::maxListed)),
        condition.values);
    if (!rows)
        return std::nullopt;
    LibraryMatches matches{static_cast<int>(rows->size())};
    const auto known = [](const QVariant& count) {
        return count.isNull() ? std::nullopt : std::optional(count.toInt());
    };
    for (const QVariantList& row : *rows)
        matches.listed.push_back(
            {row[0].toString(), row[1].toString(), row[2].toString(), row[8].toInt(),
             row[9].toInt(), row[10].toInt(), row[4].toInt(), row[11].toString(),
             static_cast<LibraryLevel::State>(row[5].toInt()), known(row[6]), known(row[7])});
    if (matches.count == LibraryMatches::maxListed)
        if (const auto counted =
                index.run("SELECT count(*) FROM levels WHERE " + condition.text, condition.values))
            matches.count = counted->first().first().toInt();
    return matches;
}

} // namespace

std::optional<LibraryMatches> searchLibrary(const LibraryFiles& files, const LibraryQuery& query) {
    Store index(files.index, librarySchema());
    attachRecords(index, files);
    Condition condition = conditionOf(query);
    if (!query.board)
        return matchesOf(index, condition, query);
    Condition exact = condition;
    const QString id = LevelKey(*query.board).id();
    exact.add("key > ? AND key < ?", {id + ':', id + ';'});
    if (std::optional<LibraryMatches> matches = matchesOf(index, exact, query);
        !matches || matches->count > 0)
        return matches;
    condition.add("outline = ?", {outlineId(*query.board)});
    std::optional<LibraryMatches> matches = matchesOf(index, condition, query);
    if (matches)
        matches->isByFloor = true;
    return matches;
}

} // namespace sokosmith::ui
