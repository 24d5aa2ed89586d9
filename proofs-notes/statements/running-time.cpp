// The running time of section 4, as the steps that the optimal algorithm counts.
#include "optimized/optimal.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

void check_steps(const Subject& subject, Evidence& evidence) {
  const Grid& grid = subject.grid();
  const std::uint64_t steps = optimized::find(grid, {.threads = 1, .count_only = true}).steps;
  const std::uint64_t unit = optimized::cells_log_n(grid.rows(), grid.cols());
  const std::uint64_t log_n = unit / grid.cells().size();  // what a step for each pair of classes would give
  if (steps > 0)
    evidence.bounded((steps + unit - 1) / unit, optimized::step_constant, log_n, {},
                     [&] { return Objects{whole(grid)}; });
}

}  // namespace

Check running_time() {
  return {.id = "running-time",
          .title = "The steps are O(cells log n)",
          .run = check_steps,
          .weakened = with_bound(check_steps, 2),
          .bound = "c, in steps for each cell and each bit of n",
          .most_cells = 2048 * 2048};
}

}  // namespace quartics::checks::thick
