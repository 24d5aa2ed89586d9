#include "optimized/thick/candidate_periods.hpp"

#include <algorithm>
#include <limits>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

constexpr bool is_interval(Bits set) { return ((set + (set & -set)) & set) == 0; }

}  // namespace

CandidatePeriods::CandidatePeriods(const MetaStrings& meta, int line, int position)
    : top_level_(meta.top_level(line)) {
  for (int level = 1; level <= top_level_; ++level) {
    const RunIndex& index = meta.at(level, line);
    for (Bits active = index.anchored_classes(position); active != 0;) {
      const int node = pop_least(active);
      index.for_each_square(position, node + 1, [&](const Run& run) {
        const bool anchors = run.start + 2 * run.period <= position && position + 3 * run.period <= run.end;
        if (anchors && floor_log(run.period) == node) toggle(level, run.period);
      });
    }
    const std::span<const AnchorEvent> events = index.anchor_events();
    pending_[level] = {std::ranges::upper_bound(events, position, {}, &AnchorEvent::position), events.end()};
    if (!pending_[level].empty()) next_change_ = std::min(next_change_, pending_[level][0].position);
  }
}

void CandidatePeriods::toggle(int level, int period) {
  const int node = floor_log(period);
  QUARTICS_LEMMA("4.6", levels(node) == 0 || nodes_[node].period == period);
  nodes_[node] = {period, levels(node) ^ bit(level)};
  classes_at_[level] ^= bit(node);
  classes_ = levels(node) == 0 ? classes_ & ~bit(node) : classes_ | bit(node);
}

// As in the paper, all runs that end here leave before any enters.
void CandidatePeriods::apply_next_change(Steps& steps) {
  const int position = next_change_;
  Bits changing = 0;
  next_change_ = std::numeric_limits<int>::max();
  for (int level = 1; level <= top_level_; ++level, ++steps) {
    if (pending_[level].empty()) continue;
    const int next = pending_[level][0].position;
    changing |= next == position ? bit(level) : 0;
    next_change_ = next == position ? next_change_ : std::min(next_change_, next);
  }
  for (const bool activating : {false, true}) {
    for (Bits rest = changing; rest != 0;) {
      const int level = pop_least(rest);
      std::span<const AnchorEvent>& events = pending_[level];
      for (; !events.empty() && events[0].position == position && events[0].activates == activating;
           events = events.subspan(1), ++steps) {
        toggle(level, events[0].period);
      }
      if (activating && !events.empty()) next_change_ = std::min(next_change_, events[0].position);
    }
  }
  if constexpr (checked_build) {
    for (Bits rest = classes_; rest != 0;)
      QUARTICS_LEMMA("4.7", is_interval(levels(pop_least(rest))), position);
  }
}

}  // namespace quartics::optimized
