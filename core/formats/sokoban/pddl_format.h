#pragma once

#include "core/formats/common/format.h"

namespace sokosmith::io {

/// One level as a planning problem, with its domain as the companion file. The predicates have the
/// planning competitions' names, so that their domain serves too.
const Format& pddlFormat();

} // namespace sokosmith::io
