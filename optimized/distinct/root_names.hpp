// How equal roots are recognised, which the paper leaves unsaid.
#pragma once

#include <functional>
#include <vector>

#include "core/grid.hpp"
#include "optimized/strips/strips.hpp"

namespace quartics::optimized {

/// Two roots are equal exactly when both numbers are. The one that stands a column further right has the same
/// name and the next phase, modulo its width.
struct RootName {
  int name = 0;  // the place of one root with this name
  int phase = 0;
};

using RootAt = std::function<Fragment(int)>;

/// Names `root(0)` to `root(count - 1)`.
/// Requires: each root is primitive, and has a quartic at its corner. `across` holds the H of the grid.
/// Time: O(cells · log n + count).
std::vector<RootName> name_roots(const Grid& grid, const Strips& across, std::size_t count,
                                 const RootAt& root, Work& work);

}  // namespace quartics::optimized
