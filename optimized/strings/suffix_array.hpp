#pragma once

#include <span>
#include <vector>

#include "optimized/work.hpp"

namespace quartics::optimized {

/// The starts of the suffixes of `text` in lexicographic order, by induced sorting (Nong, Zhang and Chan).
/// Requires: symbols are in [0, alphabet).
/// Time: O(n + alphabet).
std::vector<int> suffix_array(std::span<const int> text, int alphabet, Steps& steps);

}  // namespace quartics::optimized
