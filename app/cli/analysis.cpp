#include "app/cli/analysis.h"

#include "core/batch/json.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/printable.h"
#include "core/search/names.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

io::Json editJson(const Edit& edit) {
    io::Json json{{"edit", name(edit.kind)}, {"cell", edit.cell}};
    if (!edit.element.empty())
        json["element"] = edit.element;
    if (edit.moves())
        json["to"] = edit.to;
    return json;
}

io::Json fixJson(const design::Fix& fix) {
    io::Json json = editJson(fix.edit);
    json.update({{"solution", fix.solution}, {"length", fix.length}, {"shortest", fix.shortest}});
    return json;
}

io::Json idleJson(const design::Idle& idle) {
    return {{"status", name(idle.status)},
            {"shortest", idle.shortest},
            {"edits", io::jsonArray(idle.edits, editJson)},
            {"unknown", idle.unknown}};
}

io::Json whatIfJson(const design::WhatIf& cell) {
    const design::Trial& trial = cell.trial;
    const bool solvable = trial.effect >= design::Effect::Same;
    const bool compared = solvable && trial.effect != design::Effect::Solvable;
    io::Json json = editJson(cell.edit);
    json.update({{"effect", name(trial.effect)},
                 {"length", io::nullUnless(solvable, trial.length)},
                 {"change", io::nullUnless(compared, trial.change)},
                 {"shortest", io::nullUnless(solvable, trial.shortest)},
                 {"contested", trial.contested}});
    return json;
}

io::Json mustJson(const JudgedMust& must) {
    const design::MustVerdict& verdict = must.verdict;
    return {{"must", must.text},
            {"holds", verdict.holds},
            {"cook", verdict.cook},
            {"contested", verdict.contested},
            {"message", verdict.misfit}};
}

io::Json reportJson(const design::Report& report, Game game) {
    const bool solved = report.status == Status::Solved;
    const bool rated = report.difficulty.has_value();
    const design::Estimate difficulty = report.difficulty.value_or(design::Estimate());
    return {{"game", name(game)},
            {"status", name(report.status)},
            {"solution", report.solution},
            {"fewest_pushes", io::nullUnless(traitsOf(game).hasPushes, report.shortest)},
            {"fewest_moves", report.fewestMoves},
            {"changes", io::nullUnless(solved, report.changes)},
            {"first_steps", io::nullUnless(solved, report.openings.total)},
            {"fatal_first_steps", io::nullUnless(solved, report.openings.fatal)},
            {"unknown_first_steps", io::nullUnless(solved, report.openings.unknown)},
            {"shortest_solutions", report.shortestSolutions},
            {"stored_length", report.intendedLength},
            {"stored_is_only_shortest", report.intendedIsOnlyShortest()},
            {"expanded", report.expanded},
            {"difficulty_estimate", io::nullUnless(rated, io::rounded(difficulty.score, 1))},
            {"difficulty_fitted", io::nullUnless(rated, difficulty.fitted)},
            {"difficulty_reasons", difficulty.reasons},
            {"message", report.message}};
}

template <class Number>
std::string orUnknown(const std::optional<Number>& value) {
    return value ? std::to_string(*value) : "unknown";
}

std::string unknownNote(int unknown) {
    return unknown > 0 ? " (" + std::to_string(unknown) + " more unknown)" : "";
}

std::string reportText(const design::Report& report, Game game) {
    const bool boxes = traitsOf(game).hasPushes;
    std::string text;
    const auto line = [&](std::string label, const std::string& value) {
        label.resize(24, ' ');
        text += "  " + label + value + "\n";
    };
    if (boxes)
        line("fewest pushes", orUnknown(report.shortest));
    line("fewest moves", orUnknown(report.fewestMoves));
    line(boxes ? "box changes" : "bond changes", std::to_string(report.changes));
    line(boxes ? "fatal first pushes" : "fatal first moves",
         std::to_string(report.openings.fatal) + " of " + std::to_string(report.openings.total) +
             unknownNote(report.openings.unknown));
    line("shortest solutions",
         (report.shortestSolutions == design::maxCountedSolutions ? "at least " : "") +
             orUnknown(report.shortestSolutions));
    if (report.intendedLength > report.length)
        line("stored solution", std::to_string(*report.intendedLength - report.length) +
                                    " longer: there is a shortcut");
    else if (const std::optional<bool> only = report.intendedIsOnlyShortest())
        line("stored solution", *only ? "the only shortest" : "one of several shortest");
    line("positions searched", std::to_string(report.expanded));
    if (const auto& estimate = report.difficulty) {
        line("difficulty (estimate)",
             io::decimal(estimate->score, 1) +
                 (estimate->fitted ? "" : " (unfitted: there is no data on players of this game)"));
        for (const Message& reason : estimate->reasons)
            text += "    " + reason.english() + "\n";
    }
    line("solution", report.solution);
    return text;
}

