#include "core/grid/flood_avx2.h"

#if defined(__x86_64__) || defined(__i386__)

#include <immintrin.h>

namespace sokosmith {
namespace {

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

} // namespace

bool hasAvx2() {
    return __builtin_cpu_supports("avx2");
}

FloodKernel avx2FloodKernel(int words) {
    constexpr std::array wide{floodAvx2<4>,  floodAvx2<8>,  floodAvx2<12>,
                              floodAvx2<16>, floodAvx2<20>, floodAvx2<24>};
    return words % 4 == 0 && words / 4 <= std::ssize(wide) ? wide[words / 4 - 1] : nullptr;
}

} // namespace sokosmith

#else

namespace sokosmith {

bool hasAvx2() {
    return false;
}

FloodKernel avx2FloodKernel(int /*words*/) {
    return nullptr;
}

} // namespace sokosmith

#endif
