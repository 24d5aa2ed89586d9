// Section 4.4.2: from occurrences of R^{5,5} to the largest R^{x,y} that they compose.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/grid.hpp"
#include "optimized/thick/white_cells.hpp"

namespace quartics::optimized {

/// An occurrence of R^{down,across}, where R is primitive.
struct Tiling {
  Fragment root;  // its top left copy of R
  int down = 0;
  int across = 0;

  /// Just past its last cell.
  Cell corner() const { return {root.row + down * root.height, root.col + across * root.width}; }
  auto operator<=>(const Tiling&) const = default;
};

/// The maximal white rectangles that hold a thick quartic. White cells of one shape are neighbours when
/// they are one root apart, and x × y of them make an R^{x+4,y+4}. Neighbours overlap, so they have the
/// same root: the sweep needs no names, and the paper's grouping by root can wait for its results.
/// Given a pass, it may leave out one whose quartics another holds later in that reading order.
/// Requires: the segments are in the order of `white_cells`, and end by column `cols`.
/// Time: O(white cells + cols).
std::vector<Tiling> white_rectangles(std::span<const WhiteSegment> segments, int cols,
                                     std::optional<Pass> last_in, Work& work);

}  // namespace quartics::optimized
