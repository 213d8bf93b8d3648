#include "core/batch/report/result_tables.h"
#include "core/batch/result_lines.h"
#include "core/formats/strings/printable.h"
#include "tests/fuzz/check.h"

/// Result files as `merge`, `--resume` and the workbench read them, and the tables made of them.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sokosmith;
    const std::string_view bytes = fuzz::textOf(data, size);
    for (const io::ResultLine& result : io::readResultLines(bytes).results) {
        fuzz::check(io::printable(result.json) == result.json, "a line has no control code");
        const auto again = io::readResultLine(result.json);
        fuzz::check(again && again->key == result.key && again->title == result.title,
                    "a line that is kept reads back the same");
    }
    const std::vector<io::ResultRow> rows = io::readResults(bytes).rows;
    fuzz::check(io::readResults(io::toJsonLines(rows)).rows.size() == rows.size(),
                "no result is lost by a save");
    const io::Table table =
        size % 2 == 0 ? io::resultTable(rows) : io::comparisonTable(io::Standings(rows));
    const std::string text = size % 3 == 0 ? io::toText(table) : io::toMarkdown(table);
    fuzz::check(io::printableLines(text) == text, "a table has no control code");
    const std::string csv = io::toCsv(table);
    fuzz::check(csv.find("\n=") == std::string::npos, "no row starts with a formula");
    return 0;
}
