#include "core/batch/table.h"

#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/formats/strings/unicode.h"

#include <absl/strings/str_replace.h>

#include <algorithm>

namespace sokosmith::io {
namespace {

bool isNumber(std::string_view cell) {
    if (cell.starts_with('-'))
        cell.remove_prefix(1);
    return !cell.empty() && cell.find_first_not_of("0123456789.") == std::string_view::npos &&
           cell.front() != '.' && std::count(cell.begin(), cell.end(), '.') <= 1;
}

std::string csvCell(const std::string& cell) {
    std::string text = printable(cell);
    const std::size_t first = text.find_first_not_of(' ');
    if (first != std::string::npos && !isNumber(text) && has("=+-@", text[first]))
        text.insert(0, "'");
    // Some spreadsheets split at semicolons, which could start a formula in mid-cell.
    if (text.find_first_of(",;\"") == std::string::npos && first == 0)
        return text;
    return text.empty() ? text : '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

std::string markdownCell(const std::string& cell) {
    std::string text;
    for (const char mark : printable(cell))
        text.append(has("\\`*_[]|~$", mark), '\\').push_back(mark);
    return absl::StrReplaceAll(text, {{"<", "&lt;"}, {">", "&gt;"}, {"&", "&amp;"}});
}

std::string latexCell(const std::string& cell) {
    return absl::StrReplaceAll(printable(cell), {{"\\", "\\textbackslash{}"},
                                                 {"{", "\\{"},
                                                 {"}", "\\}"},
                                                 {"#", "\\#"},
                                                 {"$", "\\$"},
                                                 {"%", "\\%"},
                                                 {"&", "\\&"},
                                                 {"_", "\\_"},
                                                 {"~", "\\textasciitilde{}"},
                                                 {"^", "\\textasciicircum{}"},
                                                 {"<", "\\textless{}"},
                                                 {">", "\\textgreater{}"},
                                                 {"|", "\\textbar{}"}});
}

std::string joinCells(const std::vector<std::string>& cells, std::string_view separator,
                      std::string (*escape)(const std::string&)) {
    std::string line;
    for (const std::string& cell : cells)
        line.append(&cell == cells.data() ? "" : separator).append(escape(cell));
    return line;
}

std::string latexTabular(const Table& table) {
    // Each heading wraps within an equal share of the line; the first column has two.
    const std::string box = R"(\parbox[b]{\dimexpr\linewidth/)" +
                            std::to_string(table.headings.size() + 1) + R"(-2\tabcolsep\relax}{)";
    std::string columns;
    std::string headings;
    for (const std::string& heading : table.headings) {
        headings.append(columns.empty() ? "" : " &\n").append(box);
        headings.append(columns.empty() ? "\\raggedright " : "\\raggedleft ");
        headings.append(absl::StrReplaceAll(
            latexCell(heading), {{":", ":\\allowbreak{}"}, {"=", "=\\allowbreak{}"}})) +=
            "\\strut}";
        columns += columns.empty() ? 'l' : 'r';
    }
    std::string text =
        "\\begin{tabular}{" + columns + "}\n\\hline\n" + headings + " \\\\\n\\hline\n";
    // The braces keep a cell's `[` or `*` from the line break before it.
    for (const auto& row : table.rows)
        text += "{}" + joinCells(row, " & ", latexCell) + " \\\\\n";
    return text + "\\hline\n\\end{tabular}";
}

} // namespace

std::vector<Table> splitAcross(const Table& table) {
    constexpr std::size_t maxAcross = 5;
    const std::size_t across = table.headings.size() - 1;
    std::vector<Table> parts(std::max<std::size_t>(1, (across + maxAcross - 1) / maxAcross));
    for (std::size_t part = 0; part < parts.size(); ++part) {
        const auto partOf = [&](const std::vector<std::string>& cells) {
            std::vector<std::string> kept{cells.front()};
            kept.insert(kept.end(), cells.begin() + 1 + part * across / parts.size(),
                        cells.begin() + 1 + (part + 1) * across / parts.size());
            return kept;
        };
        parts[part].headings = partOf(table.headings);
        std::ranges::transform(table.rows, std::back_inserter(parts[part].rows), partOf);
    }
    parts.back().caption = table.caption;
    return parts;
}

std::string toText(const Table& table) {
    // One long cell must not pad every other row.
    constexpr std::size_t maxColumnWidth = 48;
    std::vector<std::size_t> widths(table.headings.size());
    std::vector<bool> numeric(widths.size());
    for (std::size_t column = 0; column < widths.size(); ++column) {
        widths[column] = displayWidth(printable(table.headings[column]));
        int numbers = 0; // Less the words, such as "timeout".
        for (const auto& row : table.rows) {
            const std::size_t width =
                std::min(displayWidth(printable(row[column])), maxColumnWidth);
            widths[column] = std::max(widths[column], width);
            numbers += isNumber(row[column]) ? 1 : row[column].empty() ? 0 : -1;
        }
        numeric[column] = numbers > 0;
    }
    std::string text;
    const auto addRow = [&](const std::vector<std::string>& row) {
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const std::string cell = printable(row[column]);
            const std::size_t padding =
                widths[column] - std::min(widths[column], displayWidth(cell));
            text.append(numeric[column] ? padding : 0, ' ').append(cell);
            text.append(numeric[column] ? 2 : padding + 2, ' ');
        }
        text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
    };
    addRow(table.headings);
    std::for_each(table.rows.begin(), table.rows.end(), addRow);
    return table.caption.empty() ? text : text + '\n' + printable(table.caption) + '\n';
}

std::string toCsv(const Table& table) {
    std::string text = joinCells(table.headings, ",", csvCell) + "\r\n";
    for (const auto& row : table.rows)
        text += joinCells(row, ",", csvCell) + "\r\n";
    if (!table.caption.empty())
        text += csvCell(table.caption) + std::string(table.headings.size() - 1, ',') + "\r\n";
    return text;
}

std::string toHtml(const Table& table) {
    std::string text =
        "<table>\n<thead><tr><th>" +
        joinCells(table.headings, "</th><th>",
                  [](const std::string& cell) {
                      return absl::StrReplaceAll(markupText(cell), {{":", ":<wbr>"}});
                  }) +
        "</th></tr></thead>\n";
    for (const auto& row : table.rows) {
        text += "<tr>";
        for (const std::string& cell : row)
            text +=
                (isNumber(cell) ? R"(<td class="number">)" : "<td>") + markupText(cell) + "</td>";
        text += "</tr>\n";
    }
    text += "</table>\n";
    return table.caption.empty() ? text : text + "<p>" + markupText(table.caption) + "</p>\n";
}

std::string toMarkdown(const Table& table) {
    std::string text = "| " + joinCells(table.headings, " | ", markdownCell) + " |\n|";
    for (std::size_t column = 0; column < table.headings.size(); ++column)
        text += " --- |";
    text += '\n';
    for (const auto& row : table.rows)
        text += "| " + joinCells(row, " | ", markdownCell) + " |\n";
    return table.caption.empty() ? text : text + '\n' + markdownCell(table.caption) + '\n';
}

std::string toLatex(const Table& table) {
    std::string text = "\\begin{table}\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n";
    for (const Table& part : splitAcross(table))
        text += latexTabular(part) + "\\par\\medskip\n";
    return text + "\\caption{" + latexCell(table.caption) + "}\n\\end{table}\n";
}

} // namespace sokosmith::io
