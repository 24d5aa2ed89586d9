// Searching for grids that push a bounded quantity up.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "harness/differential/grid_source.hpp"
#include "proofs-notes/audit/trial.hpp"

namespace quartics::audit {

struct Search {
  /// No side grows beyond this.
  int size = 0;
  std::uint64_t seed = 0;
  /// The search ends when either runs out. A round tries one grid.
  double seconds = std::numeric_limits<double>::infinity();
  std::uint64_t rounds = std::numeric_limits<std::uint64_t>::max();
  /// The most time for shrinking the best grid.
  double shrink_seconds = std::numeric_limits<double>::infinity();
  /// Given when the starts are all grids of one shape with this many symbols. The search then keeps to those,
  /// and ends with the last.
  std::optional<int> alphabet;
};

struct Peak {
  Specimen best;
  std::uint64_t rounds = 0;
  /// It is the best grid of a given shape, and so is not to be shrunk.
  bool keeps_its_shape = false;
};

/// Local search for the greatest `observed`, mixed with fresh grids from `starts`; the best grid is then
/// shrunk. A violation ends the search and is its result. At least one round runs.
/// `observe` is told how things stand after each round, and after each step of shrinking.
/// Throws Error for a start that the check cannot afford. Requires: `starts` has a grid.
Peak maximize(
    const checks::Check& check, const differential::Source& starts, const Search& search,
    const std::function<void(const Peak&)>& observe = [](const Peak&) {});

}  // namespace quartics::audit
