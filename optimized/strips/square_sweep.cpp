#include "optimized/strips/square_sweep.hpp"

#include <algorithm>
#include <limits>

namespace quartics::optimized {
namespace {

constexpr int never = std::numeric_limits<int>::max();

/// At most one of two open runs holds a cube within 2^k symbols. If one is short, the two periods sum to more
/// than 2^k, which leaves no room for a third square.
void check_open_together(const Run& open, const Run& entering, int k) {
  QUARTICS_LEMMA("4.2", entering.period < 1 << k, entering.start);
  QUARTICS_LEMMA("2.4", 3 * std::max(open.period, entering.period) > 1 << k, entering.start);
  QUARTICS_LEMMA("2.2", open.period + entering.period > 1 << k, entering.start);
  QUARTICS_LEMMA("2.1", open.period != entering.period, entering.start);
}

}  // namespace

// An odd stride keeps the levels of one line from competing for one set of the cache.
SquareSweep::SquareSweep(std::span<const LineRuns> lines, int position, Steps& steps)
    : position_(position),
      stride_(lines.size() < 64 ? lines.size() : (lines.size() + 4) | 1),
      ahead_(lines.size()),
      next_starts_(lines.size(), never) {
  for (const LineRuns& line : lines) {
    highest_level_ = std::max(highest_level_, line.highest_level());
    highest_class_ = std::max(highest_class_, floor_log(line.longest_run() | 1));
  }
  open_.resize(first_of(1, highest_class_ + 1));
  repeats_.resize(first_of(highest_level_ + 2, 1));
  steps += open_.size() + repeats_.size();
  for (int line = 0; line < std::ssize(lines); ++line) {
    const int next = lines[line].for_each_run_over(
        position, steps, [&](const LevelRun& each) { enter(line, line + 1, each, steps); });
    ahead_[line] = lines[line].runs().subspan(next);
    if (!ahead_[line].empty()) next_starts_[line] = ahead_[line].front().run().start;
  }
  advance_to(position, steps);
}

// Neighbouring lines often have the same run next, and then enter it together.
void SquareSweep::advance_to(int position, Steps& steps) {
  position_ = position;
  const int lines = static_cast<int>(ahead_.size());
  Steps turns = lines;
  for (int line = 0; line < lines; ++line) {
    while (next_starts_[line] <= position) {
      const LevelRun each = ahead_[line].front();
      int end = line;
      for (; end < lines && next_starts_[end] <= position && ahead_[end].front() == each; ++end) pass(end);
      turns += end - line;
      if (repeats_until(each.run()) > position) enter(line, end, each, turns);
    }
  }
  steps += turns;
}

inline void SquareSweep::pass(int line) {
  const std::span<const LevelRun> ahead = ahead_[line] = ahead_[line].subspan(1);
  next_starts_[line] = ahead.empty() ? never : ahead.front().run().start;
  if (ahead.size() > 8) __builtin_prefetch(&ahead[8]);  // no processor follows so many lists
}

// A run that a neighbour has just entered keeps its places, one for each class.
inline int SquareSweep::place_of(const Run& run) {
  int& place = recent_places_[std::uint32_t(run.end * 8191 + run.period) * 0x9e3779b1 >> 24];
  if (runs_[place] == run) return place;
  place = counted(runs_.size());
  add_open_classes(run, run.start, runs_);
  runs_.emplace_back();
  return place;
}

void SquareSweep::enter(int first_line, int end_line, const LevelRun& each, Steps& steps) {
  const Run run = each.run();
  const int position = position_;
  const int lowest = std::max(each.lowest(), lowest_useful_level(run));
  const int highest = each.highest();
  // A lower level repeats at least as far as a higher one.
  const Repeat own{repeats_until(run), run.period};
  const std::ptrdiff_t stride = stride_;
  for (int line = first_line; line < end_line; ++line) {
    for (std::ptrdiff_t k = (highest - 1) * stride + line; k >= 0 && repeats_[k].until < own.until; ++steps)
      repeats_[std::exchange(k, k - stride)] = own;
  }
  int place = place_of(run);
  const OpenRun* const runs = runs_.data();
  for (int k = floor_log(2 * run.period); runs[place].closing > position; ++k, ++place) {
    for (int level = lowest; level <= highest; ++level) {
      OpenRuns* const open = &open_[first_of(level, k)];
      for (int line = first_line; line < end_line; ++line) {
        if constexpr (checked_build)
          for_each_open(line, level, k, [&](const Run& other) { check_open_together(other, run, k); });
        open[line].add(place, runs, position);
      }
    }
    steps += Steps(std::max(1, 1 + highest - lowest)) * (end_line - first_line);
  }
}

}  // namespace quartics::optimized
