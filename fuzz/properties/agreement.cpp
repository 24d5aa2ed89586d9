#include <sstream>

#include "fuzz/properties/properties.hpp"
#include "harness/differential/report.hpp"
#include "optimized/optimal.hpp"

namespace quartics::fuzz {
namespace {

bool is_small(const Grid& grid) { return grid.cells().size() <= 40 * 40; }

void add_tunings(std::vector<Algorithm>& contenders) {
  for (std::size_t k = 1; k < optimized::extreme_tunings.size(); ++k) {  // the first is the default
    const auto find = [k](const Grid& grid, const Options& options) {
      return optimized::find_tuned(grid, options, optimized::extreme_tunings[k]);
    };
    contenders.push_back({"optimal with extreme_tunings[" + std::to_string(k) + "]", find, is_small});
  }
}

std::string gist_of_mismatch(const differential::Mismatch& mismatch, Problem problem) {
  const char* const what = problem == Problem::runs ? "a 2D run" : "a quartic";
  if (!mismatch.missed.empty()) return mismatch.algorithm + " misses " + what;
  if (!mismatch.invented.empty()) return mismatch.algorithm + " invents " + what;
  return mismatch.algorithm + " " + gist_of(mismatch.cause);
}

void compare_on(const Grid& grid, const std::vector<Algorithm>& contenders, Problem problem, Tally& seen) {
  const differential::Comparison comparison = differential::compare(grid, contenders, 1);
  seen.count("total grids");
  seen.count("total cells", grid.cells().size());
  seen.count("total thick", comparison.thick > 0 ? 1 : 0);
  if (comparison.mismatches.empty()) return;
  std::ostringstream report;
  report << differential::GridReport{"the grid", grid.rows(), grid.cols(), comparison, problem};
  throw Failure(gist_of_mismatch(comparison.mismatches.front(), problem), report.str());
}

}  // namespace

void check_agreement(const Grid& grid, std::vector<Algorithm> contenders, Tally& seen) {
  for (Algorithm& contender : contenders) {
    if (contender.name == "oracle" || contender.name == "paper") contender.affords = is_small;
  }
  add_tunings(contenders);
  compare_on(grid, contenders, Problem::quartics, seen);
}

void check_runs(const Grid& grid, Tally& seen) {
  const Grid corner = cropped(grid, {0, 0, std::min(grid.rows(), 48), std::min(grid.cols(), 48)});
  compare_on(corner, algorithms_for(Problem::runs), Problem::runs, seen);
}

}  // namespace quartics::fuzz
