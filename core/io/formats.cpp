#include "core/io/formats.h"

#include "core/io/slc/slc_format.h"
#include "core/io/sokoban/pddl/pddl_format.h"
#include "core/io/sokoban/puzzlescript/script_format.h"
#include "core/io/sokoban/sok_format.h"
#include "core/io/sokobond/grid_formats.h"

#include <QFileInfo>

#include <algorithm>

namespace sokosmith::io {
namespace {

std::vector<const Format*> formatsWith(std::string_view extension) {
    std::vector<const Format*> found;
    for (const Format* format : formats())
        if (std::ranges::count(format->traits.extensions, extension) > 0)
            found.push_back(format);
    return found;
}

const Format& firstThatHolds(std::span<const Format* const> candidates,
                             const Collection& collection) {
    const auto found = std::ranges::find_if(
        candidates, [&](const Format* format) { return format->holdsBoards(collection); });
    return found == candidates.end() ? bondFormat() : **found;
}

} // namespace

std::span<const Format* const> formats() {
    static const std::array all{
        &sokFormat(),    &slcFormat(),     &bondFormat(),         &plainFormat(),
        &spacedFormat(), &countedFormat(), &puzzleScriptFormat(), &pddlFormat(),
    };
    return all;
}

bool Format::holdsBoards(const Collection& collection) const {
    return std::ranges::all_of(collection.levels,
                               [this](const Level& level) { return holds(level.board); });
}

const Format* formatNamed(std::string_view name) {
    for (const Format* format : formats())
        if (format->traits.name == name)
            return format;
    return nullptr;
}

const Format& usualFormat(const Collection& collection) {
    return firstThatHolds(formats(), collection);
}

const Format* formatForPath(const QString& path, const Collection& collection) {
    const std::vector<const Format*> named =
        formatsWith(QFileInfo(path).suffix().toLower().toStdString());
    if (named.size() > 1)
        return &firstThatHolds(named, collection);
    return named.empty() ? nullptr : named.front();
}

std::vector<std::string_view> allExtensions() {
    std::vector<std::string_view> all;
    for (const Format* format : formats())
        for (const std::string_view extension : format->traits.extensions)
            if (!format->traits.exportOnly && std::ranges::count(all, extension) == 0)
                all.push_back(extension);
    return all;
}

bool isSharedExtension(std::string_view extension) {
    return formatsWith(extension).size() > 1;
}

} // namespace sokosmith::io
