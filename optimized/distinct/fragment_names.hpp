// How equal roots are recognised, which the paper leaves unsaid.
#pragma once

#include <span>

#include "core/grid.hpp"
#include "optimized/distinct/dense_names.hpp"

namespace quartics::optimized {

/// Names under which two fragments are alike exactly when they have the same shape and cells. A fragment
/// with a height in [2^a, 2^(a+1)) is covered by a substring of H^a at its top and one at its bottom, and
/// all those of one level are named together by suffix sorting.
/// Requires: the fragments are not empty and lie inside the grid.
/// Time: O(cells · log rows + fragments). Memory: O(cells + fragments).
DenseNames name_fragments(const Grid& grid, std::span<const Fragment> fragments, Steps& steps);

}  // namespace quartics::optimized
