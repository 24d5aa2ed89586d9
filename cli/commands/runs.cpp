#include <ostream>

#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"
#include "cli/output/quartic_columns.hpp"

namespace quartics::cli {

Status run_runs(const RunsOptions& options, const CommonOptions& common, const Console& console) {
  const io::Input input = load_input(options.file, common, console);
  const std::vector<Run2D> runs = solve_runs(input.grid, common, console);
  if (!options.count) {
    TableWriter table(console.out, common.format, run_columns);
    for (const Run2D& run : runs) table.add(run_fields(run));
    table.finish();
  } else if (common.json()) {
    write_runs_count_json(console.out, input.grid, runs.size());
  } else {
    console.out << runs.size() << '\n';
  }
  return Status::fine;
}

}  // namespace quartics::cli
