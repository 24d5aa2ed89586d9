// One form of a statement on one grid.
#pragma once

#include <cstdint>
#include <functional>

#include "proofs-notes/checks/check.hpp"

namespace quartics::audit {

struct Trial {
  checks::Evidence evidence;
  /// The procedure threw, which the evidence records as a violation at (0, 0).
  bool threw = false;

  bool violated() const { return evidence.violation().has_value(); }
};

/// Throws only std::bad_alloc and Stopped.
Trial attempt(checks::Procedure procedure, const checks::Subject& subject);

bool affords(const checks::Check& check, const Grid& grid);

/// A grid, and what a procedure saw on it.
struct Specimen {
  Grid grid;
  Trial trial;
  /// Shrinking ran to its end.
  bool minimal = false;
};

/// The cells that the grids tried in shrinking one specimen may have in all. Counting cells, and not seconds,
/// gives the same result on every run.
constexpr std::int64_t shrinking_effort = 400'000;

/// A small grid whose trial is still `wanted`. Shrinking stops early once the effort is spent, or when a
/// StopCondition is due. `observe` is told of each smaller one. Requires: the specimen's own trial is wanted.
Specimen shrunk(
    const Specimen& specimen, checks::Procedure procedure, const std::function<bool(const Trial&)>& wanted,
    const std::function<void(const Specimen&)>& observe = [](const Specimen&) {});

}  // namespace quartics::audit
