#include "optimized/strips/line_runs.hpp"

#include <numeric>

namespace quartics::optimized {

LineRuns::LineRuns(std::span<const std::span<const LevelRun>> lists, int length, Steps& steps) {
  std::vector<int> places = zeroed<int>(length, 1);  // of the next run with each start
  std::vector<AnchorEvent> entering;
  for (const std::span<const LevelRun> list : lists) {
    for (const LevelRun each : list) {
      const Run run = each.run();
      ++places[run.start + 1];
      highest_level_ = std::max(highest_level_, each.highest());
      longest_run_ = std::max(longest_run_, run.length());
      if (run.length() < 5 * run.period) continue;
      entering.push_back({AnchorRange(run).first, run.period, each.levels()});
      anchor_events_.push_back({AnchorRange(run).end, run.period, each.levels()});
    }
  }

  anchor_events_.insert(anchor_events_.end(), entering.begin(), entering.end());
  steps += radix_sort(anchor_events_, [](const AnchorEvent& event) { return pair_key(0, event.position); });

  std::partial_sum(places.begin(), places.end(), places.begin());
  runs_ = zeroed<LevelRun>(places.back(), 1);
  blocks_until_.resize(count_pieces(places.back(), block_size));
  for (const std::span<const LevelRun> list : lists) {
    for (const LevelRun each : list) {
      const std::size_t place = places[each.run().start]++;
      runs_[place] = each;
      int& until = blocks_until_[place / block_size];
      until = std::max(until, repeats_until(each.run()));
    }
  }
  steps += 2 * runs_.size() + length;
}

}  // namespace quartics::optimized
