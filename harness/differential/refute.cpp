#include "harness/differential/refute.hpp"

#include "harness/differential/grid_source.hpp"
#include "harness/differential/shrink.hpp"
#include "harness/generators/scripted.hpp"

namespace quartics::differential {
namespace {

/// In turn a member of a family, and a grid as the fuzzers make them.
Source varied_source(const Attempts& attempts) {
  const Source families = family_source("all", attempts.size, attempts.tries, attempts.seed);
  return {attempts.tries, [=](std::uint64_t k) {
            if (k % 2 == 0) return families.grid(k / 2);
            generators::Random random(attempts.seed ^ k << 32);
            std::vector<std::uint8_t> choices(64);
            for (std::uint8_t& choice : choices) choice = random.below(256);
            return generators::varied_grid(choices, attempts.size);
          }};
}

Grid smallest_with(const std::string& failure, Grid grid, const Claim& claim, Seconds time) {
  const StopCondition late(time);
  try {
    shrink(grid, [&](const Grid& candidate) {
      if (claim(candidate) != failure) return false;
      grid = candidate;
      return true;
    });
  } catch (const Stopped&) {
  }
  return grid;
}

}  // namespace

std::optional<Grid> refute(const Claim& claim, const Attempts& attempts) {
  for (const Source& source : {suite_source(attempts.size), varied_source(attempts)}) {
    for (std::uint64_t k = 0; k < source.count; ++k) {
      const Grid grid = source.grid(k);
      if (const std::string failure = claim(grid); !failure.empty())
        return smallest_with(failure, grid, claim, attempts.shrink_time);
    }
  }
  return std::nullopt;
}

}  // namespace quartics::differential
