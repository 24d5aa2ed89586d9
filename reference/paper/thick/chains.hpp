// Section 4.4.1, "Generation of chains".
#pragma once

#include <vector>

#include "reference/paper/site.hpp"

namespace quartics::paper {

/// The class p of a height, and a width q.
struct Link {
  int p = 0;
  int q = 0;

  bool operator==(const Link&) const = default;
};

/// The blocks that may span the skyline root S horizontally, tallest first, down to the height class `least`.
/// Not all of them do (erratum E18).
template <class Where>
std::vector<Link> horizontal_chain(const Where& site, Size s, int least = 0) {
  const auto [alpha, beta] = point_of(s);
  std::vector<Link> chain;
  for (Bits v = site.turned().cubes(beta) & (bit(alpha) - 1) & ~(bit(least) - 1); v != 0;) {
    const int p = floor_log(v);
    v ^= bit(p);
    if (const int q = site.period(p + 1, 2 * s.width)) chain.push_back({p, q});
  }
  return chain;
}

}  // namespace quartics::paper
