#pragma once

#include <utility>
#include <vector>

#include "core/radix_sort.hpp"
#include "optimized/distinct/power_names.hpp"
#include "optimized/recent_items.hpp"

namespace quartics::optimized {

/// Moves `kept` to the position of `other` when that is later in reading order.
inline void keep_later(Quartic& kept, const Quartic& other) {
  if (pair_key(other.row, other.col) > pair_key(kept.row, kept.col)) kept = other;
}

/// Collects occurrences. One with a small root, which compares in O(1), is merged with a recent equal one:
/// on most grids those are nearly all the duplicates, and this way they take no memory.
class OccurrenceList {
 public:
  OccurrenceList(const Grid& grid, const Tuning& tuning, std::size_t expected)
      : grid_(grid), small_root_cells_(tuning.small_root_cells), recent_(expected) {}

  void add(const Quartic& q) {
    const int next = static_cast<int>(list_.size());
    const auto is_same = [&](int other) { return same_power(grid_, list_[other], q); };
    const int place = q.root_height * q.root_width <= small_root_cells_
                          ? recent_.find_or_add(hash_of(q), next, is_same)
                          : next;
    if (place == next) {
      list_.push_back(q);
    } else {
      keep_later(list_[place], q);
    }
  }

  std::vector<Quartic> take() { return std::move(list_); }

 private:
  std::uint64_t hash_of(const Quartic& q) const {
    std::uint64_t hash = mixed(0, pair_key(q.height, q.width));
    for (int row = q.row; row < q.row + q.root_height; ++row) {
      for (int col = q.col; col < q.col + q.root_width; ++col) hash = mixed(hash, grid_(row, col));
    }
    return hash;
  }

  const Grid& grid_;
  int small_root_cells_;
  RecentItems recent_;
  std::vector<Quartic> list_;
};

}  // namespace quartics::optimized
