// How much memory a grid needs, and how much there is. All sizes are in bytes.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

namespace quartics {

/// What finding the quartics of a grid of this shape takes even when its cells are the kindest: the grid, its
/// transpose, and three numbers for each line. Requires: a grid can have the shape.
std::uint64_t least_memory(std::int64_t rows, std::int64_t cols);

/// What this process can still get: the least that its resource limits, its control group and the machine
/// allow. `root` is the folder that holds `proc` and `sys`.
std::uint64_t available_memory(const std::filesystem::path& root = "/");

/// While it lives, taking more than this much fresh memory throws std::bad_alloc. Otherwise Linux would
/// promise the memory, and kill the process when it is touched. It binds the whole process, and any that it
/// starts.
class MemoryCeiling {
 public:
  explicit MemoryCeiling(std::uint64_t bytes);
  MemoryCeiling(const MemoryCeiling&) = delete;
  MemoryCeiling& operator=(const MemoryCeiling&) = delete;
  ~MemoryCeiling();

 private:
  std::uint64_t before_;
};

/// The most threads whose stacks and heaps leave a limited address space mostly to the work.
int most_threads();

/// Rounded up, with its unit.
std::string in_mebibytes(std::uint64_t bytes);

/// Work that takes less than this is not worth asking the system about.
constexpr std::uint64_t little_memory = 8 << 20;

}  // namespace quartics
