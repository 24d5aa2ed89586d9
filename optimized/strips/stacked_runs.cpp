// Runs with one period pair up as two sorted lists do. If the periods differ, their least common multiple is
// at least twice the shorter, so that is the period of a dense run. Most strips have few, or none.
#include "optimized/strips/stacked_runs.hpp"

#include <algorithm>

namespace quartics::optimized {
namespace {

bool is_dense(const Run& run) { return run.length() >= 4 * run.period; }

/// The run that two make, or one with the period 0.
/// Time: O(overlap / longer period). By Lemma 2.1, all the partners of a run cost it O(its exponent).
Run overlap_of(const Run& longer, const Run& shorter, Steps& steps) {
  Run both{std::max(longer.start, shorter.start), std::min(longer.end, shorter.end), longer.period};
  for (; 2 * both.period <= both.length(); both.period += longer.period, ++steps) {
    if (both.period % shorter.period == 0) return both;
  }
  return {};
}

/// Calls `visit(run, overlap)` where one of `runs` stacks on one of `others` that has a shorter period. For
/// the runs of class k, the others are listed by the *blocks* of 8·2^k columns that they meet.
/// Time: O(n). A block meets O(1) long dense runs (Lemma 2.1), and a run meets O(its exponent) blocks.
template <class Visit>
void pair_unlike(std::span<LevelRun> runs, std::span<const LevelRun> others, Steps& steps, Visit visit) {
  std::vector<Run> dense;
  for (const LevelRun& each : others) {
    if (is_dense(each.run())) dense.push_back(each.run());
  }
  std::vector<int> latest;                   // for each block, the last of its entries, or -1
  std::vector<std::pair<int, int>> entries;  // the place of a dense run, and the block's entry before
  for (auto next = runs.begin(); next != runs.end() && !dense.empty(); latest.clear(), entries.clear()) {
    const int k = floor_log(next->run().period);
    const auto block_of = [=](int col) { return col >> (k + 3); };
    std::erase_if(dense, [=](const Run& run) { return run.length() < 2 << k; });
    for (int place = 0; place < std::ssize(dense) && dense[place].period + 1 < 2 << k; ++place) {
      latest.resize(std::max<std::size_t>(latest.size(), block_of(dense[place].end) + 1), -1);
      for (int block = block_of(dense[place].start); block <= block_of(dense[place].end); ++block)
        entries.emplace_back(place, std::exchange(latest[block], counted(entries.size())));
    }
    steps += dense.size() + entries.size();
    for (; next != runs.end() && next->run().period < 2 << k; ++next) {
      const Run run = next->run();
      const int last_block = std::min(block_of(run.end), counted(latest.size()) - 1);
      for (int block = block_of(run.start); block <= last_block; ++block) {
        for (int entry = latest[block]; entry >= 0; entry = entries[entry].second, ++steps) {
          const Run& other = dense[entries[entry].first];
          if (other.period >= run.period || block != block_of(std::max(run.start, other.start))) continue;
          if (const Run both = overlap_of(run, other, steps); both.period != 0) visit(*next, both);
        }
      }
    }
  }
}

}  // namespace

StripRuns::StripRuns(std::span<const Run> found, int last_level)
    : runs(zeroed<LevelRun>(found.size(), 1)), has_dense(std::ranges::any_of(found, is_dense)) {
  std::ranges::transform(found, runs.begin(), [=](const Run& run) { return LevelRun(run, 1, last_level); });
}

StripRuns::StripRuns(const StripRuns& top, const StripRuns& bottom, int level, Runs& ended, Steps& steps)
    : has_dense(top.has_dense && bottom.has_dense) {  // a dense run lies in two that are
  Runs unpaired;
  pair_alike(top.runs, bottom.runs, level, ended, top.has_dense || bottom.has_dense ? &unpaired : nullptr);
  Runs unlike;
  const auto add = [&](const LevelRun& each, const Run& both) {
    unlike.emplace_back(both, level, each.highest());
  };
  pair_unlike(unpaired, ended, steps, add);
  pair_unlike(ended, unpaired, steps, [&](LevelRun& each, const Run& both) {
    if (both != each.run()) return add(each, both);
    unlike.push_back(std::exchange(each, {}));  // it lasts after all
  });
  if (!unlike.empty()) std::erase(ended, LevelRun{});
  for (LevelRun& each : ended) each.end_at(level - 1);

  const auto order = [](const LevelRun& each) { return period_and_start(each.run()); };
  steps += top.runs.size() + bottom.runs.size() + radix_sort(unlike, order);
  std::ranges::inplace_merge(runs, runs.insert(runs.end(), unlike.begin(), unlike.end()), {}, order);
}

// A run that lies within one of its period in the other half has no other partner (Lemma 2.1).
void StripRuns::pair_alike(const Runs& top, const Runs& bottom, int level, Runs& ended, Runs* unpaired) {
  runs.reserve(top.size() + top.size() / 16);
  ended.clear();
  // The runs before `lower` have a shorter period than those from `upper` on, or end too soon for them.
  auto lower = bottom.begin();
  const auto last = bottom.end();
  const auto pass_lower = [&] { unpaired != nullptr ? unpaired->push_back(*lower++) : void(++lower); };
  for (auto upper = top.begin(), end = top.end(); upper != end;) {
    const auto first_common = upper;
    while (upper != end && lower != last && upper->same_run(*lower)) ++upper, ++lower;
    if (upper != first_common) runs.insert(runs.end(), first_common, upper);
    if (upper == end) break;

    const Run run = upper->run();
    const std::uint64_t soonest_end = pair_key(run.period, run.start + 2 * run.period);
    while (lower != last && pair_key(lower->run().period, lower->run().end) < soonest_end) pass_lower();
    if (lower != last && upper->same_run(*lower)) continue;  // the two lists are in step again
    Run both;
    for (; lower != last && lower->run().period == run.period; pass_lower()) {
      both = {std::max(run.start, lower->run().start), std::min(run.end, lower->run().end), run.period};
      if (both.length() < 2 * run.period) break;
      runs.emplace_back(both, both == run ? upper->lowest() : level, upper->highest());
      if (lower->run().end >= run.end) break;  // the next run of the top may overlap it too
    }
    if (both != run) ended.push_back(*upper);
    ++upper;
  }
  if (unpaired != nullptr) unpaired->insert(unpaired->end(), lower, last);
}

}  // namespace quartics::optimized
