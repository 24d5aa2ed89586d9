// What a command costs. Linux charges a program with the peak memory of the process that started it, which in
// the tester is large. So a small process, the *meter*, stands between them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace quartics::growth {

struct Usage {
  /// Processor time, of all threads and of each process that was waited for.
  double seconds = 0;
  /// The resident memory of the largest process.
  std::uint64_t peak_bytes = 0;
};

/// The whole of a meter: runs the shell command, writes its usage to standard error, and returns the status
/// that a shell would.
int run_meter(const char* command);

/// Cuts the meter's line out of what went to standard error.
std::optional<Usage> take_usage(std::string& errors);

}  // namespace quartics::growth
