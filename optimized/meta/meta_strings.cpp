#include "optimized/meta/meta_strings.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "core/radix_sort.hpp"

namespace quartics::optimized {
namespace {

constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
  return (std::rotl(hash, 23) ^ value) * 0x9e3779b97f4a7c15;
}

/// Remembers one numbered item for each bucket, so that work on an equal item can be reused. A hash picks
/// the bucket and an exact comparison decides; a collision only costs the saving.
class RecentItems {
 public:
  explicit RecentItems(int expected)
      : bits_(std::min(floor_log(expected) + 3, 16)), buckets_(std::size_t{1} << bits_, -1) {}

  /// A remembered item for which `equals` holds, or else `item`, which is then remembered.
  template <class Equals>
  int find_or_add(std::uint64_t hash, int item, Equals equals) {
    int& bucket = buckets_[hash >> (64 - bits_)];
    if (bucket < 0 || !equals(bucket)) bucket = item;
    return bucket;
  }

 private:
  int bits_;
  std::vector<int> buckets_;
};

/// Gives lists of runs their indexes, equal lists mostly the same one.
class IndexPool {
 public:
  IndexPool(std::vector<RunIndex>& indexes, int lines) : indexes_(indexes), recent_(lines) {}

  const RunIndex& operator[](int number) const { return indexes_[number]; }

  int add(std::vector<Run> runs, Steps& steps) {
    std::uint64_t hash = 0;
    for (const Run& run : runs) hash = mixed(hash, pair_key(run.start, run.end));
    steps += runs.size();
    const int fresh = static_cast<int>(indexes_.size());
    const int number = recent_.find_or_add(
        hash, fresh, [&](int other) { return std::ranges::equal(indexes_[other].runs(), runs); });
    if (number == fresh) indexes_.emplace_back(std::move(runs), steps);
    return number;
  }

 private:
  std::vector<RunIndex>& indexes_;
  RecentItems recent_;
};

std::vector<int> index_rows(const Grid& grid, IndexPool& pool, Steps& steps) {
  const auto row = [&](int line) {
    return std::span(&grid.cells()[std::size_t(line) * grid.cols()], grid.cols());
  };
  std::vector<int> level(grid.rows());
  RecentItems recent(grid.rows());
  for (int line = 0; line < grid.rows(); ++line) {
    std::uint64_t hash = 0;
    for (const Symbol symbol : row(line)) hash = mixed(hash, symbol);
    const int same =
        recent.find_or_add(hash, line, [&](int other) { return std::ranges::equal(row(other), row(line)); });
    level[line] = same == line ? pool.add(runs_of(row(line), steps), steps) : level[same];
  }
  steps += grid.cells().size();
  return level;
}

/// The level above `halves`, whose strips are `half` rows high.
std::vector<int> index_stacks(const std::vector<int>& halves, int half, IndexPool& pool, Steps& steps) {
  std::vector<int> level = halves;
  const int lines = static_cast<int>(halves.size());
  const auto parts = [&](int line) { return pair_key(halves[line], halves[line + half]); };
  RecentItems recent(lines);
  for (int line = 0; line + half < lines; ++line) {
    if (halves[line] == halves[line + half]) continue;
    const int same = recent.find_or_add(mixed(0, parts(line)), line,
                                        [&](int other) { return parts(other) == parts(line); });
    level[line] = same == line
                      ? pool.add(stacked_runs(pool[halves[line]], pool[halves[line + half]], steps), steps)
                      : level[same];
  }
  steps += lines;
  return level;
}

}  // namespace

MetaStrings::MetaStrings(const Grid& grid, Steps& steps) : lines_(grid.rows()), length_(grid.cols()) {
  IndexPool pool(indexes_, lines_);
  index_of_.push_back(index_rows(grid, pool, steps));
  for (int level = 0; level <= top_level(0); ++level) {
    index_of_.push_back(index_stacks(index_of_.back(), 1 << level, pool, steps));
  }
}

}  // namespace quartics::optimized
