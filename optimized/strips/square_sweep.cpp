#include "optimized/strips/square_sweep.hpp"

#include <algorithm>

namespace quartics::optimized {
namespace {

/// At most one of two open runs holds a cube within 2^k symbols. If one is short, the two periods sum to more
/// than 2^k, which leaves no room for a third square.
void check_open_together(const Run& open, const Run& entering, int k) {
  QUARTICS_LEMMA("4.2", entering.period < 1 << k, entering.start);
  QUARTICS_LEMMA("2.4", 3 * std::max(open.period, entering.period) > 1 << k, entering.start);
  QUARTICS_LEMMA("2.2", open.period + entering.period > 1 << k, entering.start);
  QUARTICS_LEMMA("2.1", open.period != entering.period, entering.start);
}

std::uint32_t mixed_run(const Run& run) { return (std::uint32_t(run.end) * 8191 + run.period) * 0x9e3779b1; }

}  // namespace

// The runs are read a line at a time, since no processor follows as many lists as there are lines.
// An odd stride keeps the levels of one line from competing for one set of the cache.
SquareSweep::SquareSweep(std::span<const LineRuns> lines, int first, int end, Steps& steps)
    : stride_(lines.size() < 64 ? lines.size() : (lines.size() + 4) | 1) {
  entries_.reserve(lines.size() * (end - first) / 4);
  std::vector<int> latest(1 << 10);  // the place of an entry, by a hash of its run
  for (int line = 0; line < std::ssize(lines); ++line) {
    highest_level_ = std::max(highest_level_, lines[line].highest_level());
    highest_class_ = std::max(highest_class_, floor_log(lines[line].longest_run() | 1));
    lines[line].for_each_run_over(first, end, steps, [&](const LevelRun& each) {
      int& place = latest[mixed_run(each.run()) >> 22];
      if (entries_[place].end_line != line || entries_[place].run != each) {
        place = counted(entries_.size());
        entries_.push_back({each, line});
      }
      entries_[place].end_line = line + 1;
    });
  }
  const auto turn = [=](const Entry& entry) { return pair_key(0, std::max(entry.start() - first, 0)); };
  steps += radix_sort(entries_, turn);
  open_.resize(first_of(1, highest_class_ + 1));
  repeats_.resize(first_of(highest_level_ + 2, 1));
  steps += open_.size() + repeats_.size();
}

void SquareSweep::advance_to(int position, Steps& steps) {
  position_ = position;
  for (; next_ < entries_.size() && entries_[next_].start() <= position; ++next_, ++steps) {
    if (repeats_until(entries_[next_].run.run()) > position) enter(entries_[next_], steps);
  }
}

// A run that a neighbour has just entered keeps its places, one for each class.
inline int SquareSweep::place_of(const Run& run) {
  int& place = recent_places_[mixed_run(run) >> 24];
  if (runs_[place] == run) return place;
  place = counted(runs_.size());
  add_open_classes(run, run.start, runs_);
  runs_.emplace_back();
  return place;
}

void SquareSweep::enter(const Entry& entry, Steps& steps) {
  const auto [each, first_line, end_line] = entry;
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
  if (lowest > highest) return;
  int place = place_of(run);
  const OpenRun* const runs = runs_.data();
  for (int k = floor_log(2 * run.period); runs[place].closing > position; ++k, ++place) {
    young_until_[k] = std::max(young_until_[k], std::min(run.start + run.period, runs[place].closing));
    for (int level = lowest; level <= highest; ++level) {
      OpenRuns* const open = &open_[first_of(level, k)];
      for (int line = first_line; line < end_line; ++line) {
        if constexpr (checked_build)
          for_each_open(line, level, k, [&](const Run& other) { check_open_together(other, run, k); });
        open[line].add(place, runs, position);
      }
    }
    steps += Steps(1 + highest - lowest) * (end_line - first_line);
  }
}

}  // namespace quartics::optimized
