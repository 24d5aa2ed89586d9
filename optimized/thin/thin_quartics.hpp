// Section 4.3.2: the thin quartics of a canonical set.
//
// A *pillar* is an occurrence of P^{x,2} or P^{x,4}, with P primitive and x ≥ 2, that no further row of
// copies of P continues, above or below. Each thin quartic of that width stands in a pillar, and last at its
// foot. So one pillar does for all its heights, and for all the rows below its top.
#pragma once

#include <vector>

#include "core/grid.hpp"
#include "optimized/strips/strips.hpp"

namespace quartics::optimized {

/// Pillars P^{down,across} at `count` neighbouring columns of a row. Their roots are rotations of `root`,
/// that of the first, and no two are the same.
struct Pillars {
  Fragment root;
  int down = 0;
  int across = 0;
  int count = 0;
};

/// The least x for which P^{x,2} and P^{x,4} belong to a pass. Those with x ≤ 4 could be found in both, and
/// are left to the one in which P is no taller than wide.
constexpr int least_exponent(const Fragment& root, Pass pass) {
  return root.height < root.width || (root.height == root.width && pass == Pass::upright) ? 2 : 6;
}

/// Pillars that hold the last occurrence of each thin quartic of a pass. With `Tuning::small_root_cells` at 0
/// they hold every extreme one. Requires: `across` holds the meta-strings H of `grid`, which is the grid of
/// the pass, and `down` its V. Time: O(cells · log n).
std::vector<Pillars> thin_pillars(const Grid& grid, const Strips& across, const Strips& down, Pass pass,
                                  Work& work);

}  // namespace quartics::optimized
