// Comparing on many grids, up to the first that shows a mismatch.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include <quartics/quartics.hpp>

#include "harness/differential/batch.hpp"
#include "harness/differential/compare.hpp"
#include "harness/differential/grid_source.hpp"

namespace quartics::differential {

/// Counts of cases. Those of disjoint sources add up.
struct Summary {
  std::uint64_t compared = 0;
  std::uint64_t skipped = 0;
  /// These two are among the compared.
  std::uint64_t with_thick = 0;
  std::uint64_t disagreed = 0;
  /// The cases that each algorithm sat out, for those that sat out any.
  std::map<std::string, std::uint64_t> too_large_for;
  Problem problem = Problem::quartics;

  std::uint64_t cases() const { return compared + skipped; }
  void add(const Comparison& comparison);
};

struct Failure {
  Label label;
  Grid grid;
  Comparison comparison;
};

struct Campaign {
  /// Of the cases up to and including the failure.
  Summary summary;
  std::optional<Failure> failure;
};

struct Course {
  /// No case but the first is started after this long.
  std::optional<Seconds> time;
  /// Is told of each case by its number in the source, in order, at once, and by one thread at a time.
  std::function<void(std::uint64_t, const Comparison&)> observe;
};

/// Judges the cases up to the first mismatch, `threads` at a time. The result does not depend on `threads`.
/// Requires: threads > 0.
Campaign run_campaign(const Source& source, const Judge& judge, int threads, const Course& course = {});

/// The same in batches.
Campaign run_campaign(const Source& source, const BatchJudge& judge, const Course& course);

}  // namespace quartics::differential
