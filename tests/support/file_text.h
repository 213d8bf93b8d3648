#pragma once

#include <fstream>
#include <sstream>

namespace sokosmith::test {

/// Without Qt, for the tests that also run on Windows.
inline std::string fileText(const std::string& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file)
        throw std::runtime_error("cannot read " + path);
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

} // namespace sokosmith::test
