// A quicker way to the runs of most strings, which compares the string with its shifts, 32 symbols at a time.
#pragma once

#include <optional>
#include <vector>

#include "optimized/strings/runs.hpp"

namespace quartics::optimized {

/// What `lyndon_runs` gives. It leaves the string to that when a symbol takes more than 16 bits, or when long
/// periods take more than their share of comparisons, as they do in a long periodic stretch.
/// Time: O(n log n).
std::optional<std::vector<Run>> shifted_runs(Row top, Row bottom, const Tuning& tuning, Steps& steps);

}  // namespace quartics::optimized
