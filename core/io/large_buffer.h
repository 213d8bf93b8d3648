#pragma once

#include <cstddef>
#include <cstdint>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace sokosmith::io {

/// Asks for huge pages under memory that is about to be filled. With small ones, the page faults
/// take longer than reading or decoding a large file does.
inline void prepareToFill([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    const std::size_t gap = -reinterpret_cast<std::uintptr_t>(memory) % hugePage;
    if (bytes >= gap + hugePage)
        madvise(static_cast<char*>(memory) + gap, (bytes - gap) / hugePage * hugePage,
                MADV_HUGEPAGE);
#endif
}

} // namespace sokosmith::io
