#include "optimized/thick/candidate_periods.hpp"

#include <algorithm>
#include <limits>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

constexpr bool is_interval(Bits set) { return ((set + (set & -set)) & set) == 0; }

}  // namespace

CandidatePeriods::CandidatePeriods(const MetaStrings& meta, int line) : top_level_(meta.top_level(line)) {
  for (int level = 1; level <= top_level_; ++level) pending_[level] = meta.at(level, line).anchor_events();
}

// As in the paper, all runs that end here leave before any enters.
void CandidatePeriods::apply_next_change(Steps& steps) {
  const int position = next_change_;
  next_change_ = std::numeric_limits<int>::max();
  for (const bool activating : {false, true}) {
    for (int level = 1; level <= top_level_; ++level, ++steps) {
      std::span<const AnchorEvent>& events = pending_[level];
      for (; !events.empty() && events[0].position == position && events[0].activates == activating;
           events = events.subspan(1), ++steps) {
        const int node = floor_log(events[0].period);
        QUARTICS_LEMMA("4.6", levels(node) == 0 || period(node) == events[0].period, position);
        nodes_[node] = {events[0].period, levels(node) ^ bit(level)};
        classes_at_[level] ^= bit(node);
        classes_ = levels(node) == 0 ? classes_ & ~bit(node) : classes_ | bit(node);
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
