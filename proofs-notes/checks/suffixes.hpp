// The 1D strings on which Section 2 is checked: the suffixes of a grid's meta-strings.
#pragma once

#include <functional>
#include <vector>

#include "proofs-notes/checks/objects.hpp"
#include "proofs-notes/checks/subject.hpp"

namespace quartics::checks {

struct Suffix {
  /// The cell where it starts.
  definitions::Position at;
  /// It is of V^level_j if it runs down, and otherwise of H^level_i.
  int level = 0;
  bool runs_down = false;
  /// `[p]` is the length of the longest prefix with period p, for p from 1 to the suffix's length.
  std::vector<int> reach;
  /// |U| for each prefix UU, rising.
  std::vector<int> squares;

  /// Requires: `half` is in `squares`.
  bool is_primitive(int half) const;
  Object prefix(std::string name, int length) const {
    return (runs_down ? vertical_letters : horizontal_letters)(std::move(name), at, level, length);
  }
};

/// Visits the suffixes that start with a square, in H^a_i and V^b_j for a, b ≤ 3. A long meta-string is cut
/// into pieces of 128 letters, and a piece equal to an earlier one is left out.
/// Time: O(128 · cells), and that of the visits.
void for_each_suffix(const Subject& subject, const std::function<void(const Suffix&)>& visit);

}  // namespace quartics::checks
