// Section 4.3.2: the thin quartics of a canonical set.
#pragma once

#include <vector>

#include <quartics/quartics.hpp>

#include "optimized/meta/meta_strings.hpp"

namespace quartics::optimized {

/// Occurrences of thin quartics, each at most once, with every extreme one among them.
/// Requires: `across` holds the meta-strings H of a grid and `down` its V.
/// Time: O(cells · log n).
std::vector<Quartic> thin_occurrences(const MetaStrings& across, const MetaStrings& down, Steps& steps);

}  // namespace quartics::optimized
