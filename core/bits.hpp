// Logarithms, and sets of small numbers held in one word.
#pragma once

#include <bit>
#include <cstdint>

namespace quartics {

/// A set of levels or classes. Sides are at most 2^28, so every logarithm is a bit of it.
using Bits = std::uint32_t;
constexpr int max_levels = 32;

/// ⌊log₂ x⌋: the class of a length, or the greatest member of a set. Requires: x > 0.
constexpr int floor_log(std::uint64_t x) { return 63 - std::countl_zero(x); }

constexpr Bits bit(int member) { return Bits{1} << member; }
constexpr bool has(Bits set, int member) { return (set >> member & 1) != 0; }

/// The size of a set. Baseline x86-64 has no instruction for it, and this beats the library call.
constexpr int count_bits(Bits set) {
  set -= set >> 1 & 0x55555555;
  set = (set & 0x33333333) + (set >> 2 & 0x33333333);
  return static_cast<int>(((set + (set >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24);
}

/// The members of [from, to).
constexpr Bits bits_between(int from, int to) { return (bit(to) - 1) & ~(bit(from) - 1); }

/// Removes and returns the least member. Requires: the set is not empty.
constexpr int pop_least(Bits& set) {
  const int member = std::countr_zero(set);
  set &= set - 1;
  return member;
}

}  // namespace quartics
