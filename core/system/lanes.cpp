#include "core/system/lanes.hpp"

#include <algorithm>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace quartics {
namespace {

// Compilers turn this form into the vector instructions that every processor of an architecture has.
std::uint32_t plain_equal(const std::uint32_t* x, const std::uint32_t* y) {
  static constexpr std::uint32_t weights[] = {1,   2,   4,    8,    16,   32,   64,    128,
                                              256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
  std::uint32_t low = 0;
  std::uint32_t high = 0;
  for (int k = 0; k < lanes / 2; ++k) {
    low |= weights[k] & -std::uint32_t{x[k] == y[k]};
    high |= weights[k] & -std::uint32_t{x[k + lanes / 2] == y[k + lanes / 2]};
  }
  return low | high << lanes / 2;
}

void running_maximum_after(int greatest, int* values, const int* floors, int count) {
  for (int k = 0; k < count; ++k) {
    greatest = std::max(greatest, values[k]);
    values[k] = std::max(greatest, floors[k]);
  }
}

void plain_running_maximum(int* values, const int* floors, int count) {
  running_maximum_after(0, values, floors, count);
}

#ifdef __x86_64__

[[gnu::target("avx2")]] __m256i eight_from(const void* numbers) {
  return _mm256_loadu_si256(static_cast<const __m256i*>(numbers));
}

[[gnu::target("avx2")]] std::uint32_t avx2_equal(const std::uint32_t* x, const std::uint32_t* y) {
  std::uint32_t equal = 0;
#pragma GCC unroll 4
  for (int k = 0; k < lanes; k += 8) {
    const __m256i same = _mm256_cmpeq_epi32(eight_from(x + k), eight_from(y + k));
    equal |= static_cast<std::uint32_t>(_mm256_movemask_ps(_mm256_castsi256_ps(same))) << k;
  }
  return equal;
}

[[gnu::target("avx2")]] void avx2_running_maximum(int* values, const int* floors, int count) {
  __m256i before = _mm256_setzero_si256();  // the greatest so far, eight times
  int k = 0;
  for (; k + 8 <= count; k += 8) {
    // Each of the eight takes in the one before it, then the two before those, and then the other four.
    __m256i own = eight_from(values + k);
    own = _mm256_max_epi32(own, _mm256_slli_si256(own, 4));
    own = _mm256_max_epi32(own, _mm256_slli_si256(own, 8));
    own = _mm256_max_epi32(own, _mm256_permutevar8x32_epi32(own, _mm256_setr_epi32(0, 0, 0, 0, 3, 3, 3, 3)));
    const __m256i raised = _mm256_max_epi32(_mm256_max_epi32(own, before), eight_from(floors + k));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(values + k), raised);
    before = _mm256_max_epi32(before, _mm256_permutevar8x32_epi32(own, _mm256_set1_epi32(7)));
  }
  const int greatest = _mm256_extract_epi32(before, 0);
  _mm256_zeroupper();
  running_maximum_after(greatest, values + k, floors + k, count - k);
}

#endif

}  // namespace

Lanes Lanes::chosen([[maybe_unused]] bool quickest) {
#ifdef __x86_64__
  if (quickest && __builtin_cpu_supports("avx2")) return {avx2_equal, avx2_running_maximum};
#endif
  return {plain_equal, plain_running_maximum};
}

}  // namespace quartics
