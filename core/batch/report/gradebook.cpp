#include "core/batch/report/gradebook.h"

#include "core/batch/report/result_tables.h"

namespace sokosmith::io {
namespace {

Grade gradeOf(const Standings& standings, std::size_t run) {
    Grade grade{run};
    for (const Standings::Line& line : standings.lines()) {
        const SolveResult result = line.cells[run] ? line.cells[run]->result : SolveResult();
        ++(result.isDecided()                ? grade.right
           : result.status == Status::Wrong  ? grade.wrong
           : metLimit(result)                ? grade.atLimit
           : result.status == Status::Failed ? grade.failed
                                             : grade.unmarked);
        grade.shortest += result.status == Status::Unsolvable || result.excess == 0;
        grade.excess += result.excess.value_or(0);
    }
    return grade;
}

} // namespace

std::vector<Grade> gradesOf(const Standings& standings) {
    std::vector<Grade> grades(standings.runs().size());
    for (std::size_t run = 0; run < grades.size(); ++run)
        grades[run] = gradeOf(standings, run);
    const auto markOf = [](const Grade& grade) { return std::pair(-grade.right, grade.excess); };
    std::ranges::stable_sort(grades, {}, markOf);
    for (Grade& grade : grades)
        grade.rank =
            1 + static_cast<int>(std::ranges::lower_bound(grades, markOf(grade), {}, markOf) -
                                 grades.begin());
    return grades;
}

Table gradeTable(const Standings& standings) {
    Table table{{"rank", "submission", "right", "of", "shortest", "excess", "wrong", "at a limit",
                 "failed", "unmarked"}};
    for (const Grade& grade : gradesOf(standings)) {
        std::vector<std::string>& cells = table.rows.emplace_back();
        for (const std::int64_t count : std::initializer_list<std::int64_t>{
                 grade.rank, grade.right, std::ssize(standings.lines()), grade.shortest,
                 grade.excess, grade.wrong, grade.atLimit, grade.failed, grade.unmarked})
            cells.push_back(std::to_string(count));
        cells.insert(cells.begin() + 1, standings.runs()[grade.run]);
    }
    table.caption = standings.conditions().english();
    return table;
}

Table gradebook(const Standings& standings) {
    Table table = gradeTable(standings);
    for (const Standings::Line& line : standings.lines())
        table.headings.push_back("level " + line.fullName());
    table.headings.emplace_back("conditions");
    const std::string conditions = std::exchange(table.caption, {});
    for (std::size_t at = 0; const Grade& grade : gradesOf(standings)) {
        std::vector<std::string>& cells = table.rows[at++];
        for (const Standings::Line& line : standings.lines())
            cells.push_back(
                line.cells[grade.run] ? outcomeText(standings, line, *line.cells[grade.run]) : "");
        cells.push_back(conditions);
    }
    return table;
}

} // namespace sokosmith::io
