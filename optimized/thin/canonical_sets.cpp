#include "optimized/thin/canonical_sets.hpp"

#include <algorithm>

#include "core/lemma.hpp"

namespace quartics::optimized {
namespace {

/// The staircase of Lemma 4.5 has at most 2 · levels + log(cols) classes, each with two candidate widths.
void check_canonical_sets(std::span<const CandidateWidth> candidates, const Strips& across, int row) {
  std::vector<int> widths(across.length());
  for (const CandidateWidth& candidate : candidates) {
    for (int col = candidate.first_col; col < candidate.end_col; ++col)
      widths[col] += count_bits(candidate.levels);
  }
  const int classes = 2 * across.top_level(0) + floor_log(across.length());
  for (int col = 0; col < across.length(); ++col) {
    if (widths[col] > 0) QUARTICS_BOUND("4.5", widths[col], 2 * classes, row, col);
  }
}

}  // namespace

std::span<const CandidateWidth> WidthFinder::at(int row, Bits levels, Steps& steps) {
  const int tall_level = floor_log(std::max(down_.fifth_powers_until(row) - row, 1));
  const int kind = across_.kind_of(row);
  if (kind == kind_ && tall_level == tall_level_ && (levels & ~levels_) == 0) return candidates_;
  kind_ = kind;
  tall_level_ = tall_level;
  const bool serves_next_row = row + 1 < across_.lines() && across_.kind_of(row + 1) == kind;
  levels_ = serves_next_row ? bits_between(1, across_.top_level(0) + 1) : levels;
  candidates_.clear();
  const LineRuns& line = across_.at(row);
  if (line.runs().empty()) return candidates_;
  find_repeats(line, steps);
  for (const LevelRun& each : line.runs()) {
    const Run run = each.run();
    add_candidates(each, 2 * run.period, steps);
    if (run.length() >= 4 * run.period) add_candidates(each, 4 * run.period, steps);
  }
  if constexpr (checked_build) check_canonical_sets(candidates_, across_, row);
  return candidates_;
}

// Each run is written down at its start, one level below its highest, and then spreads right and down.
void WidthFinder::find_repeats(const LineRuns& line, Steps& steps) {
  const int cols = across_.length();
  const int levels = std::min(line.highest_level(), across_.top_level(0));
  const auto of_level = [&](int level) { return &repeats_[std::size_t(level - 1) * cols]; };

  repeats_.assign(std::size_t(levels) * cols, 0);
  for (const LevelRun& each : line.runs()) {
    if (each.highest() == 1) continue;
    int& until = of_level(each.highest() - 1)[each.run().start];
    until = std::max(until, repeats_until(each.run()));
  }
  const int* above = down_.lines_repeat_until().data();
  for (int level = levels; level > 0; above = of_level(level--))
    lanes_.running_maximum(of_level(level), above, cols);
  steps += line.runs().size() + repeats_.size();
}

// Let ℓ_a be the longest square at a column of level a. A turn of the outer loop either moves on by a whole
// width, which a run allows as often as its exponent, or has ℓ_(a+1) / 4 < width ≤ ℓ_a at the run's highest
// level a. The classes of those widths telescope over the levels, and each class holds at most two.
inline void WidthFinder::add_candidates(const LevelRun& each, int width, Steps& steps) {
  const Run run = each.run();
  // Five copies of a root that is no taller than wide, or else a sixth power.
  const int tallest = std::max(floor_log(5 * run.period), tall_level_);
  const Bits levels = levels_ & each.levels() & bits_between(0, tallest + 1);
  if (levels == 0) return;
  const int highest = floor_log(levels);
  const int cols = across_.length();
  const int* const at_highest = &repeats_[std::size_t(highest - 1) * cols];
  for (int col = run.start; col + width <= run.end; ++steps) {
    if (col + width <= at_highest[col]) {
      QUARTICS_LEMMA("4.4", at_highest[col] < cols, col);
      col = at_highest[col] - width + 1;
      continue;
    }
    // The levels at which the square is not repeated are those from some level up. They stay the same until
    // it leaves the repeat of the level below, or a new repeat covers it.
    int lowest = highest;
    const int* at_lowest = at_highest;
    for (; lowest > each.lowest() && col + width > at_lowest[col - cols]; at_lowest -= cols) --lowest;
    const int last = (lowest > each.lowest() ? std::min(run.end, at_lowest[col - cols]) : run.end) - width;
    int end = col + 1;
    while (end <= last && end + width > at_lowest[end]) ++end;
    candidates_.push_back({col, end, levels & bits_between(lowest, highest + 1), width, run.period});
    steps += (highest - lowest) + (end - col);
    col = end;
  }
}

}  // namespace quartics::optimized
