// Section 4.4.1 as a whole: the supersets of assign(i, j) for all positions.
#pragma once

#include <vector>

#include "optimized/strips/strips.hpp"

namespace quartics::optimized {

/// Consecutive anchors of one row, each of an R^{5,5} whose primitive R has this shape.
struct WhiteSegment {
  int row = 0;
  int first_col = 0;
  int end_col = 0;
  int root_height = 0;
  int root_width = 0;
};

/// The paper's white cells: O(log n) occurrences of some R^{5,5} at each anchor, with those of assign(i, j)
/// among them. Segments of one shape come in reading order, and those of one row stand together.
/// Requires: `across` holds the meta-strings H of a grid and `down` its V.
/// Time: O(cells · log n). Memory: one sweep for each column, beside the result.
std::vector<WhiteSegment> white_cells(const Strips& across, const Strips& down, Work& work);

}  // namespace quartics::optimized
