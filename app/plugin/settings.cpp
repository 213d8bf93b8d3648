#include "app/plugin/settings.h"

#include <charconv>
#include <cstdlib>

namespace sokosmith::plugin {

std::string_view timeLimitOverride() {
    const char* given = std::getenv(timeLimitVariable);
    return given != nullptr ? given : "";
}

std::optional<std::uint32_t> wholeNumber(std::string_view text, std::uint32_t most) {
    std::uint32_t number = 0;
    const char* end = text.data() + text.size();
    const auto [stop, fault] = std::from_chars(text.data(), end, number);
    if (fault != std::errc() || stop != end || number > most)
        return std::nullopt;
    return number;
}

} // namespace sokosmith::plugin
