// The suffix automaton of the reversed text (Blumer et al.). A state stands for the fragments that start at
// the same positions, and its link for their longest prefix that also starts elsewhere.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "optimized/work.hpp"

namespace quartics::optimized {

/// For each position, the end of the longest fragment from there that also occurs at a later position.
/// Time: O(n log n).
inline std::vector<int> repeated_until(std::span<const int> text, Steps& steps) {
  struct State {
    int length = 0;  // of its longest fragment
    int link = -1;
    std::map<int, int> after;  // the state that a symbol in front leads to
  };
  std::vector<State> states(1);
  std::vector<int> ends(text.size());
  const int look_up = floor_log(2 * text.size());  // the most steps in a map
  for (int start = counted(text.size()) - 1, suffix = 0; start >= 0; --start, steps += look_up) {
    const int symbol = text[start];
    int prefix = std::exchange(suffix, counted(states.size()));
    states.push_back({states[prefix].length + 1, 0});
    for (; prefix >= 0 && states[prefix].after.try_emplace(symbol, suffix).second; steps += look_up)
      prefix = states[prefix].link;
    const int found = prefix >= 0 ? states[prefix].after[symbol] : 0;
    const int length = prefix >= 0 ? states[prefix].length + 1 : 0;
    ends[start] = start + length;
    states[suffix].link = found;
    if (length == states[found].length) continue;
    // Only the shorter fragments of that state start here too. They get a state of their own.
    const int shorter = counted(states.size());
    states.push_back({length, states[found].link, states[found].after});
    states[found].link = states[suffix].link = shorter;
    for (; prefix >= 0 && states[prefix].after[symbol] == found; steps += look_up)
      states[std::exchange(prefix, states[prefix].link)].after[symbol] = shorter;
    steps += states[shorter].after.size();
  }
  return ends;
}

}  // namespace quartics::optimized
