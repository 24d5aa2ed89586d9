#pragma once

#include <span>
#include <vector>

#include "optimized/work.hpp"

namespace quartics::optimized {

/// For each position, the end of the longest fragment from there that also occurs at a later position.
/// Requires: symbols are in [0, text.size()).
/// Time: O(n).
std::vector<int> repeated_until(std::span<const int> text, Steps& steps);

}  // namespace quartics::optimized
