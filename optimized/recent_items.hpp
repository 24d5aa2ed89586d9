#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/bits.hpp"

namespace quartics::optimized {

/// `hash` with one more value in it. The high bits are the well mixed ones.
constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
  return (std::rotl(hash, 23) ^ value) * 0x9e3779b97f4a7c15;
}

/// Remembers one numbered item for each bucket, so that work on an equal item can be saved. A hash picks the
/// bucket and an exact comparison decides; a collision only costs the saving.
class RecentItems {
 public:
  explicit RecentItems(std::size_t expected)
      : bits_(std::min(floor_log(expected + 1) + 3, 16)), buckets_(std::size_t{1} << bits_, -1) {}

  /// A remembered item for which `equals` holds, or else `item`, which is then remembered.
  template <class Equals>
  int find_or_add(std::uint64_t hash, int item, Equals equals) {
    int& bucket = buckets_[hash >> (64 - bits_)];
    if (bucket < 0 || !equals(bucket)) bucket = item;
    return bucket;
  }

 private:
  int bits_;
  std::vector<int> buckets_;
};

}  // namespace quartics::optimized
