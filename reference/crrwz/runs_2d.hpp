// The 2D runs of a grid.
#pragma once

#include <vector>

#include <quartics/quartics.hpp>

namespace quartics::crrwz {

/// Each 2D run once, sorted by row, column, height and width.
/// Time: O(n² log² n).
std::vector<Run2D> runs_2d(const Grid& grid);

}  // namespace quartics::crrwz
