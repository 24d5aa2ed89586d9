#include <ostream>

#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"

namespace quartics::cli {

Status run_count(const CountOptions& options, const CommonOptions& common, const Console& console) {
  const Grid grid = load_input(options.file, common, console).grid;
  const Result result = solve(grid, common, console, /*count_only=*/true);
  if (common.json()) {
    write_counts_json(console.out, grid, result, options.stats);
  } else {
    console.out << result.distinct() << '\n';
    if (options.stats) console.err << "steps: " << result.steps << '\n';
  }
  return Status::fine;
}

}  // namespace quartics::cli
