// Which rows and strips are worth working on once. An equality that is missed only costs that saving.
#pragma once

#include <span>
#include <vector>

#include "optimized/recent_items.hpp"

namespace quartics::optimized {

/// For each row, itself or an earlier row with the same cells. Time: O(cells).
inline std::vector<int> equal_rows(const Grid& grid, Work& work) {
  std::vector<int> same = zeroed<int>(grid.rows(), work.threads);
  RecentItems recent(grid.rows());
  Steps steps = 0;
  for (Fragment row{0, 0, 1, grid.cols()}; row.row < grid.rows(); ++row.row) {
    const auto is_equal = [&](int other) { return same_cells(grid, row, other, 0); };
    same[row.row] = recent.find_or_add(hash_of(grid, row, steps) & work.tuning.hash_mask, row.row, is_equal);
  }
  work.steps += 2 * steps;  // a row is hashed once, and compared once at most
  return same;
}

/// The numbers of the two halves of a strip, and the first line that has them.
struct Halves {
  int top;
  int bottom;
  int line;
};

/// The strips of some lines at one level, told apart by their halves.
struct DistinctStrips {
  std::vector<Halves> strips;
  /// For each of the lines, the place of its strip.
  std::vector<int> places;

  /// `numbers` has one for each strip of the level below. A top half with nothing under it is the bottom too.
  DistinctStrips(std::span<const int> lines, std::span<const int> numbers, int level, Work& work)
      : places(zeroed<int>(lines.size(), work.threads)) {
    RecentItems recent(lines.size());
    for (int k = 0, count = 0; k < std::ssize(lines); ++k) {
      const int below = lines[k] + (1 << (level - 1));
      const Halves own{numbers[lines[k]], numbers[below < std::ssize(numbers) ? below : lines[k]], lines[k]};
      const auto is_equal = [&](int other) {
        return strips[other].top == own.top && strips[other].bottom == own.bottom;
      };
      places[k] = recent.find_or_add(mixed(0, pair_key(own.top, own.bottom)), count, is_equal);
      if (places[k] == count) strips.push_back(own), ++count;
    }
    work.steps += lines.size();
  }
};

}  // namespace quartics::optimized
