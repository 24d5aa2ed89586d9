#include "optimized/meta/run_index.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>

#include "core/lemma.hpp"
#include "core/radix_sort.hpp"

namespace quartics::optimized {
namespace {

/// At most one of two open runs holds a cube within 2^k symbols. If one is short, the two periods sum to more
/// than 2^k, which leaves no room for a third square.
void check_open_together(int one, int other, int k, int position) {
  QUARTICS_LEMMA("2.4", 3 * std::max(one, other) > 1 << k, position);
  QUARTICS_LEMMA("2.2", one + other > 1 << k, position);
}

}  // namespace

RunIndex::RunIndex(std::vector<Run> runs, Steps& steps) : runs_(std::move(runs)) {
  runs_.shrink_to_fit();
  index_squares(steps);
  index_fifth_powers(steps);
  for (const Run& run : runs_) {
    if (run.end - run.period > repeats_until_.last()) repeats_until_.set(run.start, run.end - run.period);
  }
  steps += runs_.size();
}

// Two slots are enough. At most two open runs have 2·period ≥ 2^k (Proposition 2.3), and at most one has a
// shorter period u (Lemma 2.1). Beside two longer ones v < w it would have u + v ≤ w < 2^k
// (Lemma 2.2), and then v would not be primitive (Lemma 2.1).
void RunIndex::index_squares(Steps& steps) {
  int longest = 1;
  for (const Run& run : runs_) longest = std::max(longest, run.length());
  squares_.resize(floor_log(longest) + 1);

  for (int number = 1; number <= std::ssize(runs_); ++number) {
    const Run& run = runs_[number - 1];
    for (int k = floor_log(2 * run.period); k <= floor_log(run.length()); ++k, ++steps) {
      Slots slots = squares_[k].last();
      const int free = is_open(slots[0], run.start, k) ? 1 : 0;
      QUARTICS_LEMMA("2.3", !is_open(slots[free], run.start, k), run.start);
      if (free == 1) check_open_together(runs_[slots[0] - 1].period, run.period, k, run.start);
      slots[free] = number;
      squares_[k].set(run.start, slots);
    }
  }
}

void RunIndex::index_fifth_powers(Steps& steps) {
  for (const Run& run : runs_) {
    if (run.length() < 5 * run.period) continue;
    anchor_events_.push_back({run.start + 2 * run.period, run.period, true});
    anchor_events_.push_back({run.end - 3 * run.period + 1, run.period, false});  // erratum E6
  }
  radix_sort(anchor_events_, [](const AnchorEvent& event) { return 2U * event.position + event.activates; });
  for (const AnchorEvent& event : anchor_events_) {
    const Bits classes = anchored_classes_.last();
    QUARTICS_LEMMA("4.8", has(classes, floor_log(event.period)) != event.activates, event.position);
    anchored_classes_.set(event.position, classes ^ bit(floor_log(event.period)));
  }
  steps += runs_.size() + 2 * anchor_events_.size();
}

namespace {

/// Adds the stacked runs that start where `run` does, from the runs of `other` that start by `latest`.
void add_overlaps(const Run& run, const RunIndex& other, int latest, std::vector<Run>& stacked,
                  Steps& steps) {
  for (int k = floor_log(2 * run.period); k <= floor_log(run.length()); ++k, ++steps) {
    other.for_each_square(run.start, k, [&](const Run& partner) {
      const int end = std::min(run.end, partner.end);
      if (partner.start > latest || end - run.start < 2 * std::max(run.period, partner.period)) return;
      const std::int64_t period =
          run.period == partner.period ? run.period : std::lcm<std::int64_t>(run.period, partner.period);
      if (floor_log(2 * period) == k && end - run.start >= 2 * period) {
        QUARTICS_LEMMA(
            "2.1",
            stacked.empty() || stacked.back().period != period || stacked.back().end - run.start < period,
            run.start);
        stacked.push_back({run.start, end, static_cast<int>(period)});
      }
    });
  }
}

}  // namespace

std::vector<Run> stacked_runs(const RunIndex& top, const RunIndex& bottom, Steps& steps) {
  std::vector<Run> stacked;
  auto lower = bottom.runs().begin();
  const auto add_lower_runs_before = [&](int position) {
    for (; lower != bottom.runs().end() && lower->start < position; ++lower) {
      add_overlaps(*lower, top, lower->start - 1, stacked, steps);
    }
  };
  for (const Run& upper : top.runs()) {
    add_lower_runs_before(upper.start);
    add_overlaps(upper, bottom, upper.start, stacked, steps);
  }
  add_lower_runs_before(std::numeric_limits<int>::max());
  return stacked;
}

}  // namespace quartics::optimized
