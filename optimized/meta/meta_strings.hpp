// Section 4.2: the meta-strings H^a_i and their runs. Those of the transposed grid are the V^b_j.
#pragma once

#include <cstddef>
#include <vector>

#include <quartics/quartics.hpp>

#include "optimized/meta/run_index.hpp"

namespace quartics::optimized {

/// H^a_i is the strip of 2^a rows from row i, read as a string of columns: a is its level and i its line.
/// Levels start at 0 (erratum E1). A strip that would pass the last row stops there, so every line has
/// every level, up to the first that spans all rows.
class MetaStrings {
 public:
  /// Time: O(cells · log n).
  MetaStrings(const Grid& grid, Steps& steps);

  int lines() const { return lines_; }
  int length() const { return length_; }

  /// The highest level at which the strip from `line` has all its rows (erratum E2).
  int top_level(int line) const { return floor_log(lines_ - line); }

  /// Requires: level ≤ top_level(0) + 1.
  const RunIndex& at(int level, int line) const { return indexes_[index_of_[level][line]]; }

 private:
  int lines_;
  int length_;
  std::vector<RunIndex> indexes_;           // strips with the same runs mostly share one
  std::vector<std::vector<int>> index_of_;  // by level and line
};

}  // namespace quartics::optimized
