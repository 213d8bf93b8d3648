#pragma once

#include "core/batch/provenance.h"
#include "core/design/analysis/harder.h"
#include "core/design/analysis/report.h"
#include "core/design/analysis/what_if.h"
#include "core/design/explain.h"
#include "core/design/idle.h"
#include "core/design/musts/discovery.h"

namespace sokosmith::cli {

struct JudgedMust {
    std::string text;
    design::MustVerdict verdict;
};

/// All that `analyze` found out about one level. A part that was not asked for is empty.
struct Analysis {
    Game game = defaultGame;
    design::Report report;
    std::optional<design::Explanation> explanation;
    std::optional<design::Fixes> fixes;
    std::optional<std::vector<design::WhatIf>> whatIf;
    std::optional<design::Harder> harder;
    std::optional<design::Idle> idle;
    std::optional<design::Tightened> tightened;
    std::optional<std::vector<JudgedMust>> musts;
    std::optional<int> unknownMusts; ///< Of a search for them.
};

void addToJson(const Analysis& analysis, io::Provenance provenance, io::Json& json);

/// Whether more time or memory could add to this line of addToJson().
bool leavesUnknowns(const io::ParsedJson& result);

/// What follows the level's label: its status, then an indented line for each finding.
std::string toText(const Analysis& analysis, const Board& board);

} // namespace sokosmith::cli
