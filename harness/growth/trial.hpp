// One run of a user's solver on one grid: what it costs, and whether it is right.
#pragma once

#include <optional>
#include <string>

#include "harness/differential/mismatch.hpp"
#include "harness/growth/meter.hpp"

namespace quartics::growth {

/// What `optimal` makes of a grid, on one thread.
struct Reference {
  explicit Reference(const Grid& grid);

  /// The counts alone.
  Result result;
  double seconds = 0;
};

struct Trial {
  Usage usage;
  /// With one, the usage means nothing.
  std::optional<differential::Mismatch> mismatch;
};

/// Requires: the command speaks the protocol of `diff --against`, and runs under a meter.
Trial try_solver(const std::string& command, Seconds timeout, const Grid& grid, const Reference& reference);

}  // namespace quartics::growth
