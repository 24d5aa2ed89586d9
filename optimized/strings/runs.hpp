// The runs of a 1D string (section 2).
#pragma once

#include <span>
#include <vector>

#include <quartics/quartics.hpp>

#include "optimized/steps.hpp"

namespace quartics::optimized {

/// S[start .. end) has `period` as its least period, holds it at least twice and cannot be extended.
struct Run {
  int start = 0;
  int end = 0;
  int period = 0;

  int length() const { return end - start; }
  auto operator<=>(const Run&) const = default;
};

/// Every run of `text`, by increasing start.
/// Time: O(n log n). That stands in for the paper's O(n), and is paid for the rows and columns of the grid
/// alone: the runs of the taller meta-strings come from `stacked_runs`.
std::vector<Run> runs_of(std::span<const Symbol> text, Steps& steps);

}  // namespace quartics::optimized
