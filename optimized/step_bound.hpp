// The paper's running time as an assertion: steps ≤ c · cells · log n. Each stage is held to its own share of
// c, so that one which grows like log² n cannot hide in what the others leave unused.
#pragma once

#include <algorithm>
#include <map>
#include <mutex>
#include <string_view>

#include "core/lemma.hpp"
#include "optimized/work.hpp"

namespace quartics::optimized {

struct Stage {
  std::string_view name;
  /// Steps for each cell and each bit of n. They are measured, and not derived: see docs/algorithm.md.
  int share;
};

inline constexpr Stage runs_stage{"runs", 5};
inline constexpr Stage thick_stage{"thick", 3};
inline constexpr Stage thin_stage{"thin", 6};
inline constexpr Stage equal_stage{"equal", 8};
inline constexpr Stage sorting_stage{"sorting", 2};

/// The c of the bound. Three stages run once for each direction.
inline constexpr int step_constant =
    2 * (runs_stage.share + thin_stage.share + equal_stage.share) + thick_stage.share + sorting_stage.share;

/// cells · ⌈log n⌉, with n the longer side. Work that is O(1) for each cell outweighs the rest in a small
/// grid, so n is taken to be at least 256.
inline Steps cells_log_n(int rows, int cols) {
  return Steps(rows) * cols * std::max(8, floor_log(2 * std::max(rows, cols) - 1));
}

/// The most steps that each stage took.
using StageSteps = std::map<std::string_view, Steps>;

class StepBound {
 public:
  /// `seen` may be null.
  StepBound(int rows, int cols, const Tuning& tuning, StageSteps* seen = nullptr)
      : unit_(cells_log_n(rows, cols) * tuning.slack), seen_(seen) {}

  /// Asserts that one run of a stage is within its share. Stages may end side by side.
  void charge(const Stage& stage, Steps steps) {
    const std::lock_guard lock(mutex_);
    total_ += steps;
    if (seen_ != nullptr) (*seen_)[stage.name] = std::max((*seen_)[stage.name], steps);
    QUARTICS_BOUND("running-time", (steps + unit_ - 1) / unit_, stage.share);
  }

  Steps total() const { return total_; }

 private:
  Steps unit_;
  StageSteps* seen_;
  std::mutex mutex_;
  Steps total_ = 0;
};

}  // namespace quartics::optimized
