#include "optimized/thick/candidate_periods.hpp"

#include <algorithm>
#include <limits>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

constexpr bool is_interval(Bits set) { return ((set + (set & -set)) & set) == 0; }

}  // namespace

CandidatePeriods::CandidatePeriods(const LineRuns& line, int position, Steps& steps) {
  const std::span<const AnchorEvent> events = line.anchor_events();
  events_ = {std::ranges::upper_bound(events, position, {}, &AnchorEvent::position), events.end()};
  steps += std::bit_width(events.size());
  if (!events_.empty() && events_.size() < events.size()) {
    line.for_each_run_over(position, position, steps, [&](const LevelRun& each) {
      const AnchorRange anchors(each.run());
      if (anchors.first <= position && position < anchors.end)
        toggle(each.run().period, each.levels(), steps);
    });
  }
  apply_changes(position, steps);
}

void CandidatePeriods::toggle(int period, Bits changed, Steps& steps) {
  const int node = floor_log(period);
  QUARTICS_LEMMA("4.6", levels(node) == 0 || nodes_[node].period == period);
  QUARTICS_LEMMA("4.8", (levels(node) & changed) == 0 || (levels(node) & changed) == changed);
  nodes_[node] = {period, levels(node) ^ changed};
  classes_ = levels(node) == 0 ? classes_ & ~bit(node) : classes_ | bit(node);
  const int lowest = std::countr_zero(changed);
  const int highest = floor_log(changed);
  for (int level = lowest; level <= highest; ++level) classes_at_[level] ^= bit(node);
  steps += highest - lowest + 1;
}

void CandidatePeriods::apply_changes(int position, Steps& steps) {
  for (; !events_.empty() && events_.front().position <= position; events_ = events_.subspan(1)) {
    toggle(events_.front().period, events_.front().levels, steps);
  }
  next_change_ = events_.empty() ? std::numeric_limits<int>::max() : events_.front().position;
  if constexpr (checked_build) {
    for (Bits rest = classes_; rest != 0;)
      QUARTICS_LEMMA("4.7", is_interval(levels(pop_least(rest))), position);
  }
}

ParallelSweeps::ParallelSweeps(const Strips& meta, int position, Steps& steps) : meta_(meta) {
  sweeps_.reserve(meta.kinds().size());
  for (const LineRuns& line : meta.kinds()) sweeps_.emplace_back(line, position, steps);
}

}  // namespace quartics::optimized
