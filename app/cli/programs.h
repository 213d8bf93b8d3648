#pragma once

#include "app/cli/inputs.h"
#include "core/batch/external/external_solver.h"

/// What compare and mark share to run other programs.
namespace sokosmith::cli {

Option handOverOption(std::string_view usual);
std::string readHandOver(const Arguments& arguments, std::string_view usual);

/// It knows the inputs' original files.
std::shared_ptr<io::AnswerKey> answerKeyFor(const Inputs& inputs);

} // namespace sokosmith::cli
