#pragma once

#include <span>
#include <vector>

#include "optimized/work.hpp"

namespace quartics::optimized {

struct Substring {
  int start = 0;
  int length = 0;
};

/// A number for each substring of `text`. Two of one length get the same number exactly when they are equal.
/// Requires: symbols are in [0, alphabet), and the substrings are not empty and lie inside the text.
/// Time: O(n + alphabet + substrings).
std::vector<int> name_substrings(std::span<const int> text, int alphabet,
                                 std::span<const Substring> substrings, Steps& steps);

}  // namespace quartics::optimized
