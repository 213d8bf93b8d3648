#include "app/cli/console.h"
#include "app/cli/journal.h"
#include "app/cli/merging.h"
#include "app/cli/missing_results.h"
#include "app/cli/output.h"
#include "app/cli/tables.h"
#include "core/base/os/os.h"

#include <QVariant>

namespace sokosmith::cli {
namespace {

std::vector<io::ResultLine> allResults(const std::vector<std::string>& paths) {
    std::vector<io::ResultLine> all;
    for (const std::string& path : paths) {
        QFile file(QString::fromStdString(path));
        if (!(path == "-" ? file.open(os::standardInput, QIODevice::ReadOnly)
                          : file.open(QIODevice::ReadOnly)))
            throw Refusal(path + ": cannot be opened: " + file.errorString().toStdString());
        std::ranges::move(loadResults(file, path == "-" ? "standard input" : path),
                          std::back_inserter(all));
    }
    return all;
}

std::string linesOf(const Merged& merged) {
    std::string lines;
    for (const io::ResultLine& result : merged.results)
        lines.append(result.json).push_back('\n');
    return lines;
}

/// A running batch may be appending to this same file, so lines added since it was read are merged
/// too.
void saveMerged(OutputFile& output, Merged& merged) {
    constexpr int maxRounds = 20;
    for (int round = 1; !output.trySave(linesOf(merged)); ++round) {
        output.lookAgain();
        if (round == maxRounds ||
            io::whyNotReplace(QString::fromStdString(output.path()), io::Content::Results))
            output.saveBeside(linesOf(merged));
        std::ranges::move(allResults({output.path()}), std::back_inserter(merged.results));
        merged = mergeResults(std::move(merged.results));
    }
}

std::string shownTitle(const Merged& merged, std::size_t at) {
    return merged.results[at].title + (merged.isStale[at] ? " [an earlier board]" : "");
}

/// Nothing unless all are results of searches.
std::optional<std::vector<io::ResultRow>> searchRows(const Merged& merged) {
    std::vector<io::ResultRow> rows;
    for (const io::ResultLine& line : merged.results) {
        std::optional<io::ResultRow> row = io::readResultRow(line.json);
        if (!row || line.key.run.empty())
            return std::nullopt;
        row->title = shownTitle(merged, rows.size());
        rows.push_back(std::move(*row));
    }
    return rows.empty() ? std::nullopt : std::optional(std::move(rows));
}

/// For results other than a search's: a column for each plain value of the first one.
io::Table tableOfAnyResults(const Merged& merged) {
    io::Table table{{"file", "level", "title"}};
    for (const io::ResultLine& result : merged.results) {
        io::ParsedJson json = io::parseJsonObject(result.json);
        json["title"] = shownTitle(merged, table.rows.size());
        json.erase("board_hash");
        json.erase("format");
        for (auto member = json.begin(); table.rows.empty() && member != json.end(); ++member)
            if (std::count(table.headings.begin(), table.headings.begin() + 3, member.key()) == 0 &&
                member->is_primitive())
                table.headings.push_back(member.key());
        std::vector<std::string>& row = table.rows.emplace_back();
        for (const std::string& key : table.headings)
            row.push_back(json[key].is_number() || json[key].is_boolean()
                              ? json[key].dump()
                              : io::textOf(json, key.c_str()));
    }
    return table;
}

Exit runMerge(const Arguments& arguments) {
    const TableForm form = readTableForm(arguments);
    std::optional<OutputFile> output;
    if (const auto path = arguments.text("output"))
        output.emplace(*path, io::Content::Results);
    Merged merged = mergeResults(allResults(arguments.operands()));
    if (output)
        saveMerged(*output, merged);
    if (arguments.has("json"))
        print(linesOf(merged));
    else if (const auto rows = searchRows(merged))
        print(formatResults(*rows, form));
    else
        print(formatTable(tableOfAnyResults(merged), form));
    for (const std::vector<std::string>& sentences :
         {merged.warnings, describeMissing(merged.results)})
        for (const std::string& sentence : sentences)
            warn(sentence);
    return Exit::Success;
}

} // namespace

Command mergeCommand() {
    return {"merge", "RESULTS...",
            "Join result files into one table of the best that is known, and name what is missing.",
            Options{{"output", "OUT",
                     "Also save the joined results as JSON lines, which the workbench opens."}} +
                tableOptions() + Options{jsonOption()},
            runMerge};
}

} // namespace sokosmith::cli
