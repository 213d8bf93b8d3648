#pragma once

#include "core/io/format.h"

#include <span>

namespace sokosmith::io {

/// Every format. Dialogs, the command line and its help all ask this list.
std::span<const Format* const> formats();

/// Our own, which alone holds everything.
const Format& bondFormat();

/// Null where there is none of that name.
const Format* formatNamed(std::string_view name);

/// The first that holds all the boards.
const Format& usualFormat(const Collection& collection);

/// The format that a path's extension names, or null. Of several with that extension it is the
/// first that holds the boards, else our own.
const Format* formatForPath(const QString& path, const Collection& collection);

/// Those under which collections are kept: each once, without its dot.
std::vector<std::string_view> allExtensions();
/// Whether several formats have it.
bool isSharedExtension(std::string_view extension);

} // namespace sokosmith::io
