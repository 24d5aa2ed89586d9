#include "cli/load_and_solve.hpp"

#include <array>

#include "cli/memory_estimate.hpp"
#include "cli/output/progress_line.hpp"
#include "harness/problem.hpp"

namespace quartics::cli {

io::Input load_input(const std::string& file, const CommonOptions& common, const Console& console) {
  io::ReadOptions options = common.input;
  options.threads = common.threads;
  io::Input input = io::read_file(file, options);
  for (const std::string& note : input.notes) console.tell(note);
  return input;
}

void require_inside(const Grid& grid, const Fragment& part, const std::string& what) {
  if (part.height > grid.rows() - part.row || part.width > grid.cols() - part.col) {
    throw Error(what + " lies outside the grid of " + std::to_string(grid.rows()) + " x " +
                std::to_string(grid.cols()) + "; rows and columns count from 0");
  }
}

Result solve(const Grid& grid, const CommonOptions& common, const Console& console, bool count_only) {
  const Algorithm chosen = common.algorithm.value_or(algorithm("optimal"));
  const MemoryWatch watch(grid, {&chosen, 1}, console);
  const ProgressLine line(console);
  const Options options{.threads = common.threads, .count_only = count_only};
  return chosen.find(grid, options);
}

std::vector<Run2D> solve_runs(const Grid& grid, const CommonOptions& common, const Console& console) {
  const RunsAlgorithm chosen = runs_algorithm(common.algorithm ? common.algorithm->name : "");
  const MemoryWatch watch(grid, std::array{algorithm(chosen.name)}, console);
  const ProgressLine line(console);
  return chosen.find(grid);
}

}  // namespace quartics::cli
