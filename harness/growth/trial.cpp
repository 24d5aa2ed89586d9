#include "harness/growth/trial.hpp"

#include <ctime>

#include "core/progress.hpp"
#include "harness/differential/solver_protocol.hpp"

namespace quartics::growth {

Reference::Reference(const Grid& grid) {
  const ProgressListener algorithms_muted;
  const std::clock_t start = std::clock();
  result = find_quartics(grid, {.threads = 1, .count_only = true});
  seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

Trial try_solver(const std::string& command, Seconds timeout, const Grid& grid, const Reference& reference) {
  using namespace differential;
  std::optional<Usage> usage;
  const Solver solver = program_solver(command, timeout, Protocol::single,
                                       [&](std::string& errors) { usage = take_usage(errors); });
  const Answer answer = solver.solve(grid, reference.result.distinct());
  const ProgressListener algorithms_muted;
  const Result expected =
      std::holds_alternative<std::vector<Fragment>>(answer) ? find_quartics(grid) : reference.result;
  Trial trial{usage.value_or(Usage{}), mismatch_of(solver.name, answer, expected, grid, Match::fingerprint)};
  if (!usage && !trial.mismatch) throw Error("the solver's processor time was not reported");
  return trial;
}

}  // namespace quartics::growth
