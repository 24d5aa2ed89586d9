// The options that every command takes.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <quartics/quartics.hpp>

#include "cli/io/read.hpp"
#include "core/parallel.hpp"
#include "core/system/memory.hpp"

namespace quartics::cli {

enum class OutputFormat { text, json };

struct CommonOptions {
  /// Absent means the library's default.
  std::optional<Algorithm> algorithm;
  /// The ids that --erratum gave. `algorithm` has them put back.
  std::vector<std::string> errata;
  int threads = 0;
  OutputFormat format = OutputFormat::text;
  io::ReadOptions input;

  bool json() const { return format == OutputFormat::json; }
  /// `threads`, or the number of cores in place of 0; fewer where the address space is short.
  int thread_count() const { return std::min(threads > 0 ? threads : usable_cores(), most_threads()); }
};

}  // namespace quartics::cli
