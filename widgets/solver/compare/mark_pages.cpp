#include "widgets/solver/compare/mark_pages.h"

#include "core/batch/report/gradebook.h"
#include "core/batch/report/html_report.h"
#include "core/batch/report/result_tables.h"
#include "core/batch/save.h"
#include "core/formats/strings/printable.h"
#include "core/game/replay.h"
#include "widgets/board/web_frames.h"

#include <QDir>
#include <QRegularExpression>

namespace sokosmith::ui {
namespace {

/// Of a longer attempt the page replays the end, where the fault is.
constexpr std::size_t maxMovesOnMarkPage = 1000;

std::string causeOf(const SolveResult& result) {
    return result.message.empty() && result.status == Status::Timeout
               ? "The program was still running at the time limit."
               : result.message.english();
}

std::string attemptHtml(const Board& level, const SolveResult& result) {
    WebFrames frames(level);
    io::Json steps = io::Json::array();
    const std::string& moves = result.attempt;
    const std::size_t first = moves.size() - std::min(moves.size(), maxMovesOnMarkPage);
    Board position = replay(level, moves.substr(0, first)).board;
    for (std::size_t move = first; move <= moves.size(); ++move) {
        steps.push_back({{"frame", frames.add(position)},
                         {"status", "Move " + std::to_string(move) + " of " +
                                        std::to_string(moves.size()) + '.'}});
        if (const auto direction = move < moves.size() ? directionOf(moves[move]) : std::nullopt)
            playStep(position, *direction);
    }
    return "<p>" + io::markupText(causeOf(result)) + "</p>\n<div id=\"board\"></div>\n" +
           WebFrames::controls(static_cast<int>(steps.size()) - 1) +
           frames.markup({{"replay", steps}});
}

std::string markPage(const io::Standings& standings, const io::Grade& grade,
                     const BoardOfRow& boardOf) {
    io::Table table{{"level", "mark", "answer", "seconds", "what went wrong"},
                    {},
                    standings.conditions().english()};
    const io::Standings::Line* smallest = nullptr;
    const auto sizeOf = [&](const io::Standings::Line& line) {
        const Board& board = *boardOf(*line.first);
        return std::pair(pieceCells(board).size(), rowsOf(board) * columnsOf(board));
    };
    for (const io::Standings::Line& line : standings.lines()) {
        if (!line.cells[grade.run])
            continue;
        const io::ResultRow& row = *line.cells[grade.run];
        const Status status = row.result.status;
        const bool fails =
            status == Status::Wrong || status == Status::Failed || io::metLimit(row.result);
        table.rows.push_back({line.fullName(),
                              row.result.isDecided() ? "right"
                              : fails                ? "not right"
                                                     : "unmarked",
                              io::outcomeText(standings, line, row),
                              io::decimal(row.result.seconds, 2), causeOf(row.result)});
        if (fails && boardOf(row) && (!smallest || sizeOf(line) < sizeOf(*smallest)))
            smallest = &line;
    }
    std::string body =
        "<p>Right: " + std::to_string(grade.right) + " of " +
        std::to_string(standings.lines().size()) +
        ". As short as can be: " + std::to_string(grade.shortest) +
        ". Length beyond the proved shortest, in all: " + std::to_string(grade.excess) + ".</p>\n";
    if (smallest)
        body += "<h2>The smallest level that fails: " + io::markupText(smallest->fullName()) +
                "</h2>\n" +
                attemptHtml(*boardOf(*smallest->first), smallest->cells[grade.run]->result);
    return io::htmlPage(standings.runs()[grade.run],
                        body + "<h2>Level by level</h2>\n" + io::toHtml(table),
                        smallest ? WebFrames::script("replay") : "");
}

} // namespace

std::optional<Message> saveMarks(const QString& folder, const io::Standings& standings,
                                 const BoardOfRow& boardOf) {
    static const QRegularExpression separators(R"([/\\])");
    const auto save = [&](const QString& name, const std::string& bytes) {
        return io::saveBytes(folder + '/' + name, bytes, {io::Content::Other});
    };
    QDir().mkpath(folder);
    std::optional<Message> fault = save("gradebook.csv", io::toCsv(io::gradebook(standings)));
    for (const io::Grade& grade : io::gradesOf(standings))
        if (!fault)
            fault =
                save(QString::fromStdString(standings.runs()[grade.run]).replace(separators, "_") +
                         ".html",
                     markPage(standings, grade, boardOf));
    return fault;
}

} // namespace sokosmith::ui
