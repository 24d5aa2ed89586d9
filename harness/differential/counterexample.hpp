// From a mismatch to a small grid that shows it every time.
#pragma once

#include <quartics/quartics.hpp>

#include "harness/differential/compare.hpp"

namespace quartics::differential {

struct Counterexample {
  /// Starts with the symbol 0, unless only the grid as it was found shows the mismatch.
  Grid grid;
  Comparison comparison;
  /// False when shrinking was cut short, or misled by a flaky algorithm.
  bool minimal = true;
};

/// The arguments of `compare` beside the grid.
struct Contest {
  std::span<const Algorithm> algorithms;
  int threads = 0;
  std::optional<Solver> solver;
};

/// Shrinks a grid for as long as its first mismatch remains, for the same algorithm and of the same kind, or
/// until a StopCondition is due. The grid is judged again before and after, and an algorithm that changes its
/// answer is marked as flaky. `observe` is told of each smaller grid. Requires: `found` is the comparison on
/// `grid`, and has a mismatch.
Counterexample shrunk(
    const Grid& grid, const Comparison& found, const Contest& contest,
    const std::function<void(const Counterexample&)>& observe = [](const Counterexample&) {});

}  // namespace quartics::differential
