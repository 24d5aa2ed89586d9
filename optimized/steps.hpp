#pragma once

#include <cstdint>

namespace quartics::optimized {

/// A tally of elementary steps. Each loop of the algorithm adds one for each turn that it takes, and each
/// linear-time sort one for each item.
using Steps = std::uint64_t;

}  // namespace quartics::optimized
