#include "core/formats/text/syntaxes.h"

#include "core/formats/sokoban/rows.h"
#include "core/formats/text/grid_formats.h"

#include <algorithm>

namespace sokosmith::io {

std::span<const Syntax* const> syntaxes() {
    static const std::array all{
        &sokSyntax(), &plainSyntax(), &spacedSyntax(), &countedSyntax(), &bondSyntax(),
    };
    return all;
}

const Syntax& fullestSyntax(Game game) {
    const std::span<const Syntax* const> all = syntaxes();
    return **std::find_if(all.rbegin(), all.rend(),
                          [game](const Syntax* syntax) { return syntax->traits.game == game; });
}

const Syntax* syntaxNamed(std::string_view name) {
    for (const Syntax* syntax : syntaxes())
        if (syntax->traits.name == name)
            return syntax;
    return nullptr;
}

} // namespace sokosmith::io
