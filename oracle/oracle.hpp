#pragma once

#include <quartics/quartics.hpp>

namespace quartics::oracle {

/// The distinct quartics, by looking at every fragment. Shares no logic with the other algorithms.
/// Time: O(n^5) on an n × n grid. Memory: O(n²) beside the result.
Result find(const Grid& grid, const Options& options = {});

/// Whether `find` takes no more than some seconds on a grid of this shape.
bool affords(const Grid& grid);

}  // namespace quartics::oracle
