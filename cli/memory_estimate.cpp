#include "cli/memory_estimate.hpp"

#include <algorithm>

#include "core/bits.hpp"
#include "harness/algorithm_table.hpp"

namespace quartics::cli {

std::uint64_t ample_memory(const Grid& grid, std::span<const Algorithm> run) {
  const std::uint64_t bits = floor_log(2 * std::max(grid.rows(), grid.cols()) - 1);
  const bool is_a_line = grid.rows() == 1 || grid.cols() == 1;
  std::uint64_t most = grid.cells().size_bytes();
  for (const AlgorithmRow& row : algorithm_table()) {
    if (std::ranges::count(run, row.algorithm.name, &Algorithm::name) > 0 &&
        (!is_a_line || row.works_on_a_line))
      most = std::max(most, grid.cells().size() * bits * row.ample_bytes);
  }
  return most;
}

MemoryWatch::MemoryWatch(const Grid& grid, std::span<const Algorithm> run, const Console& console,
                         bool starts_programs) {
  const std::uint64_t ample = ample_memory(grid, run);
  if (ample < little_memory) return;
  const std::uint64_t left = available_memory();
  const std::uint64_t available = left + grid.cells().size_bytes();
  if (ample > available) {
    console.tell("memory may run out: depending on its cells, this grid needs from " +
                 in_mebibytes(least_memory(grid.rows(), grid.cols())) + " to about " + in_mebibytes(ample) +
                 ", and " + in_mebibytes(available) + " are available");
  } else if (!starts_programs) {
    ceiling_.emplace(left - left / 64);  // the kernel needs some for its tables of pages
  }
}

}  // namespace quartics::cli
