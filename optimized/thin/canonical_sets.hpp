// Section 4.3.1: the O(log n) canonical sets of each position, with their candidate widths.
#pragma once

#include <span>
#include <vector>

#include "core/system/lanes.hpp"
#include "optimized/strips/strips.hpp"

namespace quartics::optimized {

/// A square U² or U⁴, with U primitive, that H^a_i has at each column of [first_col, end_col), for each a
/// of the `levels`. It puts the canonical sets (a, ⌊log width⌋) on the lists of those positions.
struct CandidateWidth {
  int first_col = 0;
  int end_col = 0;
  Bits levels = 0;
  int width = 0;
  int root_width = 0;
};

/// Finds the candidate widths of one row after another, in memory that it reuses.
class WidthFinder {
 public:
  /// Requires: `across` holds the H of a grid and `down` its V.
  WidthFinder(const Strips& across, const Strips& down, const Tuning& tuning)
      : across_(across), down_(down), lanes_(Lanes::chosen(tuning.use_vectors)) {}

  /// Every P^{x,2} or P^{x,4} in the row that does not occur again to the right has a candidate at the level
  /// of its height (Observation 4.3), if x ≥ 6 or if P is no taller than wide. A square is left out when the
  /// next level shows that all that it could carry occurs again to the right (Fact 4.4). So the classes that
  /// remain at a position lie along the staircase of Lemma 4.5. Levels outside `levels` may be left out.
  /// Requires: the grid is as tall as the strips of those levels.
  /// Time: O(cols · log n). The result lasts until the next call.
  std::span<const CandidateWidth> at(int row, Bits levels, Steps& steps);

 private:
  void find_repeats(const LineRuns& line, Steps& steps);
  void add_candidates(const LevelRun& each, int width, Steps& steps);

  const Strips& across_;
  const Strips& down_;
  Lanes lanes_;
  int kind_ = -1;  // these three are what the candidates were found for
  Bits levels_ = 0;
  int tall_level_ = 0;  // no sixth power down is of a higher class
  /// For each level a and column, how far fragments of fewer than 2^(a+1) rows occur again to the right.
  std::vector<int> repeats_ = room_for<int>(std::size_t(across_.top_level(0)) * across_.length(), 1);
  std::vector<CandidateWidth> candidates_ = room_for<CandidateWidth>(across_.length() / 2, 1);
};

}  // namespace quartics::optimized
