// Exact names for fragments, by their cells.
#pragma once

#include <vector>

#include "core/grid.hpp"
#include "optimized/work.hpp"

namespace quartics::optimized {

/// For each piece, the place of the first with the same shape and cells. A short piece is compared with the
/// first that has its hash. A long one, and one that the hash has misled, is named by its two halves (Karp,
/// Miller and Rosenberg), and halves in the same place are named once.
/// Requires: the pieces are not empty, and lie inside the grid. They have O(1) rows, or O(cells) cells in
/// all. Time: O((cells + pieces) · log cols).
std::vector<int> first_same_piece(const Grid& grid, std::vector<Fragment> pieces, Work& work);

}  // namespace quartics::optimized
