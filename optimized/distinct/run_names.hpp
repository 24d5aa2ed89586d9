// Names for what the runs of the strips repeat, up to rotation. At level 1 a run is named by the cells of its
// least rotation, and above by the names of the two runs that were stacked and by the offset between them.
#pragma once

#include <vector>

#include "optimized/strips/strips.hpp"

namespace quartics::optimized {

/// The columns [col, col + 2·period) of a strip, which have that period.
struct Square {
  int line = 0;
  int col = 0;
  int period = 0;
};

/// Runs of one level have one name exactly when they repeat one string from their origins.
struct RunName {
  int name = 0;
  int origin = 0;
  int period = 0;

  /// Requires: the position is in the run.
  int phase_at(int position) const { return (position - origin + period) % period; }
};

/// A list for each level, from level 1.
template <class Item>
using ByLevel = std::vector<std::vector<Item>>;

/// The name of the run that holds each square. Only those are named, and those that they were stacked from.
/// Requires: `strips` are those of the grid, and those of the squares have all their rows.
/// Time: O(cells · log n + squares).
ByLevel<RunName> name_runs(const Grid& grid, const Strips& strips, const ByLevel<Square>& squares,
                           Work& work);

}  // namespace quartics::optimized
