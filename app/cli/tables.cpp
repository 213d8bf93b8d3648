#include "app/cli/tables.h"

namespace sokosmith::cli {

Option tableOption() {
    return {"table",
            "FORM",
            "The table's form: text, csv or markdown. Default: text.",
            {"text", "csv", "markdown"}};
}

TableForm readTableForm(const Arguments& arguments) {
    arguments.refuseTogether("table", "json");
    return static_cast<TableForm>(arguments.choice("table", tableOption().choices).value_or(0));
}

std::string formatTable(const io::Table& table, TableForm form) {
    return form == TableForm::Csv        ? io::toCsv(table)
           : form == TableForm::Markdown ? io::toMarkdown(table)
                                         : io::toText(table);
}

std::string formatResults(const std::vector<io::ResultRow>& rows, TableForm form) {
    return formatTable(form == TableForm::Csv ? io::resultTable(rows) : io::comparisonTable(rows),
                       form);
}

} // namespace sokosmith::cli
