// The runs of a 1D string (section 2).
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "optimized/work.hpp"

namespace quartics::optimized {

/// A column of two cells.
using MetaSymbol = std::uint64_t;

/// S[start .. end) has `period` as its least period, holds it at least twice and cannot be extended.
struct Run {
  int start = 0;
  int end = 0;
  int period = 0;

  int length() const { return end - start; }
  auto operator<=>(const Run&) const = default;
};

/// Every run of `text`, by increasing start.
/// Time: O(n log n). That stands in for the paper's O(n), and is paid for the meta-strings of level 1
/// alone: the runs of the taller meta-strings come from `stacked_runs`.
std::vector<Run> runs_of(std::span<const MetaSymbol> text, Steps& steps);

}  // namespace quartics::optimized
