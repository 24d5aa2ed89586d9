#include <algorithm>
#include <array>
#include <cctype>
#include <filesystem>
#include <sstream>

#include "cli/commands/commands.hpp"
#include "cli/json.hpp"
#include "cli/memory_estimate.hpp"
#include "cli/output/outputs.hpp"
#include "cli/progress_line.hpp"
#include "cli/render/canvas/formats.hpp"
#include "cli/render/views/views.hpp"

namespace quartics::cli {
namespace {

namespace fs = std::filesystem;

/// Whether the picture is to be a PNG.
bool wants_png(const RenderOptions& options) {
  if (options.output == "-") return false;
  const fs::path path(options.output);
  std::string ending = path.extension().string();
  for (char& letter : ending) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  if (ending != ".svg" && ending != ".png") {
    throw Error("-o takes a name that ends in .svg or .png, or - for SVG on standard output, not '" +
                options.output + "'");
  }
  return ending == ".png";
}

void require_inside(const Grid& grid, const Fragment& part, const std::string& option) {
  if (part.height > grid.rows() - part.row || part.width > grid.cols() - part.col) {
    throw Error(option + " lies outside the grid of " + std::to_string(grid.rows()) + " x " +
                std::to_string(grid.cols()) + "; rows and columns count from 0");
  }
}

render::Drawing draw_view(const render::Subject& subject, const RenderOptions& options,
                          const CommonOptions& common, const Console& console) {
  const Grid& grid = subject.grid;
  const render::Filter& filter = options.selection.filter;
  if (filter.covering) require_inside(grid, {filter.covering->row, filter.covering->col, 1, 1}, "--at");
  if (filter.within) require_inside(grid, *filter.within, "--crop");
  if (options.view == View::runs)
    return render::draw_runs(subject, solve_runs(grid, console), options.selection);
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
  const bool png = wants_png(options);
  Outputs outputs({{"-o", options.output}}, {options.file}, common, console);
  const io::Input input = load_input(options.file, common, console);
  const render::Subject subject{
      options.file == "-" ? "standard input" : fs::path(options.file).filename().string(), input.grid,
      render::Palette(input.grid, input.key)};
  const render::Drawing drawing = draw_view(subject, options, common, console);
  if (outputs.write(options.output, png ? render::to_png(drawing) : render::to_svg(drawing)) &&
      common.json()) {
    std::ostringstream text;
    write_picture_json(text, options.output, drawing.width(), drawing.height());
    outputs.print(text.str());
  }
  return outputs.finish(Status::fine);
}

}  // namespace quartics::cli
