#include "core/grid/flood.h"

#include <algorithm>
#include <stdexcept>

#if defined(__x86_64__) || defined(__i386__)
#include <immintrin.h>
#endif

namespace sokosmith {
namespace {

/// One addition carries each seed to the end of its run of open bits.
constexpr Word fillRuns(Word seeds, Word open) {
    return (((open + seeds) ^ open) & open) | seeds;
}

template <int Words>
void floodInRegisters(Word* cells, const Word* openWords, int stride) {
    Bitboard<Words> reached;
    Bitboard<Words> open;
    std::copy_n(cells, Words, reached.words.begin());
    std::copy_n(openWords, Words, open.words.begin());
    for (Bitboard<Words> before; !(before == reached);) {
        before = reached;
        reached |= neighbours(reached, stride) & open;
#pragma GCC unroll 12
        for (int i = 0; i < Words; ++i)
            reached.words[i] = fillRuns(reached.words[i], open.words[i]);
    }
    std::copy_n(reached.words.begin(), Words, cells);
}

/// Visits only the words that change, so that a long corridor on a big board stays linear.
template <int Words>
void floodByWorklist(Word* cells, const Word* open, int stride) {
    std::array<int, Words> pending;
    std::array<bool, Words> queued{};
    int size = 0;
    const auto enqueue = [&](int i) {
        if (!queued[i]) {
            queued[i] = true;
            pending[size++] = i;
        }
    };
    const auto offer = [&](int i, Word bits) {
        if (i >= 0 && i < Words && (bits & open[i] & ~cells[i]) != 0) {
            cells[i] |= bits & open[i];
            enqueue(i);
        }
    };
    for (int i = 0; i < Words; ++i)
        if (cells[i] != 0)
            enqueue(i);
    while (size > 0) {
        const int i = pending[--size];
        queued[i] = false;
        const Word bits = cells[i] = fillRuns(cells[i], open[i]);
        for (const int offset : {1, -1, stride, -stride}) {
            offer(i + (offset >> 6), bits << (offset & 63));
            offer(i + (offset >> 6) + 1, bits >> 1 >> (63 - (offset & 63)));
        }
    }
}

#if defined(__x86_64__) || defined(__i386__)
template <int Words>
[[gnu::target("avx2")]] void floodAvx2(Word* cells, const Word* openWords, int stride) {
    constexpr int lanes = Words / 4;
    const __m256i near = _mm256_set1_epi64x(stride);
    const __m256i far = _mm256_set1_epi64x(wordBits - stride);
    __m256i reached[lanes];
    __m256i open[lanes];
#pragma GCC unroll 6
    for (int i = 0; i < lanes; ++i) {
        reached[i] = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(cells) + i);
        open[i] = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(openWords) + i);
    }
    for (__m256i gained = _mm256_set1_epi64x(1); _mm256_testz_si256(gained, gained) == 0;) {
        gained = _mm256_setzero_si256();
#pragma GCC unroll 6
        for (int i = 0; i < lanes; ++i) {
            const __m256i now = reached[i];
            const __m256i before = i > 0 ? reached[i - 1] : _mm256_setzero_si256();
            const __m256i after = i + 1 < lanes ? reached[i + 1] : _mm256_setzero_si256();
            // Each word's lower and higher neighbour, across the 128-bit halves.
            const __m256i lower =
                _mm256_alignr_epi8(now, _mm256_permute2x128_si256(before, now, 0x21), 8);
            const __m256i higher =
                _mm256_alignr_epi8(_mm256_permute2x128_si256(now, after, 0x21), now, 8);
            const __m256i within = (_mm256_add_epi64(open[i], now) ^ open[i]) |
                                   _mm256_srli_epi64(now, 1) | _mm256_sllv_epi64(now, near) |
                                   _mm256_srlv_epi64(now, near);
            const __m256i across = _mm256_srli_epi64(lower, 63) | _mm256_slli_epi64(higher, 63) |
                                   _mm256_srlv_epi64(lower, far) | _mm256_sllv_epi64(higher, far);
            const __m256i fresh = (within | across) & (open[i] & ~now);
            reached[i] = now | fresh;
            gained |= fresh;
        }
    }
#pragma GCC unroll 6
    for (int i = 0; i < lanes; ++i)
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(cells) + i, reached[i]);
}
#endif

} // namespace

Instructions bestInstructions() {
#if defined(__x86_64__) || defined(__i386__)
    if (__builtin_cpu_supports("avx2"))
        return Instructions::Avx2;
#endif
    return Instructions::Portable;
}

int floodWords(int words, int stride) {
    for (const int size : {2, 4, 8, 12, 16, 20, 24})
        if (words <= size && stride < wordBits)
            return size;
    return words <= 32 ? 32 : mostWords;
}

FloodKernel floodKernel(int words, [[maybe_unused]] Instructions instructions) {
#if defined(__x86_64__) || defined(__i386__)
    constexpr std::array wide{floodAvx2<4>,  floodAvx2<8>,  floodAvx2<12>,
                              floodAvx2<16>, floodAvx2<20>, floodAvx2<24>};
    if (instructions == Instructions::Avx2 && words % 4 == 0 && words / 4 <= std::ssize(wide))
        return wide[words / 4 - 1];
#endif
    switch (words) {
    case 2:
        return floodInRegisters<2>;
    case 4:
        return floodInRegisters<4>;
    case 8:
        return floodInRegisters<8>;
    case 12:
        return floodInRegisters<12>;
    case 16:
        return floodByWorklist<16>;
    case 20:
        return floodByWorklist<20>;
    case 24:
        return floodByWorklist<24>;
    case 32:
        return floodByWorklist<32>;
    case mostWords:
        return floodByWorklist<mostWords>;
    default:
        throw std::logic_error("no flood kernel for this word count");
    }
}

} // namespace sokosmith
