#pragma once

#include "core/base/messages/message.h"
#include "core/import/sokoban/legend/legend.h"

#include <map>

namespace sokosmith::io {

/// What each mark of a notation stands for. A blank is the empty mark, and is always floor.
using MarkLegend = std::map<std::string, Role, std::less<>>;

struct ParsedLegend {
    MarkLegend legend;
    Message error;
};

/// Reads `wall=X,box=*`. A mark may be a word, a comma or an equals sign.
ParsedLegend parseLegend(std::string_view text);
/// As parseLegend() reads it.
std::string legendText(const MarkLegend& legend);

/// The mark without blanks round it, and without the selector that asks for an emoji's colours.
std::string plainMark(std::string_view mark);

/// `#@+$*.`, and `-` or `_` for floor.
const MarkLegend& usualLegend();

/// How strongly custom gives the mark this role: 2 where that settles it, 1 for a hint, else 0.
int customOf(std::string_view mark, Role role);

} // namespace sokosmith::io
