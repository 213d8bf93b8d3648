#pragma once

#include "core/formats/common/syntax.h"

namespace sokosmith::io {

/// For each game the simplest first, and last the one that holds most.
std::span<const Syntax* const> syntaxes();
const Syntax& fullestSyntax(Game game);
/// Null where there is none of that name.
const Syntax* syntaxNamed(std::string_view name);

} // namespace sokosmith::io