std::string fixText(const design::Fix& fix, Game game) {
    return describe(fix.edit).english() + " (fewest " +
           std::string(name(traitsOf(game).lengthMetric())) +
           " then: " + (fix.shortest ? "" : "at most ") + std::to_string(fix.length) + ")";
}

std::string fixesText(const std::string& heading, const std::vector<design::Fix>& fixes,
                      int unknown, Game game) {
    std::string text =
        "  " + heading + ": " + std::to_string(fixes.size()) + unknownNote(unknown) + "\n";
    for (const design::Fix& fix : fixes)
        text += "    " + fixText(fix, game) + "\n";
    return text;
}

std::string idleText(const std::string& heading, const design::Idle& idle) {
    if (idle.status != Status::Solved)
        return "  " + heading + ": no solution is known to compare with\n";
    std::string text = "  " + heading + (idle.shortest ? "" : " (by the best known solution)") +
                       ": " + std::to_string(idle.edits.size()) + unknownNote(idle.unknown) + "\n";
    for (const Edit& edit : idle.edits)
        text += "    " + describe(edit).english() + "\n";
    return text;
}

std::string mustsText(const std::vector<JudgedMust>& musts, int unknown) {
    std::string text = "  musts: " + std::to_string(musts.size()) + unknownNote(unknown) + "\n";
    for (const auto& [must, verdict] : musts)
        text += "    " + must + ": " +
                (!verdict.misfit.empty() ? verdict.misfit.english()
                 : verdict.cook
                     ? "cooked by " + (verdict.cook->empty() ? "no move at all" : *verdict.cook)
                 : verdict.holds ? "holds"
                                 : "unknown") +
                (verdict.contested ? " (by the guessed order of bonding)\n" : "\n");
    return text;
}

std::string trialMark(const design::Trial& trial) {
    if (trial.effect == design::Effect::Solvable)
        return (trial.shortest ? "" : "~") + std::to_string(trial.length);
    if (trial.change != 0)
        return (trial.change > 0 ? "+" : "") + std::to_string(trial.change);
    if (trial.effect == design::Effect::Invalid)
        return "";
    if (trial.contested)
        return "x?";
    return trial.effect == design::Effect::Same         ? "="
           : trial.effect == design::Effect::Unsolvable ? "x"
                                                        : "?";
}

std::string whatIfText(const std::vector<design::WhatIf>& cells, const Board& board) {
    constexpr std::size_t width = 6;
    const Grid<bool> area = playArea(board);
    const Grid<bool> walls = wallsOf(board);
    Grid<std::string> marks(area.rows(), area.columns());
    for (const Cell cell : area.cells())
        marks[cell] = walls[cell] ? "#" : area[cell] ? "o" : "";
    for (const design::WhatIf& cell : cells)
        marks[cell.edit.cell] = (walls[cell.edit.cell] ? "#" : "") + trialMark(cell.trial);
    std::string text = "  what if a wall (#) is added or removed: x unsolvable, = the same,\n"
                       "  +N longer, -N shorter, N solvable in N, ~N in at most N, ? unknown;\n  o "
                       "is a piece or goal";
    if (std::ranges::any_of(cells, &design::Trial::contested, &design::WhatIf::trial))
        text += ";\n  x? unsolvable by the guessed order of bonding";
    for (const Cell cell : area.cells()) {
        text += cell.column == 0 ? "\n" : "";
        text.append(width - std::min(width - 1, marks[cell].size()), ' ').append(marks[cell]);
    }
    return text + "\n";
}

} // namespace

