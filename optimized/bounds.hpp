// The bounds of section 3 as assertions, for checked builds.
#pragma once

#include "optimized/thick/skyline.hpp"

namespace quartics::optimized {

/// Asserts what section 3.1 promises of the `candidates` at an anchor and of those that were `verified`.
/// Time: O(log³ n).
void check_assign(const Anchor& anchor, const ClassSet& anchored, const Skyline& skyline,
                  const ClassSet& candidates, const ClassSet& verified);

/// What |assign(i, j)| = O(log n) rests on: the roots that one of these strictly dominates form two chains.
void check_two_chains(const ClassSet& roots, int row, int col);

/// Asserts Lemmas 3.1 and 3.2 on `extreme`, a list of extreme occurrences in a grid with this shape. They
/// are why the canonical sets of a position can hold all its thin quartics.
void check_extreme_occurrences(std::vector<Quartic> extreme, int rows, int cols);

}  // namespace quartics::optimized
