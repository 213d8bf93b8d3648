#pragma once

#include "app/cli/inputs.h"
#include "core/batch/pack.h"

namespace sokosmith::cli {

/// --include
Option includeOption();
io::Disclosure disclosureOf(const Arguments& arguments);

/// As io::packOf(), and says how many drafts it leaves out. Refuses to leave out every level.
io::Pack packFor(const Collection& collection, const std::vector<int>& rows,
                 const Arguments& arguments);
/// Of this file's levels, those that --level selects.
std::vector<int> chosenRows(const Inputs& inputs, const InputFile& file);

/// `analyze --check`
Exit checkPacks(const Inputs& inputs, const Arguments& arguments);

} // namespace sokosmith::cli
