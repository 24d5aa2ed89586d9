// Of the later suffixes, the nearest on one side or the other in sorted order shares the most. On each side,
// one position further on, the length shared falls by at most one.
#include "optimized/strings/later_occurrences.hpp"

#include <algorithm>

#include "optimized/strings/suffix_array.hpp"

namespace quartics::optimized {

std::vector<int> repeated_until(std::span<const int> text, Steps& steps) {
  const int size = static_cast<int>(text.size());
  std::vector<int> order = suffix_array(text, size, steps);
  std::vector<int> ends(size);
  std::vector<int> nearest(size);  // `size` where there is none
  for (int side = 0; side < 2; ++side, std::ranges::reverse(order)) {
    int previous = size;
    for (const int start : order) {
      while (previous < start) previous = nearest[previous];
      nearest[start] = previous;
      previous = start;
    }
    for (int start = 0, shared = 0; start < size; ++start, shared = std::max(shared - 1, 0)) {
      const int later = nearest[start];
      while (later + shared < size && text[start + shared] == text[later + shared]) ++shared;
      ends[start] = std::max(ends[start], start + shared);
    }
  }
  steps += 4 * text.size();
  return ends;
}

}  // namespace quartics::optimized
