// The runs of the meta-strings of one line, at all levels together. A run that several levels have is held
// once, and on most grids that is nearly every run.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "optimized/strings/runs.hpp"

namespace quartics::optimized {

/// A run, and the levels from `lowest` to `highest` that have it.
class LevelRun {
 public:
  LevelRun() = default;
  LevelRun(const Run& run, int lowest, int highest)
      : start_(run.start), lowest_(lowest), end_(run.end), period_(run.period), highest_(highest) {}

  Run run() const { return {static_cast<int>(start_), end_, static_cast<int>(period_)}; }
  int lowest() const { return lowest_; }
  int highest() const { return highest_; }
  Bits levels() const { return bits_between(lowest_, highest_ + 1); }

  void end_at(int highest) { highest_ = highest; }
  bool same_run(const LevelRun& other) const {
    return end_ == other.end_ && start_ == other.start_ && period_ == other.period_;
  }
  bool operator==(const LevelRun&) const = default;

 private:
  static constexpr int position_bits = 27;
  static_assert(Grid::max_cells / 2 <= 1 << position_bits, "a grid of two lines has the longest");

  std::uint32_t start_ : position_bits;
  std::uint32_t lowest_ : 5;
  int end_;
  std::uint32_t period_ : position_bits;
  std::uint32_t highest_ : 5;
};

/// A run repeats, one period further on, the fragments from its start up to here (Fact 4.4). They are
/// repeated at its own levels and at all below.
constexpr int repeats_until(const Run& run) { return run.end - run.period; }

/// The first position at which a run anchors a fifth power, or the first at which it no longer does.
struct AnchorEvent {
  int position = 0;
  int period = 0;
  Bits levels = 0;
};

/// The positions [first, end) at which a run anchors a fifth power (erratum E6).
struct AnchorRange {
  explicit AnchorRange(const Run& run)
      : first(run.start + 2 * run.period), end(run.end - 3 * run.period + 1) {}

  int first;
  int end;
};

class LineRuns {
 public:
  LineRuns() = default;
  /// Requires: at each level, those of the `lists` are runs of one string of this length.
  /// Time: O(runs + length).
  LineRuns(std::span<const std::span<const LevelRun>> lists, int length, Steps& steps);

  /// By increasing start.
  std::span<const LevelRun> runs() const { return runs_; }
  /// From left to right. As in the paper, the runs that leave at a position come before those that enter.
  std::span<const AnchorEvent> anchor_events() const { return anchor_events_; }
  /// Both are 0 when there is no run.
  int highest_level() const { return highest_level_; }
  int longest_run() const { return longest_run_; }

  /// Calls `visit(run)` for the runs that start before `end` and repeat something from `first` on. That is
  /// how a sweep starts in the middle.
  /// Time: O(runs), but whole blocks of short runs are passed over.
  template <class Visit>
  void for_each_run_over(int first, int end, Steps& steps, Visit visit) const {
    std::span<const LevelRun> rest = runs_;
    for (const int until : blocks_until_) {
      const std::span<const LevelRun> block = rest.first(std::min(rest.size(), block_size));
      rest = rest.subspan(block.size());
      steps += until <= first ? 1 : block.size();
      if (until <= first) continue;
      for (const LevelRun& each : block) {
        if (each.run().start >= end) return;
        if (repeats_until(each.run()) > first) visit(each);
      }
    }
  }

 private:
  static constexpr std::size_t block_size = 32;

  std::vector<LevelRun> runs_;
  std::vector<AnchorEvent> anchor_events_;
  std::vector<int> blocks_until_;  // for each block, how far its runs repeat
  int highest_level_ = 0;
  int longest_run_ = 0;
};

}  // namespace quartics::optimized
