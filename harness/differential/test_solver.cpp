// The tester as the public header and the Python module offer it.
#include "harness/differential/test_solver.hpp"

#include <sstream>

#include <quartics/quartics.hpp>

#include "core/grid.hpp"
#include "harness/differential/campaign.hpp"
#include "harness/differential/report.hpp"
#include "harness/generators/scripted.hpp"

namespace quartics {

TestReport differential::test_solver(const Source& source, const Solver& solver, Seconds shrink_time) {
  const std::vector<Algorithm> table = algorithms();

  const Judge judge = [&](const Grid& grid) { return compare(grid, table, 1, solver); };
  const Campaign campaign = run_campaign(source, judge, 1);

  TestReport report{.passed = campaign.summary.compared > 0 && !campaign.failure};
  std::ostringstream text;
  if (campaign.failure) {
    const StopCondition late(shrink_time);
    const Counterexample smallest =
        shrunk(campaign.failure->grid, campaign.failure->comparison, {table, 1, solver});
    report.counterexample = smallest.grid;
    text << smallest;
  }
  text << campaign.summary;
  report.text = text.str();
  return report;
}

TestReport test_algorithm(const Algorithm& candidate, const TestPlan& plan) {
  return differential::test_solver(
      plan.family == "suite" ? differential::suite_source(plan.size)
                             : differential::family_source(plan.family, plan.size, plan.cases, plan.seed),
      differential::as_solver(candidate));
}

TestReport fuzz_algorithm(const Algorithm& candidate, std::span<const std::uint8_t> input, int longest_side) {
  require_shape(longest_side, 1);
  return differential::test_solver(
      {1, [&](std::uint64_t) { return generators::varied_grid(input, longest_side); },
       [](std::uint64_t) { return differential::Label{"the input"}; }},
      differential::as_solver(candidate));
}

}  // namespace quartics
