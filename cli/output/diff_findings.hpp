// All that a run of `diff` has to say.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/differential/report.hpp"

namespace quartics::cli {

struct DiffFindings {
  /// Every file, but of generated cases only the one that failed.
  std::vector<differential::GridReport> grids;
  differential::Summary summary;
  /// The first failure, shrunk, and the shell command that repeats it.
  std::optional<differential::Counterexample> smallest;
  std::string repeat;
  /// Why the run did not get to its end; empty when it did.
  std::string unfinished;
};

}  // namespace quartics::cli
