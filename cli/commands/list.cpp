#include "cli/commands/commands.hpp"
#include "cli/output/quartic_columns.hpp"
#include "cli/output/table_writer.hpp"

namespace quartics::cli {

Status run_list(const ListOptions& options, const CommonOptions& common, const Console& console) {
  const Result result =
      solve(load_input(options.file, common, console).grid, common, console, /*count_only=*/false);
  TableWriter table(console.out, common.format, quartic_columns);
  for (const Quartic& quartic : result.quartics) table.add(quartic_fields(quartic));
  table.finish();
  return Status::fine;
}

}  // namespace quartics::cli
