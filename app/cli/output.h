#pragma once

#include "app/cli/inputs.h"
#include "core/io/formats.h"

#include <QStringList>

namespace sokosmith::cli {

/// Which levels of the inputs a command saves.
enum class Saved { AllLevels, ChosenLevels, NoLevels };

/// Refuses an OUT whose extension names no format or whose folder is missing or read-only, so that
/// this is not found out after the work.
void checkOutputPath(const std::string& path);

/// The same for a report or a picture, which may not be an input either. Returns which of the
/// extensions it has.
std::size_t checkSideFile(const std::string& path, const QStringList& extensions,
                          const Inputs& inputs);
void saveSideFile(const std::string& path, std::string_view bytes);

/// Refuses an OUT that is one of the inputs and would lose some of its levels.
void checkReplacing(const std::string& path, const Inputs& inputs, Saved saved);

/// Saves in the format that the extension names, unless one is given, and warns of what that
/// loses. "-" is standard output. Refuses to lose anything by replacing one of the `inputs`.
void saveCollection(const Collection& collection, const std::string& path,
                    const Inputs* inputs = nullptr, const io::Format* format = nullptr,
                    const io::WriteOptions& options = {});

/// The levels under the notes of all files.
Collection joinedCollection(const Inputs& inputs, Saved saved);

} // namespace sokosmith::cli
