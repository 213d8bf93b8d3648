#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace sokosmith::os {

struct Relative {
    int pid = 0;
    std::size_t residentBytes = 0;
};

/// The living processes of a ProcessGroup. posix.cpp asks linux.cpp or macos.cpp for them.
std::vector<Relative> familyOf(int leader, const std::string& mark);

} // namespace sokosmith::os
