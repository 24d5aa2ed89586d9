// Whether several algorithms give the same list of quartics for one grid.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <quartics/quartics.hpp>

#include "harness/differential/mismatch.hpp"
#include "harness/differential/solver.hpp"

namespace quartics::differential {

enum class Verdict { agree, disagree, not_compared };

struct Comparison {
  /// The algorithms that afford the grid.
  std::vector<std::string> eligible;
  /// The algorithms for which the grid is too large.
  std::vector<std::string> skipped;
  std::vector<Mismatch> mismatches;
  /// The first algorithm that gave a result; empty when none did.
  std::string reference;
  /// The reference's counts; 0 when nothing was compared.
  std::uint64_t thin = 0;
  std::uint64_t thick = 0;
  /// For all who took part.
  Seconds took{0};

  bool flaky() const {
    return std::ranges::any_of(mismatches, [](const Mismatch& each) { return !each.flaky.empty(); });
  }

  /// It takes two to agree.
  Verdict verdict() const {
    if (eligible.size() < 2) return Verdict::not_compared;
    return mismatches.empty() ? Verdict::agree : Verdict::disagree;
  }
};

/// Compares the whole list of each algorithm that affords `grid` with that of the first one that does, so
/// the most trusted goes first. Runs nothing when fewer than two afford it. `threads` is as in Options.
/// An algorithm that throws is a mismatch. A `solver` is what the comparison is for: it comes last, and
/// nothing runs unless it affords the grid.
Comparison compare(const Grid& grid, std::span<const Algorithm> algorithms, int threads = 0,
                   const std::optional<Solver>& solver = {});

/// The same, up to the point where the solver is asked.
struct Expectation {
  Comparison comparison;
  /// The reference's.
  std::optional<Result> result;
};
Expectation expectation_of(const Grid& grid, std::span<const Algorithm> algorithms, int threads,
                           const std::optional<Solver>& solver);

/// `compare`, with everything but the grid fixed.
using Judge = std::function<Comparison(const Grid&)>;

}  // namespace quartics::differential
