// How one run of the algorithm shares out and counts its work.
#pragma once

#include <algorithm>
#include <atomic>
#include <utility>
#include <vector>

#include "core/bits.hpp"
#include "core/grid.hpp"
#include "core/parallel.hpp"
#include "core/radix_sort.hpp"
#include "core/system/pages.hpp"
#include "optimized/tuning.hpp"

namespace quartics::optimized {

/// A tally of elementary steps. Each loop of the algorithm adds one for each turn that it takes, and each
/// radix sort one for each item in each pass.
using Steps = std::uint64_t;

/// Whether a step works on the grid as it was given, or on its transpose.
enum class Pass { upright, transposed };

/// The position as one number that rises in the reading order of the upright grid.
constexpr std::uint64_t reading_order(int row, int col, Pass pass) {
  return pass == Pass::upright ? pair_key(row, col) : pair_key(col, row);
}

/// Items are numbered by ints.
inline int counted(std::size_t items) {
  if (items >> 30 != 0) throw Error("the grid has over 2^30 runs or occurrences, which is the limit");
  return static_cast<int>(items);
}

/// Tasks are cut by the input alone, so neither the results nor the steps depend on the number of threads.
struct Work {
  Tuning tuning;
  /// 0 means one for each core.
  int threads = 1;
  Steps steps = 0;

  int rows_per_task(int cols) const {
    return tuning.rows_per_task * std::max(1, tuning.rows_per_task * 32 / cols);
  }

  /// The rows of a task that starts its sweeps anew, one for each kind of column. It has more rows than a
  /// side has bits, which pays for their tables, and there are O(1) such tasks, which pays for finding the
  /// runs that they start in.
  int rows_per_sweep(int rows, int cols, std::size_t sweeps) const {
    return std::max((4 * sweeps < std::size_t(cols) ? 1 : 4) * rows_per_task(cols), count_pieces(rows, 64));
  }

  /// Calls `run(range, steps)` for [0, items) in pieces of `each`, side by side.
  template <class Run>
  void for_each_range(int items, int each, Run run) {
    std::atomic<Steps> total = 0;
    quartics::for_each_range(items, each, threads, [&](Range range) {
      Steps tally = 0;
      run(range, tally);
      total += tally;
    });
    steps += total;
  }

  /// The same for so many lines of this length.
  template <class Run>
  void for_each_line(std::size_t lines, int length, Run run) {
    for_each_range(counted(lines), rows_per_task(length), run);
  }

  /// The lists that `make(range, steps)` returns for the pieces of [0, items), one after another.
  template <class T, class Make>
  std::vector<T> collect(int items, int each, Make make) {
    std::vector<std::vector<T>> pieces(count_pieces(items, each));
    for_each_range(items, each, [&](Range range, Steps& tally) { pieces[range.task] = make(range, tally); });
    if (pieces.size() == 1) return std::move(pieces.front());
    std::size_t size = 0;
    for (const std::vector<T>& piece : pieces) size += piece.size();
    std::vector<T> all = room_for<T>(size, threads);
    for (std::vector<T>& piece : pieces) std::ranges::copy(std::exchange(piece, {}), std::back_inserter(all));
    steps += size;
    return all;
  }
};

}  // namespace quartics::optimized
