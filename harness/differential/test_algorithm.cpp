// The tester as the public header offers it.
#include <sstream>

#include <quartics/quartics.hpp>

#include "core/grid.hpp"
#include "harness/differential/campaign.hpp"
#include "harness/differential/report.hpp"
#include "harness/generators/scripted.hpp"

namespace quartics {
namespace {

TestReport tested_on(const differential::Source& source, const Algorithm& candidate) {
  using namespace differential;
  const std::vector<Algorithm> table = algorithms();
  const std::optional<Solver> solver = as_solver(candidate);
  const Judge judge = [&](const Grid& grid) { return compare(grid, table, 1, solver); };
  const Campaign campaign = run_campaign(source, judge, 1);

  TestReport report{.passed = campaign.summary.compared > 0 && !campaign.failure};
  std::ostringstream text;
  if (campaign.failure) {
    const Counterexample smallest =
        shrunk(campaign.failure->grid, campaign.failure->comparison, {table, 1, solver});
    report.counterexample = smallest.grid;
    text << smallest;
  }
  text << campaign.summary;
  report.text = text.str();
  return report;
}

}  // namespace

TestReport test_algorithm(const Algorithm& candidate, const TestPlan& plan) {
  return tested_on(plan.family == "suite"
                       ? differential::suite_source(plan.size)
                       : differential::family_source(plan.family, plan.size, plan.cases, plan.seed),
                   candidate);
}

TestReport fuzz_algorithm(const Algorithm& candidate, std::span<const std::uint8_t> input, int longest_side) {
  require_shape(longest_side, 1);
  return tested_on({1, [&](std::uint64_t) { return generators::varied_grid(input, longest_side); },
                    [](std::uint64_t) { return differential::Label{"the input"}; }},
                   candidate);
}

}  // namespace quartics
