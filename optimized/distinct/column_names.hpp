// Section 4.2: the symbols of the meta-strings H^a_i, one level at a time.
#pragma once

#include <vector>

#include <quartics/quartics.hpp>

#include "optimized/work.hpp"

namespace quartics::optimized {

/// Names for the fragments of 2^level × 1 cells. Equal fragments have the same name, in whichever rows they
/// stand, and each name is below the number of fragments.
class ColumnNames {
 public:
  /// Level 0. Time: O(cells).
  ColumnNames(const Grid& grid, Work& work);

  /// Goes up one level. Requires: the grid has 2^(level() + 1) rows. Time: O(cells).
  void double_height(Work& work);

  int level() const { return level_; }
  /// H^level_0, H^level_1 and so on, one after another.
  const std::vector<int>& names() const { return names_; }

 private:
  int cols_;
  int level_ = 0;
  std::vector<int> names_;
};

}  // namespace quartics::optimized
