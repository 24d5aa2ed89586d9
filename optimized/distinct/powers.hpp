// From powers of named roots to distinct quartics, each at its last occurrence. Each function counts them
// and, unless `list` is null, adds them to it as they stand in the upright grid. `names[k]` names root k.
#pragma once

#include <span>
#include <vector>

#include "optimized/distinct/root_names.hpp"
#include "optimized/thick/white_rectangles.hpp"
#include "optimized/thin/thin_quartics.hpp"

namespace quartics::optimized {

/// Those of the pass. Time: O(pillars + quartics + cols).
std::uint64_t distinct_thin(std::span<const Pillars> pillars, std::span<const RootName> names, Pass pass,
                            std::vector<Quartic>* list, Work& work);

/// All residue classes of a root are taken together. Time: O(tilings + quartics).
std::uint64_t distinct_thick(std::span<const Tiling> tilings, std::span<const RootName> names,
                             std::vector<Quartic>* list, Work& work);

}  // namespace quartics::optimized
