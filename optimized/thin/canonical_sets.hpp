// Section 4.3.1: the O(log n) canonical sets of each position, with their candidate widths.
#pragma once

#include <vector>

#include "optimized/meta/meta_strings.hpp"

namespace quartics::optimized {

/// A square U² or U⁴ at column `col` of H^a_i, with U primitive. It puts the canonical set
/// (a, ⌊log width⌋) on the list of position (i, col).
struct CandidateWidth {
  int col = 0;
  int width = 0;
  int root_width = 0;
};

/// The candidate widths along H^level_line. Every extreme quartic P^{x,2} or P^{x,4} in this row with a
/// height in [2^level, 2^(level+1)) has one (Observation 4.3). A square is left out when the next level
/// shows that all that it could carry occurs again to the right (Fact 4.4). So the classes that remain at a
/// position lie along the staircase of Lemma 4.5.
/// Requires: 1 ≤ level ≤ meta.top_level(line).
/// Time: O(cols · log n) for all levels of a line together.
std::vector<CandidateWidth> candidate_widths(const MetaStrings& meta, int level, int line, Steps& steps);

}  // namespace quartics::optimized
