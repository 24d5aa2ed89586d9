// Which grid of a shape has the most distinct quartics, or the most 2D runs.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "harness/problem.hpp"
#include "harness/search/climb.hpp"

namespace quartics::search {

/// Requires: the numbers are positive.
struct Contest {
  Problem problem = Problem::quartics;
  int rows = 1;
  int cols = 1;
  /// The most symbols.
  int alphabet = 2;
};

struct Record {
  /// Its symbols are numbered from 0 in the order in which they appear.
  Grid grid;
  std::uint64_t value = 0;
  /// The grids that were counted.
  std::uint64_t grids = 0;
};

/// Is told of the record so far, often, and by one thread at a time.
using Observer = std::function<void(const Record&)>;

/// A lower bound, by a climb from the families. Without a time limit, a seed gives one result.
Record climb_for_record(const Contest& contest, const Budget& budget, std::uint64_t seed,
                        const Observer& observe);

/// Part number `index` of `count`, from 0.
struct Shard {
  int index = 0;
  int count = 1;
};

/// The maximum, at its first grid in the order of dictionaries. Of the grids that renaming, mirroring or
/// transposing turn into each other, only the first is counted. A small shape may leave a shard no grid. The
/// result does not depend on `threads`. Throws Error when there are more than 2^44 grids up to renaming.
std::optional<Record> enumerate_for_record(const Contest& contest, Shard shard, int threads,
                                           const Observer& observe);

}  // namespace quartics::search
