#include "optimized/distinct/piece_names.hpp"

#include <algorithm>

#include "core/lemma.hpp"
#include "optimized/distinct/first_equal.hpp"

namespace quartics::optimized {

std::vector<int> first_same_piece(const Grid& grid, std::vector<Fragment> pieces, Work& work) {
  const auto is_long = [&](int k) { return pieces[k].width > work.tuning.longest_compared; };
  const auto shape = [&](int k) { return (pieces[k].height - 1) * grid.cols() + pieces[k].width; };
  std::vector<int> first = first_equal(pieces.size(), work, [&](int k, Steps& steps) -> Key {
    if (is_long(k)) return {pieces[k].row, pieces[k].col, shape(k)};
    if (shape(k) == 1) return {static_cast<int>(grid(pieces[k].row, pieces[k].col)), 0, 1};
    return {static_cast<int>((hash_of(grid, pieces[k], steps) & work.tuning.hash_mask) >> 32), 0, shape(k)};
  });
  const auto find_unsettled = [&](Range range, Steps& steps) {
    std::vector<int> found;
    for (int k = range.begin; k < range.end; ++k) {
      const bool compared = !is_long(k) && first[k] != k;
      const bool misled =
          compared && !same_cells(grid, pieces[k], pieces[first[k]].row, pieces[first[k]].col);
      QUARTICS_BRANCH("distinct/fingerprints-collide", misled);
      QUARTICS_BRANCH("distinct/too-costly-to-compare", is_long(k));
      if (misled || (is_long(k) && first[k] == k)) found.push_back(k);
      steps += compared ? steps_to_read(pieces[k]) : 1;
    }
    return found;
  };
  const std::vector unsettled =
      work.collect<int>(counted(pieces.size()), work.tuning.items_per_task, find_unsettled);
  if (unsettled.empty()) return first;

  int longest = 0;
  for (const int k : unsettled) longest = std::max({longest, pieces[k].height, pieces[k].width});
  const int side = 1 << floor_log(longest - 1);
  std::vector<Fragment> halves;  // a piece that is no longer than `side` is its one half
  std::vector<int> starts = {0};
  std::vector<int> shapes;
  for (const int k : unsettled) {
    const auto [row, col, height, width] = pieces[k];
    const Size half = width > side ? Size{height, side} : Size{std::min(height, side), width};
    halves.push_back({row, col, half.height, half.width});
    if (halves.back() != pieces[k])
      halves.push_back({row + height - half.height, col + width - half.width, half.height, half.width});
    starts.push_back(counted(halves.size()));
    shapes.push_back(shape(k));
  }
  pieces = std::vector<Fragment>();
  const std::vector<int> names = first_same_piece(grid, std::move(halves), work);
  const std::vector<int> exact = first_equal(unsettled.size(), work, [&](int m, Steps&) {
    return Key{names[starts[m]], names[starts[m + 1] - 1], shapes[m]};
  });
  for (std::size_t m = 0; m < unsettled.size(); ++m) first[unsettled[m]] = unsettled[exact[m]];
  for (int& leader : first) leader = first[leader];
  work.steps += 3 * unsettled.size() + first.size();
  return first;
}

}  // namespace quartics::optimized
