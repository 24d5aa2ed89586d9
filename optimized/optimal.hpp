#pragma once

#include <quartics/quartics.hpp>

#include "optimized/tuning.hpp"

namespace quartics::optimized {

/// The distinct quartics, by section 4 of the paper with its errata corrected.
/// Time: O(cells · log n) in the worst case, where n is the longer side, for any alphabet.
Result find(const Grid& grid, const Options& options = {});

/// The same result, with the shortcuts set otherwise.
Result find_tuned(const Grid& grid, const Options& options, const Tuning& tuning);

}  // namespace quartics::optimized
