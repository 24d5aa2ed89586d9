// The one table of algorithms, with the columns that the public header leaves out.
#pragma once

#include <string_view>
#include <vector>

#include <quartics/quartics.hpp>

namespace quartics {

struct AlgorithmRow {
  Algorithm algorithm;
  /// Whether `algorithms()` has it, so that it takes part in a comparison without being named.
  bool compared = true;
  /// Bytes for each cell and each bit of n that suffice for the worst grids known. It is no proven bound.
  int ample_bytes = 0;
  /// Whether it needs those for a single row or column too.
  bool works_on_a_line = false;
};

/// Those that are compared come first, the simplest first.
std::vector<AlgorithmRow> algorithm_table();

/// Throws Error for an unknown name.
AlgorithmRow algorithm_row(std::string_view name);

}  // namespace quartics
