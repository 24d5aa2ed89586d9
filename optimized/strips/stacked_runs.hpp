// The runs of a strip from those of its halves. Each is the overlap of a run of the top half and a run of the
// bottom half that holds the least common multiple of their periods twice, which is its period (Lemma 2.1).
#pragma once

#include <span>
#include <vector>

#include "optimized/strips/line_runs.hpp"

namespace quartics::optimized {

struct StripRuns {
  using Runs = std::vector<LevelRun>;

  /// Of a strip of level 1, in a grid with this last level. Requires: `found` is by period and then by start.
  StripRuns(std::span<const Run> found, int last_level);

  /// Of a strip of a higher level. A run that the top half has too keeps its levels. The other runs of the
  /// top half replace `ended`, with the level below as their highest.
  /// Time: O(n), since the exponents of the runs sum to O(n).
  StripRuns(const StripRuns& top, const StripRuns& bottom, int level, Runs& ended, Steps& steps);

  /// By period and then by start. Until a run ends, it is taken to last to the last level.
  Runs runs;
  /// False only if none of them is *dense*, which is to hold four periods.
  bool has_dense = false;

 private:
  /// Stacks the runs with one period. Those that may have other partners go to `ended` and `unpaired`.
  void pair_alike(const Runs& top, const Runs& bottom, int level, Runs& ended, Runs* unpaired);
};

}  // namespace quartics::optimized
