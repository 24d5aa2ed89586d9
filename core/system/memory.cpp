#include "core/system/memory.hpp"

#include <algorithm>
#include <limits>
#include <string_view>
#include <utility>

#include <sys/resource.h>

#include "core/system/control_groups.hpp"
#include "core/system/helper_thread.hpp"
#include "core/system/kernel_files.hpp"

namespace quartics {
namespace {

namespace fs = std::filesystem;

/// A thread reserves its stack, and 64 MiB for its heap.
constexpr std::uint64_t room_per_thread = 256 << 20;

std::uint64_t limit_of(decltype(RLIMIT_AS) resource) {
  rlimit limit{unlimited, unlimited};
  getrlimit(resource, &limit);
  return std::min<std::uint64_t>(limit.rlim_cur, unlimited);
}

/// Returns the limit that it replaces.
std::uint64_t set_data_limit(std::uint64_t bytes) {
  rlimit limit{};
  getrlimit(RLIMIT_DATA, &limit);
  const std::uint64_t before = std::exchange(limit.rlim_cur, bytes);
  setrlimit(RLIMIT_DATA, &limit);
  return before;
}

}  // namespace

std::uint64_t least_memory(std::int64_t rows, std::int64_t cols) {
  if (rows == 1 || cols == 1) return 4 * rows * cols;
  return 8 * rows * cols + 12 * (rows + cols);
}

std::uint64_t available_memory(const fs::path& root) {
  const KernelFile process(root / "proc/self/status");
  const KernelFile machine(root / "proc/meminfo");
  const auto kibibytes = [](const KernelFile& file, std::string_view key, std::uint64_t otherwise) {
    return file.number(key).value_or(otherwise >> 10) << 10;
  };
  const auto left_under = [&](decltype(RLIMIT_AS) resource, std::string_view used) {
    const std::uint64_t stacks = limit_of(resource) / room_per_thread * HelperThread::stack_bytes;
    return left_of(limit_of(resource), kibibytes(process, used, 0) + stacks);
  };
  const std::uint64_t swap = kibibytes(machine, "SwapFree:", 0);
  return std::min({left_under(RLIMIT_AS, "VmSize:"), left_under(RLIMIT_DATA, "VmData:"),
                   left_in_control_groups(root, kibibytes(machine, "MemAvailable:", unlimited), swap)});
}

MemoryCeiling::MemoryCeiling(std::uint64_t bytes) {
  const std::uint64_t used = KernelFile("/proc/self/status").number("VmData:").value_or(unlimited >> 10)
                             << 10;
  before_ = set_data_limit(std::min(limit_of(RLIMIT_DATA), used + bytes));
}

MemoryCeiling::~MemoryCeiling() { set_data_limit(before_); }

int most_threads() {
  const std::uint64_t room = std::min(limit_of(RLIMIT_AS), limit_of(RLIMIT_DATA));
  return static_cast<int>(
      std::min<std::uint64_t>(1 + room / room_per_thread, std::numeric_limits<int>::max()));
}

std::string in_mebibytes(std::uint64_t bytes) {
  return std::to_string((bytes + (1 << 20) - 1) >> 20) + " MiB";
}

}  // namespace quartics
