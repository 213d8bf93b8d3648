#pragma once

#include <QtGlobal>

#include <cstddef>

namespace sokosmith::test {

/// For as long as it lives, `new` throws on every other thread for blocks of `refusedSize` or more.
class ScarceMemory {
public:
    explicit ScarceMemory(std::size_t refusedSize);
    ~ScarceMemory();
    Q_DISABLE_COPY_MOVE(ScarceMemory)

    static int refusals();
};

} // namespace sokosmith::test
