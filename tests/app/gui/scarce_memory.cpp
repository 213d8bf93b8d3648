#include "tests/app/gui/scarce_memory.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

namespace {

std::atomic<std::size_t> smallestRefusedBlock = SIZE_MAX;
std::atomic<int> refusedBlocks = 0;
thread_local bool sparedThread = false;

} // namespace

// Not inlined, or the compiler takes the free() for a mismatch with new.
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    if (size < smallestRefusedBlock || sparedThread)
        return std::malloc(std::max<std::size_t>(size, 1));
    ++refusedBlocks;
    return nullptr;
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    if (void* block = operator new(size, std::nothrow))
        return block;
    throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

namespace sokosmith::test {

ScarceMemory::ScarceMemory(std::size_t refusedSize) {
    sparedThread = true;
    smallestRefusedBlock = refusedSize;
}

ScarceMemory::~ScarceMemory() {
    smallestRefusedBlock = SIZE_MAX;
}

int ScarceMemory::refusals() {
    return refusedBlocks;
}

} // namespace sokosmith::test
