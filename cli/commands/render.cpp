#include <algorithm>
#include <array>
#include <filesystem>
#include <sstream>

#include "cli/commands/commands.hpp"
#include "cli/memory_estimate.hpp"
#include "cli/output/json.hpp"
#include "cli/output/outputs.hpp"
#include "cli/output/picture_file.hpp"
#include "cli/output/progress_line.hpp"
#include "cli/render/views/views.hpp"

namespace quartics::cli {
namespace {

namespace fs = std::filesystem;

render::Drawing draw_view(const render::Subject& subject, const RenderOptions& options,
                          const CommonOptions& common, const Console& console) {
  const Grid& grid = subject.grid;
  const render::Filter& filter = options.selection.filter;
  if (filter.covering) require_inside(grid, {filter.covering->row, filter.covering->col, 1, 1}, "--at");
  if (filter.within) require_inside(grid, *filter.within, "--crop");
  for (const Fragment& mark : options.marks) {
    require_inside(grid, mark, "--mark");
    if (filter.within && enclosing(*filter.within, mark) != *filter.within)
      throw Error("--mark lies outside --crop");
  }
  if (options.view == View::runs)
    return render::draw_runs(subject, solve_runs(grid, common, console), options.selection);
  if (options.view == View::anchor) {
    const MemoryWatch watch(grid, std::array{algorithm("optimal")}, console);
    const ProgressLine line(console);
    return render::draw_anchor(subject, optimized::explain_anchor(grid, filter.covering, common.threads));
  }
  const Result result = solve(grid, common, console, /*count_only=*/false);
  return options.view == View::heat_map ? render::draw_heat_map(subject, result, filter)
                                        : render::draw_quartics(subject, result, options.selection);
}

}  // namespace

Status run_render(const RenderOptions& options, const CommonOptions& common, const Console& console) {
  const PictureFormat format = picture_format("-o", options.output);
  Outputs outputs({{"-o", options.output}}, {options.file}, common, console);
  const io::Input input = load_input(options.file, common, console);
  const render::Subject subject{
      options.file == "-" ? "standard input" : fs::path(options.file).filename().string(), input.grid,
      render::Palette(input.grid, input.key), options.marks, options.bare};
  const render::Drawing drawing = draw_view(subject, options, common, console);
  if (outputs.write(options.output, picture_bytes(drawing, format)) && common.json()) {
    std::ostringstream text;
    write_picture_json(text, options.output, drawing.width(), drawing.height());
    outputs.print(text.str());
  }
  return outputs.finish(Status::fine);
}

}  // namespace quartics::cli
