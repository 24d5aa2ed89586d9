// How equal roots are recognised, which the paper leaves unsaid.
#pragma once

#include <span>
#include <vector>

#include "core/grid.hpp"
#include "optimized/work.hpp"

namespace quartics::optimized {

/// For each fragment, the place of the first with the same shape and cells. A fragment
/// with a height in [2^a, 2^(a+1)) is covered by a substring of H^a at its top and one at its bottom, and
/// all those of one level are named together by suffix sorting.
/// Requires: the fragments are not empty and lie inside the grid.
/// Time: O(cells · log rows + fragments). Memory: O(cells + fragments).
std::vector<int> name_fragments(const Grid& grid, std::span<const Fragment> fragments, Work& work);

}  // namespace quartics::optimized
