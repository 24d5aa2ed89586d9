#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "core/grid.hpp"
#include "optimized/work.hpp"

namespace quartics::optimized {

/// `hash` with one more value in it. The high bits are the well mixed ones.
constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
  return (std::rotl(hash, 23) ^ value) * 0x9e3779b97f4a7c15;
}

/// A step hashes or compares up to 16 cells of a row.
constexpr Steps steps_to_read(const Fragment& part) {
  return Steps(part.height) * count_pieces(part.width, 16);
}

inline std::uint64_t hash_of(const Grid& grid, const Fragment& part, Steps& steps) {
  std::uint64_t hash = 0;
  for (int row = part.row; row < part.row + part.height; ++row) {
    const Symbol* const cells = row_of(grid, row).data() + part.col;
    std::uint64_t other = 0;  // a second chain of multiplications runs beside the first
    int col = 0;
    for (; col + 4 <= part.width; col += 4) {
      hash = mixed(hash, pair_key(cells[col + 1], cells[col]));
      other = mixed(other, pair_key(cells[col + 3], cells[col + 2]));
    }
    for (; col < part.width; ++col) hash = mixed(hash, cells[col]);
    if (part.width >= 4) hash = mixed(hash, other >> 7);
  }
  steps += steps_to_read(part);
  return hash;
}

/// Remembers one numbered item for each bucket, so that work on an equal item can be saved. A hash picks the
/// bucket and an exact comparison decides; a collision only costs the saving.
class RecentItems {
 public:
  explicit RecentItems(std::size_t expected)
      : bits_(std::min(floor_log(expected + 1) + 3, 16)), buckets_(std::size_t{1} << bits_, -1) {}

  /// A remembered item for which `equals` holds, or else `item`, which is then remembered.
  template <class Equals>
  int find_or_add(std::uint64_t hash, std::size_t item, Equals equals) {
    int& bucket = buckets_[hash >> (64 - bits_)];
    if (bucket < 0 || !equals(bucket)) bucket = static_cast<int>(item);
    return bucket;
  }

 private:
  int bits_;
  std::vector<int> buckets_;
};

}  // namespace quartics::optimized
