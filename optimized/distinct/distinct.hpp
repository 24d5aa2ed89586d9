// From occurrences to distinct quartics, each at its last occurrence.
#pragma once

#include <span>
#include <vector>

#include "optimized/thick/white_rectangles.hpp"

namespace quartics::optimized {

/// Keeps the last in reading order of each group of equal quartics.
/// Requires: `root_names[k]` names the root of `occurrences[k]`.
/// Time: O(occurrences).
std::vector<Quartic> last_occurrences(std::span<const Quartic> occurrences, std::span<const int> root_names,
                                      int cols, Steps& steps);

/// Adds each thick quartic that some tiling holds, once, at its last occurrence in any of them. All
/// residue classes of a root are taken together.
/// Requires: `root_names[k]` names the root of `tilings[k]`.
/// Time: O(tilings + quartics added).
void add_thick_quartics(std::span<const Tiling> tilings, std::span<const int> root_names,
                        std::vector<Quartic>& quartics, Steps& steps);

}  // namespace quartics::optimized
