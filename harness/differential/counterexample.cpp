#include "harness/differential/counterexample.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "harness/differential/shrink.hpp"

namespace quartics::differential {
namespace {

Mismatch* mismatch_by(const std::string& algorithm, Comparison& comparison) {
  const auto found = std::ranges::find(comparison.mismatches, algorithm, &Mismatch::algorithm);
  return found == comparison.mismatches.end() ? nullptr : &*found;
}

/// The part of a mismatch that must repeat. What a solver writes to standard error, and which occurrences it
/// lists, may change from run to run.
std::string gist_of(const Mismatch* mismatch) {
  if (mismatch == nullptr) return "is right";
  if (!mismatch->missed.empty() || !mismatch->invented.empty()) {
    return "misses " + std::to_string(mismatch->missed.size()) + " and invents " +
           std::to_string(mismatch->invented.size());
  }
  return mismatch->cause.substr(0, mismatch->cause.find(':'));
}

/// The accused, and the last other algorithm that was right about the grid, since the table ends with the
/// quickest.
std::vector<Algorithm> accused_and_referee(std::span<const Algorithm> algorithms, const std::string& accused,
                                           Comparison found) {
  const auto referee = std::find_if(algorithms.rbegin(), algorithms.rend(), [&](const Algorithm& entry) {
    return std::ranges::count(found.eligible, entry.name) > 0 && mismatch_by(entry.name, found) == nullptr;
  });
  if (referee == algorithms.rend()) return {algorithms.begin(), algorithms.end()};
  std::vector<Algorithm> pair = {*referee};
  std::ranges::copy_if(algorithms, std::back_inserter(pair),
                       [&](const Algorithm& entry) { return entry.name == accused; });
  return pair;
}

class Inquiry {
 public:
  Inquiry(const Grid& grid, const Comparison& found, const Contest& contest)
      : sought_(found.mismatches.front()),
        contest_(contest),
        pair_(accused_and_referee(contest.algorithms, sought_.algorithm, found)),
        smallest_{grid, found, false} {}

  Counterexample run(const std::function<void(const Counterexample&)>& observe) && {
    try {
      // A timeout is dear to repeat. Once shrunk it lies at the edge of the limit, where either outcome is
      // honest.
      if (!repeats(sought_.timed_out() ? 1 : 8)) return std::move(smallest_);
      const Grid found = smallest_.grid;
      shrink(found, [&](const Grid& candidate) {
        if (!adopt(candidate, judge(candidate))) return false;
        observe(smallest_);
        return true;
      });
      smallest_.minimal = sought_.timed_out() || repeats(8);
      if (smallest_.minimal && !sought_.timed_out() && is_large(smallest_.grid) && smallest_.grid != found)
        smallest_.comparison = confirmed();
    } catch (const Stopped&) {
      smallest_.minimal = false;
    }
    return std::move(smallest_);
  }

 private:
  /// Whether the slow algorithms would take most of the time.
  static bool is_large(const Grid& grid) { return grid.cells().size() > 400; }

  Comparison judge(const Grid& grid) const {
    return is_large(grid) ? judge_by_pair(grid)
                          : compare(grid, contest_.algorithms, contest_.threads, contest_.solver);
  }

  Comparison judge_by_pair(const Grid& grid) const {
    const bool solver_accused = contest_.solver && contest_.solver->name == sought_.algorithm;
    return compare(grid, pair_, contest_.threads, solver_accused ? contest_.solver : std::nullopt);
  }

  /// What all the algorithms say about the smallest grid, which may well be that the referee is wrong.
  Comparison confirmed() const {
    Comparison all = compare(smallest_.grid, contest_.algorithms, contest_.threads, contest_.solver);
    return all.mismatches.empty() ? smallest_.comparison : all;
  }

  bool adopt(const Grid& candidate, Comparison comparison) {
    const Mismatch* const mismatch = mismatch_by(sought_.algorithm, comparison);
    if (mismatch == nullptr || mismatch->kind != sought_.kind) return false;
    smallest_ = {candidate, std::move(comparison), false};
    return true;
  }

  /// Judges the smallest grid some more times, and marks the algorithm as flaky if its answer changes.
  bool repeats(int times) {
    Mismatch& first = *mismatch_by(sought_.algorithm, smallest_.comparison);
    for (; times > 0 && first.flaky.empty(); --times) {
      stop_if_due();
      Comparison again = judge(smallest_.grid);
      const std::string gist = gist_of(mismatch_by(sought_.algorithm, again));
      if (gist != gist_of(&first)) first.flaky = "on the same grid again, it " + gist;
    }
    return first.flaky.empty();
  }

  const Mismatch& sought_;
  const Contest& contest_;
  std::vector<Algorithm> pair_;
  Counterexample smallest_;
};

}  // namespace

Counterexample shrunk(const Grid& grid, const Comparison& found, const Contest& contest,
                      const std::function<void(const Counterexample&)>& observe) {
  return Inquiry(grid, found, contest).run(observe);
}

}  // namespace quartics::differential
