// Section 4.4.1, "Computation of Skyline 2D Strings".
#pragma once

#include <vector>

#include "optimized/thick/anchor.hpp"

namespace quartics::optimized {

/// The classes b for which the root of class (a, b) has its R^{5,5} anchored here (Observation 4.9 and
/// Lemma 4.10). The word is exact, so it also does the paper's verification.
/// Requires: a is one of `anchor.heights.classes()`.
/// Time: O(1).
Bits anchored_widths(const Anchor& anchor, int a);

/// The anchored roots that no other dominates, by increasing height and so by decreasing width.
using Skyline = std::vector<RootClass>;

/// Replaces `skyline` with that of the anchor.
/// Time: O(log n).
void find_skyline(const Anchor& anchor, Skyline& skyline, Steps& steps);

}  // namespace quartics::optimized
