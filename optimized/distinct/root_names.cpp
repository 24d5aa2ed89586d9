// The first 2^a rows of a quartic, for the least a ≥ 1 that holds its root, lie in a run of H^a whose period
// is the root's width. So the root is known by its height, by the name of that run, and by the phase at
// which it starts. A small root is quicker to name by the cells of its own least rotation.
#include "optimized/distinct/root_names.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "optimized/distinct/first_equal.hpp"
#include "optimized/distinct/piece_names.hpp"
#include "optimized/distinct/run_names.hpp"

namespace quartics::optimized {
namespace {

/// By how many columns the least rotation of a root starts further right, when rotations compare row by row.
/// Requires: the root is primitive, and a copy of it follows on the right.
/// Time: O(its cells).
int shift_to_least_rotation(const Grid& grid, const Fragment& root, Steps& steps) {
  // The rows so far are least at `least` and at every `step` columns from there, and nowhere else.
  int least = 0;
  for (int row = root.row, step = 1; step < root.width; ++row) {
    const Symbol* const cells = row_of(grid, row).data() + root.col;
    // Only `least`, and the rotations from `rival` on, may be least. The two agree on `equal` cells. When one
    // loses, so do those that start in these cells.
    int rival = least + step;
    int equal = 0;
    for (; rival < root.width && equal < root.width; ++steps) {
      if (cells[least + equal] == cells[rival + equal]) {
        ++equal;
        continue;
      }
      const int skipped = step == 1 ? equal + 1 : (equal / step + 1) * step;
      if (cells[least + equal] > cells[rival + equal]) {
        least = std::max(least + skipped, rival);
        rival = least + step;
      } else {
        rival += skipped;
      }
      equal = 0;
    }
    step = equal == root.width ? rival - least : root.width;
  }
  return least;
}

int class_of_area(const Fragment& root) { return floor_log(root.height * root.width); }

/// The least class of areas whose roots, with the smaller ones, have too many cells to be named by them.
int first_large_class(const Strips& across, int count, const RootAt& root, Work& work) {
  std::array<std::uint64_t, max_levels> cells{};
  for (int k = 0; k < count; ++k, ++work.steps)
    cells[class_of_area(root(k))] += root(k).height * root(k).width;
  // Naming runs costs about as much for each kind of line. Once some need it, only a few are worth sparing.
  const std::uint64_t per_line = std::uint64_t(across.length()) * work.tuning.grids_of_root_cells;
  if (std::reduce(cells.begin(), cells.end()) <= per_line * across.kinds().size()) return max_levels;
  std::uint64_t allowed = per_line * across.lines() / 16;
  int large = 0;
  for (; large < max_levels && cells[large] <= allowed; ++large) allowed -= cells[large];
  return large;
}

void name_by_cells(const Grid& grid, const std::vector<int>& chosen, const RootAt& root,
                   std::vector<RootName>& names, Work& work) {
  std::vector<Fragment> rotations = zeroed<Fragment>(chosen.size(), work.threads);
  work.for_each_range(counted(chosen.size()), work.tuning.items_per_task, [&](Range range, Steps& steps) {
    for (int m = range.begin; m < range.end; ++m) {
      rotations[m] = root(chosen[m]);
      const int shift = shift_to_least_rotation(grid, rotations[m], steps);
      rotations[m].col += shift;
      names[chosen[m]].phase = shift == 0 ? 0 : rotations[m].width - shift;
    }
  });
  for (int m = 0; const int first : first_same_piece(grid, std::move(rotations), work))
    names[chosen[m++]].name = chosen[first];
}

void name_by_runs(const Grid& grid, const Strips& across, const std::vector<int>& chosen, const RootAt& root,
                  std::vector<RootName>& names, Work& work) {
  const auto level_of = [&](int k) { return floor_log(std::max(root(k).height - 1, 1)) + 1; };
  ByLevel<Square> squares;
  for (const int k : chosen) {
    if (std::ssize(squares) < level_of(k)) squares.resize(level_of(k));
    squares[level_of(k) - 1].push_back({root(k).row, root(k).col, root(k).width});
  }
  const ByLevel<RunName> runs = name_runs(grid, across, squares, work);
  std::array<std::size_t, max_levels> taken{};
  for (const int k : chosen) {
    const RunName& run = runs[level_of(k) - 1][taken[level_of(k)]++];
    names[k] = {run.name, run.phase_at(root(k).col)};
  }
  const auto key = [&](int m, Steps&) { return Key{names[chosen[m]].name, root(chosen[m]).height}; };
  for (int m = 0; const int first : first_equal(chosen.size(), work, key))
    names[chosen[m++]].name = chosen[first];
  work.steps += 3 * chosen.size();
}

}  // namespace

std::vector<RootName> name_roots(const Grid& grid, const Strips& across, std::size_t count,
                                 const RootAt& root, Work& work) {
  const int large_class = first_large_class(across, counted(count), root, work);
  std::vector<int> small;
  std::vector<int> large;
  for (int k = 0; k < counted(count); ++k)
    (class_of_area(root(k)) < large_class ? small : large).push_back(k);
  std::vector<RootName> names = zeroed<RootName>(count, work.threads);
  name_by_cells(grid, small, root, names, work);
  name_by_runs(grid, across, large, root, names, work);
  return names;
}

}  // namespace quartics::optimized
