// What the paper's definitions say of one fragment of a grid.
#pragma once

#include <optional>
#include <utility>

#include "core/grid.hpp"

namespace quartics::audit {

struct QuarticFacts {
  /// The fragment, with its primitive root.
  Quartic occurrence;
  /// Another occurrence weakly below and weakly to the right. This one is extreme when there is none.
  std::optional<Cell> dominated_by;
  /// The last occurrence in reading order, which is the one that `find_quartics` gives.
  Cell listed_at;
};

/// At most one of the two is present, and neither when a side is odd.
struct Explanation {
  /// The first cell that differs from its counterpart in the top left quarter, after that counterpart.
  std::optional<std::pair<Cell, Cell>> differing;
  std::optional<QuarticFacts> quartic;
};

/// Requires: the fragment lies inside the grid.
/// Time: O(cells) expected, and O(area) for each divisor of a side.
Explanation explain(const Grid& grid, const Fragment& part);

}  // namespace quartics::audit
