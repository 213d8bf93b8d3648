#pragma once

#include "app/cli/inputs.h"

namespace sokosmith::cli {

/// --answers and the options that go with it.
Options answerOptions();

/// Scores each line of the file that --answers names against the one file of `inputs`.
Exit verifyAnswers(const Inputs& inputs, const Arguments& arguments);

} // namespace sokosmith::cli
