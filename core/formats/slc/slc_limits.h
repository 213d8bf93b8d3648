#pragma once

#include "core/formats/common/limit_check.h"

namespace sokosmith::io {

/// Why the document is refused, or nothing. It skims the tags at many times the speed of Qt's
/// reader, to which it leaves all faults of syntax. It also keeps from that reader what would harm
/// it: entities to expand, a tag of many attributes, which takes quadratic time, and long names.
Message slcPastLimit(std::string_view text, LimitCheck& limits);

} // namespace sokosmith::io
