// Looking for a small grid on which somebody's claim fails.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include <quartics/quartics.hpp>

#include "core/stop.hpp"

namespace quartics::differential {

/// How the claim fails on a grid, or nothing where it holds.
using Claim = std::function<std::string(const Grid&)>;

struct Attempts {
  /// The longest side.
  int size = 32;
  /// The varied grids that follow the suite, and what picks them.
  std::uint64_t tries = 0;
  std::uint64_t seed = 1;
  Seconds shrink_time{30};
};

/// The first grid on which the claim fails, shrunk for as long as it fails in the same way. Requires: size >
/// 0.
std::optional<Grid> refute(const Claim& claim, const Attempts& attempts);

}  // namespace quartics::differential
