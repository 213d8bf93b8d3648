#include "app/cli/tables.h"

namespace sokosmith::cli {

Options tableOptions() {
    return {{"table",
             "FORM",
             "The table's form: text, csv, markdown or latex. Default: text.",
             {"text", "csv", "markdown", "latex"}},
            {"measure", "WHAT",
             "A table of only the nodes, length, time or memory. LaTeX has nodes by default.",
             namesOf(io::allMeasures)}};
}

TableForm readTableForm(const Arguments& arguments) {
    arguments.refuseTogether("table", "json");
    arguments.refuseTogether("measure", "json");
    const std::size_t markup =
        arguments.choice("table", tableOptions().front().choices).value_or(0);
    return {static_cast<TableForm::Markup>(markup), arguments.named("measure", io::allMeasures)};
}

std::string formatTable(const io::Table& table, const TableForm& form) {
    constexpr std::array writers{io::toText, io::toCsv, io::toMarkdown, io::toLatex};
    return writers[static_cast<std::size_t>(form.markup)](table);
}

std::string formatResults(const std::vector<io::ResultRow>& rows, const TableForm& form) {
    const bool hasOneMeasure = form.measure || form.markup == TableForm::Markup::Latex;
    if (!hasOneMeasure && form.markup == TableForm::Markup::Csv)
        return formatTable(io::resultTable(rows), form);
    const io::Standings standings(rows);
    io::Table last = hasOneMeasure
                         ? io::measureTable(standings, form.measure.value_or(io::Measure::Nodes))
                         : io::totalsTable(standings);
    last.caption += ' ' + standings.conditions().english();
    return (hasOneMeasure ? "" : formatTable(io::comparisonTable(standings), form) + '\n') +
           formatTable(last, form);
}

} // namespace sokosmith::cli
