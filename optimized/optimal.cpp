#include "optimized/optimal.hpp"

#include <utility>

#include "core/grid.hpp"
#include "core/lemma.hpp"
#include "optimized/bounds.hpp"
#include "optimized/distinct/distinct.hpp"
#include "optimized/distinct/fragment_names.hpp"
#include "optimized/thin/thin_quartics.hpp"

namespace quartics::optimized {
namespace {

/// Every extreme occurrence of a thin quartic is one of `thin`, and of a thick one is inside a tiling.
struct Occurrences {
  std::vector<Quartic> thin;
  std::vector<Tiling> tilings;
};

/// The anchors are visited with a sweep alive for each column, so a wide grid is taken transposed.
std::vector<Tiling> find_tilings(const MetaStrings& across, const MetaStrings& down, Steps& steps) {
  if (down.lines() <= across.lines()) {
    return white_rectangles(white_cells(across, down, steps), down.lines(), steps);
  }
  std::vector<Tiling> tilings = find_tilings(down, across, steps);
  for (Tiling& t : tilings) t = {{t.root.col, t.root.row, t.root.width, t.root.height}, t.across, t.down};
  return tilings;
}

Occurrences find_occurrences(const Grid& grid, Steps& steps) {
  const MetaStrings across(grid, steps);
  const MetaStrings down(transposed(grid), steps);
  Occurrences found{thin_occurrences(across, down, steps)};
  if (std::min(grid.rows(), grid.cols()) >= 6) found.tilings = find_tilings(across, down, steps);
  return found;
}

std::vector<Quartic> distinct_quartics(const Grid& grid, const Occurrences& found, Steps& steps) {
  std::vector<Fragment> roots;
  roots.reserve(found.thin.size() + found.tilings.size());
  for (const Quartic& q : found.thin) roots.push_back({q.row, q.col, q.root_height, q.root_width});
  for (const Tiling& tiling : found.tilings) roots.push_back(tiling.root);
  const DenseNames names = name_fragments(grid, roots, steps);
  const std::span<const int> root_names = names.of;

  std::vector<Quartic> quartics =
      last_occurrences(found.thin, root_names.first(found.thin.size()), grid.cols(), steps);
  add_thick_quartics(found.tilings, root_names.last(found.tilings.size()), quartics, steps);
  return quartics;
}

}  // namespace

Result find(const Grid& grid, const Options& /*options*/) try {
  if (grid.rows() < 2 || grid.cols() < 2) return {};
  Steps steps = 0;
  Result result(distinct_quartics(grid, find_occurrences(grid, steps), steps));
  result.steps = steps + result.quartics.size();
  if constexpr (checked_build) check_extreme_occurrences(result.quartics, grid.rows(), grid.cols());
  return result;
} catch (const LemmaViolation& violation) {
  rethrow_with_grid(violation, grid);
}

}  // namespace quartics::optimized
