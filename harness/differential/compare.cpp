#include "harness/differential/compare.hpp"

#include <utility>

namespace quartics::differential {
namespace {

template <class Contender>
bool takes_part(const Contender& contender, const Grid& grid) {
  return !contender.affords || contender.affords(grid);
}

void note(Comparison& comparison, std::optional<Mismatch> mismatch) {
  if (mismatch) comparison.mismatches.push_back(std::move(*mismatch));
}

/// Runs the algorithms, and returns the result of the reference.
std::optional<Result> run_all(const std::vector<const Algorithm*>& algorithms, const Grid& grid, int threads,
                              Comparison& comparison) {
  std::optional<Result> expected;
  for (const Algorithm* entry : algorithms) {
    auto outcome = outcome_of(*entry, grid, {.threads = threads});
    if (const auto* breakdown = std::get_if<Breakdown>(&outcome)) {
      note(comparison, mismatch_of(entry->name, *breakdown));
    } else if (expected) {
      note(comparison, mismatch_of(entry->name, std::get<Result>(outcome), *expected));
    } else {
      expected = std::get<Result>(std::move(outcome));
      comparison.reference = entry->name;
    }
  }
  return expected;
}

}  // namespace

Expectation expectation_of(const Grid& grid, std::span<const Algorithm> algorithms, int threads,
                           const std::optional<Solver>& solver) {
  if (solver && !takes_part(*solver, grid)) return {{.skipped = {solver->name}}};
  Comparison comparison;
  std::vector<const Algorithm*> eligible;
  for (const Algorithm& entry : algorithms) {
    const bool affords = takes_part(entry, grid);
    (affords ? comparison.eligible : comparison.skipped).push_back(entry.name);
    if (affords) eligible.push_back(&entry);
  }
  if (solver) comparison.eligible.push_back(solver->name);
  if (comparison.verdict() == Verdict::not_compared) return {std::move(comparison)};

  const Stopwatch watch;
  std::optional<Result> expected = run_all(eligible, grid, threads, comparison);
  comparison.took = watch.elapsed();
  if (expected) {
    comparison.thin = expected->thin;
    comparison.thick = expected->thick;
  }
  return {std::move(comparison), std::move(expected)};
}

Comparison compare(const Grid& grid, std::span<const Algorithm> algorithms, int threads,
                   const std::optional<Solver>& solver) {
  auto [comparison, expected] = expectation_of(grid, algorithms, threads, solver);
  const Stopwatch watch;
  if (solver && expected)
    note(comparison, mismatch_of(solver->name, solver->solve(grid, expected->distinct()), *expected, grid,
                                 solver->match));
  comparison.took += watch.elapsed();
  return std::move(comparison);
}

}  // namespace quartics::differential
