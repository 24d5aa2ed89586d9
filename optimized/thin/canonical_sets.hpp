// Section 4.3.1: the O(log n) canonical sets of each position, with their candidate widths.
#pragma once

#include <vector>

#include "optimized/meta/meta_strings.hpp"

namespace quartics::optimized {

/// A square U² or U⁴ at column `col` of H^level_row, with U primitive. It puts the canonical set
/// (level, ⌊log width⌋) on the list of position (row, col).
struct CandidateWidth {
  int row = 0;
  int level = 0;
  int col = 0;
  int width = 0;
  int root_width = 0;
  /// Whether the run of the square goes on for another period.
  bool continues = false;
};

/// Adds the candidate widths along H^level_row. Every extreme quartic P^{x,2} or P^{x,4} in this row with a
/// height in [2^level, 2^(level+1)) has one (Observation 4.3). A square is left out when the next level
/// shows that all that it could carry occurs again to the right (Fact 4.4). So the classes that remain at a
/// position lie along the staircase of Lemma 4.5.
/// Requires: 1 ≤ level ≤ across.top_level(row); `across` holds the H of a grid and `down` its V.
/// Time: O(cols · log n) for all levels of a row together.
void add_candidate_widths(const MetaStrings& across, const MetaStrings& down, int level, int row,
                          std::vector<CandidateWidth>& candidates, Steps& steps);

}  // namespace quartics::optimized
