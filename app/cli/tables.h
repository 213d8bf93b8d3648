#pragma once

#include "app/cli/command.h"
#include "core/batch/report/result_tables.h"

namespace sokosmith::cli {

/// --table and --measure.
Options tableOptions();

struct TableForm {
    enum class Markup : std::uint8_t { Text, Csv, Markdown, Latex };

    Markup markup = Markup::Text;
    std::optional<io::Measure> measure;
};

TableForm readTableForm(const Arguments& arguments);
std::string formatTable(const io::Table& table, const TableForm& form);
/// Without a measure, CSV has a row for each result, and the forms that people read have the runs
/// side by side and then their totals.
std::string formatResults(const std::vector<io::ResultRow>& rows, const TableForm& form);

} // namespace sokosmith::cli
