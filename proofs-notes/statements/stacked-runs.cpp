// The runs of a meta-string, from the runs of its two halves.
#include <algorithm>
#include <numeric>
#include <vector>

#include "core/bits.hpp"
#include "proofs-notes/checks/thin/squares_in_strips.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

using definitions::Run;

template <bool EqualPeriodsOnly>
std::vector<Run> overlaps(const std::vector<Run>& top, const std::vector<Run>& bottom) {
  std::vector<Run> found;
  for (const Run& upper : top) {
    for (const Run& lower : bottom) {
      const int start = std::max(upper.start, lower.start);
      const int end = std::min(upper.end, lower.end);
      if (end <= start || (EqualPeriodsOnly && upper.period != lower.period)) continue;
      const int period = std::lcm(upper.period, lower.period);
      if (end - start >= 2 * period) found.push_back({start, end, period});
    }
  }
  std::ranges::sort(found);
  return found;
}

Objects runs_of(int a, int row, const std::vector<Run>& runs) {
  Objects objects;
  for (const Run& run : runs)
    objects.push_back(
        horizontal_letters(indexed("run", objects.size() + 1), {row, run.start}, a, run.end - run.start));
  return objects;
}

template <bool EqualPeriodsOnly>
void stacked_runs(const Subject& subject, Evidence& evidence) {
  for (int a = 1; a <= floor_log(subject.grid().rows()); ++a) {
    const auto& halves = subject.meta_runs(a - 1);
    const auto& runs = subject.meta_runs(a);
    for (int row = 0; row < std::ssize(runs); ++row) {
      const std::vector<Run> found = overlaps<EqualPeriodsOnly>(halves[row], halves[row + (1 << (a - 1))]);
      if (found.empty() && runs[row].empty()) continue;
      evidence.instance(
          found == runs[row], {row, 0},
          [&] { return "the overlaps are not the runs of " + strip_name(a, row); },
          [&] {
            return Objects{horizontal_letters("T", {row, 0}, a - 1, subject.grid().cols()),
                           horizontal_letters("B", {row + (1 << (a - 1)), 0}, a - 1, subject.grid().cols())} +
                   runs_of(a, row, runs[row]);
          });
    }
  }
}

}  // namespace

Check stacked_runs_check() {
  return {"stacked-runs", "Runs of a strip from the runs of its halves", stacked_runs<false>,
          stacked_runs<true>};
}

}  // namespace quartics::checks::thin
