#pragma once

#include <string>
#include <vector>

namespace sokosmith::io {

/// Cells of UTF-8 text. Whatever they hold stays text in each form below.
struct Table {
    std::vector<std::string> headings;
    std::vector<std::vector<std::string>> rows;
    std::string caption; ///< In CSV it is a last row.
};

/// Parts that fit across A4, each with the first column. The last has the caption.
std::vector<Table> splitAcross(const Table& table);

/// Aligned columns for a terminal.
std::string toText(const Table& table);
/// RFC 4180. A cell that a spreadsheet would run as a formula gets an apostrophe in front.
std::string toCsv(const Table& table);
std::string toMarkdown(const Table& table);
/// A `table` environment that needs no package.
std::string toLatex(const Table& table);
/// A <table> element. A cell that holds a number has the class "number".
std::string toHtml(const Table& table);

} // namespace sokosmith::io
