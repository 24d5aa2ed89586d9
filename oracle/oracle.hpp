#pragma once

#include <quartics/quartics.hpp>

namespace quartics::oracle {

/// The distinct quartics, by looking at every fragment. Shares no logic with the other algorithms.
/// Time: O(n^5) on an n × n grid. Memory: O(n²) beside the result.
Result find(const Grid& grid, const Options& options = {});

/// Whether `find` takes no more than some seconds on a grid of this shape.
bool affords(const Grid& grid);

/// The 2D runs in the order of `find_runs`, likewise.
/// Time: O(n^5). Memory: O(n²) beside the result.
std::vector<Run2D> runs_2d(const Grid& grid);

/// Whether `runs_2d` takes no more than some seconds: on most grids with as many cells as this square.
bool affords_runs(const Grid& grid);
inline constexpr int longest_square_for_runs = 128;

}  // namespace quartics::oracle
