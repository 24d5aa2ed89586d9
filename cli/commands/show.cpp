#include <ostream>

#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"

namespace quartics::cli {

void print_grid(const Grid& grid, bool size_line, const CommonOptions& common, std::ostream& out) {
  if (common.json() && size_line) throw Error("--size-line excludes --format json");
  if (common.json()) return write_grid_json(out, grid);
  if (size_line) out << grid.rows() << ' ' << grid.cols() << '\n';
  out << grid;
}

Status run_show(const ShowOptions& options, const CommonOptions& common, const Console& console) {
  print_grid(load_input(options.file, common, console).grid, options.size_line, common, console.out);
  return Status::fine;
}

}  // namespace quartics::cli
