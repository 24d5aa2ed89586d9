// The memory that an algorithm may take, known from the shape of the grid before the work starts.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include <quartics/quartics.hpp>

#include "cli/output/console.hpp"
#include "core/system/memory.hpp"

namespace quartics::cli {

/// Bytes that suffice to `run` these one after another, by the table of algorithms, the grid included.
std::uint64_t ample_memory(const Grid& grid, std::span<const Algorithm> run);

/// Sees that work which does not fit is not killed in silence. It warns when the ample memory is more than
/// the process can get. Otherwise, should the estimate be too low, an allocation fails before the memory runs
/// out.
class MemoryWatch {
 public:
  /// The ceiling would bind a user's program too, so it is left out for one that `starts_programs`.
  MemoryWatch(const Grid& grid, std::span<const Algorithm> run, const Console& console,
              bool starts_programs = false);

 private:
  std::optional<MemoryCeiling> ceiling_;
};

}  // namespace quartics::cli
