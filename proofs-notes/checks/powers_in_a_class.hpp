// Counting the roots of the powers that start together, class by class.
#pragma once

#include <algorithm>
#include <array>

#include "core/bits.hpp"
#include "proofs-notes/checks/check.hpp"
#include "proofs-notes/checks/suffixes.hpp"

namespace quartics::checks::strings {

/// For each primitive U, the longest prefix U^k of class `a` with `least` ≤ k ≤ `most`.
inline Objects powers_of_class(const Suffix& suffix, int a, int least, int most) {
  Objects powers;
  for (const int u : suffix.squares) {
    const int k = std::min({most, suffix.reach[u] / u, ((2 << a) - 1) / u});
    if (k >= least && floor_log(k * u) == a && suffix.is_primitive(u))
      powers.push_back(suffix.prefix(indexed("U", powers.size() + 1) + '^' + std::to_string(k), k * u));
  }
  return powers;
}

/// Each class of lengths has at most `Bound` primitive U with a prefix U^k, Least ≤ k ≤ Most. The candidates
/// are those of all classes.
template <int Least, int Most, int Bound>
void roots_of_a_class(const Subject& subject, Evidence& evidence) {
  for_each_suffix(subject, [&](const Suffix& suffix) {
    std::array<int, max_levels> roots{};
    int candidates = 0;
    Bits occupied = 0;
    for (const int u : suffix.squares) {
      const int exponent = std::min(Most, suffix.reach[u] / u);
      if (exponent < Least || !suffix.is_primitive(u)) continue;
      ++candidates;
      // Successive powers differ by a factor below 2, so they skip no class.
      for (int a = floor_log(Least * u); a <= floor_log(exponent * u); ++a) {
        ++roots[a];
        occupied |= bit(a);
      }
    }
    while (occupied != 0) {
      const int a = pop_least(occupied);
      evidence.bounded(roots[a], Bound, candidates, suffix.at,
                       [&] { return powers_of_class(suffix, a, Least, Most); });
    }
  });
}

}  // namespace quartics::checks::strings
