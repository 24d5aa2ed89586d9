// Section 4.4.1, "Generation of chains". The paper follows cubes from the anchor; this follows the fifth
// powers around it, which the sweeps already hold. A root of assign(i, j) that spans a skyline root does so
// with all five of its rows of blocks, so none is lost.
#pragma once

#include "core/lemma.hpp"
#include "optimized/thick/anchor.hpp"

namespace quartics::optimized {

/// Calls `visit(side, other)` with the classes of the roots that may span a skyline root along one
/// direction. For the horizontal chain, `sides` are the heights and `others` the widths, and `side` and
/// `other` stand for a and b; for the vertical chain they are exchanged. It covers the roots that the
/// skyline root (top_side, top_other) strictly dominates and that have side ≥ least_side. It misses none of
/// assign(i, j), but can give a root that does not span (erratum E18).
/// Time: O(1) for each side class that it looks at, from [least_side, top_side).
template <class Visit>
void for_each_in_chain(const CandidatePeriods& sides, const CandidatePeriods& others, int top_side,
                       int top_other, int least_side, Steps& steps, Visit visit) {
  for (Bits rest = sides.classes_at(top_other + 1) & bits_between(least_side, top_side); rest != 0; ++steps) {
    const int side = pop_least(rest);
    const int other = others.ancestor(top_other, side + 1);
    QUARTICS_LEMMA("3.7", others.period(top_other) % others.period(other) == 0);
    if (other < top_other) visit(side, other);
  }
}

}  // namespace quartics::optimized
