#pragma once

#include "app/cli/command.h"
#include "core/batch/results.h"

namespace sokosmith::cli {

Option tableOption();
enum class TableForm { Text, Csv, Markdown };
TableForm readTableForm(const Arguments& arguments);
std::string formatTable(const io::Table& table, TableForm form);
/// CSV has a row for each result; the forms that people read have the runs side by side.
std::string formatResults(const std::vector<io::ResultRow>& rows, TableForm form);

} // namespace sokosmith::cli
