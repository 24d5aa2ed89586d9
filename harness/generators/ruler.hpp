// The grids behind the lower bounds.
#pragma once

#include <quartics/quartics.hpp>

namespace quartics::generators {

/// A grid with Θ(n² log n) distinct quartics; docs/families.md defines it. Sides of base^L - 1 give the whole
/// pattern, and any other shape is the top left corner of the least whole pattern that holds it.
/// Requires: base >= 2.
/// Time: O(rows · cols).
Grid ruler(int base, int rows, int cols);

/// The ruler in base 3 over two symbols: each of its cells becomes a square of bits. Any shape is the top
/// left corner of the least whole pattern that holds it. Time: O(rows · cols).
Grid binary_ruler(int rows, int cols);

/// A binary grid with Θ(n² log n) 2D runs. Sides of 4^L give the whole pattern, and any other shape is a top
/// left corner. Time: O(rows · cols).
Grid antidiagonals(int rows, int cols);

}  // namespace quartics::generators
