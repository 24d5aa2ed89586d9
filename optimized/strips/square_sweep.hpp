// The questions that section 4.3 asks of the V^b_j are all about one row at a time, and about fragments that
// hold two periods. So a sweep over the rows stands in for Theorem 4.1 and Lemma 4.2.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "optimized/strips/line_runs.hpp"
#include "optimized/strips/open_runs.hpp"

namespace quartics::optimized {

/// A thin quartic is sought with a root that is no taller than wide, unless it has six copies of it down.
inline int lowest_useful_level(const Run& run) {
  return run.length() < 6 * run.period ? floor_log(2 * run.period) : 1;
}

/// Stands at one position in the strings of all levels of some lines. It answers with the places of runs in a
/// list of its own. Neighbouring lines mostly share places, so that their answers compare quickly.
/// Memory: O(log² n) for each line, and the runs over its positions.
class SquareSweep {
 public:
  struct Repeat {
    int until = 0;
    int period = 0;
  };

  /// For the positions [first, end). Time: O(runs before `end`), and O(log² n) for each line.
  SquareSweep(std::span<const LineRuns> lines, int first, int end, Steps& steps);

  /// Requires: positions do not decrease from call to call.
  /// Time: O(length · levels) for each line over a whole sweep.
  void advance_to(int position, Steps& steps);

  /// No string above this level has a run, and no run has a length above this class.
  int highest_level() const { return highest_level_; }
  int highest_class() const { return highest_class_; }

  const OpenRun& run(int place) const { return runs_[place]; }

  /// For each line, the runs that may be open in class k at this level, if it is useful for them.
  /// Requires: 1 ≤ level ≤ highest_level() and 1 ≤ k ≤ highest_class().
  const OpenRuns* open(int level, int k) const { return &open_[first_of(level, k)]; }

  /// The classes in which some line has an open run that is *young*: still in its first period.
  Bits young_classes(Steps& steps) const {
    Bits classes = 0;
    for (int k = 1; k <= highest_class_; ++k, ++steps) classes |= young_until_[k] > position_ ? bit(k) : 0;
    return classes;
  }

  /// For each line, the furthest that a run from this level up repeats it, of those that have started. That
  /// says nothing unless it is beyond the position. Requires: 1 ≤ level ≤ highest_level() + 1.
  const Repeat* repeats(int level) const { return &repeats_[first_of(level, 1)]; }

  /// Calls `visit(run)` for each run that is open in class k: at most two. Requires: as for `open`.
  template <class Visit>
  void for_each_open(int line, int level, int k, Visit visit) const {
    for (const int place : open(level, k)[line].places()) {
      if (runs_[place].closing > position_) visit(runs_[place]);
    }
  }

 private:
  /// A run that the lines [first_line, end_line) all have. Neighbours mostly share their runs.
  struct Entry {
    LevelRun run;
    int first_line = 0;
    int end_line = -1;

    int start() const { return run.run().start; }
  };

  std::size_t first_of(int level, int k) const { return ((k - 1) * highest_level_ + level - 1) * stride_; }
  int place_of(const Run& run);
  void enter(const Entry& entry, Steps& steps);

  int position_ = 0;
  int highest_level_ = 0;
  int highest_class_ = 0;
  std::size_t stride_;
  std::vector<Entry> entries_ = {Entry{}};  // by start, after one that no line has
  std::size_t next_ = 1;                    // the first that has not started
  std::vector<OpenRun> runs_ = {OpenRun{}};
  std::array<int, 256> recent_places_{};  // by a hash of the run
  std::array<int, max_levels> young_until_{};
  std::vector<OpenRuns> open_;
  std::vector<Repeat> repeats_;
};

}  // namespace quartics::optimized