void addToJson(const Analysis& analysis, io::Provenance provenance, io::Json& json) {
    json.update(reportJson(analysis.report, analysis.game));
    if (const auto& why = analysis.explanation)
        json["explanation"] = {
            {"pieces", why->pieces},
            {"minimal", why->minimal},
            {"sentence", why->sentence},
            {"cause", name(why->cause)},
            {"deadlock", why->deadlock ? io::Json(name(*why->deadlock)) : io::Json()},
            {"goals", why->goals}};
    if (const auto& fixes = analysis.fixes)
        json.update(
            {{"fixes", io::jsonArray(fixes->found, fixJson)}, {"unknown_fixes", fixes->unknown}});
    if (const auto& harder = analysis.harder)
        json.update({{"harder", io::jsonArray(harder->found, fixJson)},
                     {"unknown_harder",
                      io::nullUnless(harder->status == Status::Solved, harder->unknown)}});
    if (analysis.whatIf)
        json["what_if"] = io::jsonArray(*analysis.whatIf, whatIfJson);
    if (analysis.idle)
        json["idle"] = idleJson(*analysis.idle);
    if (const auto& tightened = analysis.tightened) {
        json["tightened"] = idleJson(tightened->applied);
        json["tightened"].update(
            {{"board", io::boardToText(tightened->board)}, {"solution", tightened->solution}});
    }
    if (analysis.musts)
        json["musts"] = io::jsonArray(*analysis.musts, mustJson);
    if (analysis.unknownMusts)
        json["unknown_musts"] = *analysis.unknownMusts;
    if (!analysis.report.guess.empty())
        provenance.guesses.push_back(analysis.report.guess.english());
    provenance.addTo(json);
}

bool leavesUnknowns(const io::ParsedJson& result) {
    using io::memberOf;
    const std::string status = io::textOf(result, "status");
    if (status != "solved" && status != "unsolvable")
        return status != "invalid";
    for (const char* key :
         {"fewest_moves", "shortest_solutions", "difficulty_estimate", "unknown_harder"})
        if (status == "solved" && result.contains(key) && result[key].is_null())
            return true;
    for (const io::ParsedJson& cell : memberOf(result, "what_if"))
        if (memberOf(cell, "effect") == "unknown" || memberOf(cell, "shortest") == false)
            return true;
    for (const io::ParsedJson& must : memberOf(result, "musts"))
        if (status == "solved" && memberOf(must, "holds").is_null() &&
            io::textOf(must, "message").empty())
            return true;
    for (const char* key : {"idle", "tightened"})
        if (const io::ParsedJson& part = memberOf(result, key);
            part.is_object() &&
            (io::numberOf<int>(part, "unknown") > 0 || memberOf(part, "status") != status))
            return true;
    for (const char* key :
         {"unknown_first_steps", "unknown_fixes", "unknown_harder", "unknown_musts"})
        if (io::numberOf<int>(result, key) > 0)
            return true;
    return memberOf(memberOf(result, "explanation"), "cause") == "unknown";
}

std::string toText(const Analysis& analysis, const Board& board) {
    const design::Report& report = analysis.report;
    std::string text(name(report.status));
    text += report.message.empty() ? "\n" : ": " + io::printable(report.message.english()) + "\n";
    if (report.status == Status::Solved)
        text += reportText(report, analysis.game);
    if (const auto& why = analysis.explanation)
        text += "  " + why->sentence.english() +
                (why->minimal || why->cause != design::Cause::Pieces
                     ? "\n"
                     : " Whether fewer would do is unknown.\n");
    if (analysis.explanation && analysis.explanation->deadlock)
        text += "  " + describe(*analysis.explanation->deadlock).english() + "\n";
    if (analysis.musts)
        text += mustsText(*analysis.musts, analysis.unknownMusts.value_or(0));
    if (!report.guess.empty())
        text += "  " + report.guess.english() + "\n";
    if (const auto& fixes = analysis.fixes)
        text += fixesText("single edits that make it solvable", fixes->found, fixes->unknown,
                          analysis.game);
    if (const auto& harder = analysis.harder)
        text += harder->status == Status::Solved
                    ? fixesText(harder->shortest ? "single edits that make it longer"
                                                 : "single edits that may make it longer",
                                harder->found, harder->unknown, analysis.game)
                    : "  single edits that make it longer: no solution is known to compare with\n";
    if (analysis.whatIf)
        text += whatIfText(*analysis.whatIf, board);
    if (analysis.idle)
        text += idleText("edits that keep the shortest length", *analysis.idle);
    if (const auto& tightened = analysis.tightened;
        tightened && tightened->applied.status == Status::Solved && !tightened->applied.shortest)
        text += "  not tightened: the shortest solution is not proved\n";
    else if (tightened)
        text += idleText("edits made to tighten it", tightened->applied) +
                io::boardToText(tightened->board);
    return io::printableLines(text); // An element's symbol comes from the file.
}

} // namespace sokosmith::cli
