// Runs from comparing a string with its shifts, 32 symbols at a time.
// A position *matches* under a period when it has the symbol of the position one period on. A run is a
// longest stretch of at least a period of matches, unless a shorter period gives the same stretch.

#include <algorithm>
#include <array>
#include <numeric>

#include "core/system/lanes.hpp"
#include "optimized/strings/runs.hpp"

namespace quartics::optimized {
namespace {

/// A long period is tried only where windows of this many symbols have equal hashes.
constexpr int window = 16;

struct Shifts {
  decltype(Lanes::equal) equal;
  int size;
  const std::uint32_t* text;                     // between symbols that match nothing
  std::vector<int> ends = zeroed<int>(size, 1);  // of the longest run so far from each position
  std::vector<int> periodic_until = std::vector<int>(size / window + 1);  // from each multiple of `window`
  Steps comparisons = 0;

  Bits matches(int position, int period) {
    ++comparisons;
    return equal(text + position, text + position + period);
  }

  /// The first position from this one on that does not match.
  int end_of_matches(int position, int period) {
    for (int more = lanes; more == lanes; position += more) more = std::countr_one(matches(position, period));
    return position;
  }

  /// Adds the stretch if it is a run, and says so.
  /// Requires: shorter periods come first. Of runs that start together, they end first (Lemma 2.1).
  bool add(const Run& stretch, std::vector<Run>& runs) {
    if (ends[stretch.start] >= stretch.end) return false;
    ends[stretch.start] = runs.emplace_back(stretch).end;
    return true;
  }

  /// For a period below 2·window.
  void add_short(int period, std::vector<Run>& runs) {
    // Each shift doubles the matches in a row that a bit stands for, until they make a period.
    std::array<int, 5> shifts{};
    for (int k = 0; k < std::ssize(shifts); ++k) shifts[k] = std::clamp(period - (1 << k), 0, 1 << k);
    std::uint64_t ahead = std::uint64_t{matches(0, period)} << lanes;  // a bit for each of 64 positions
    for (int position = 0; position + 2 * period <= size; position += lanes) {
      const std::uint64_t matched_before = ahead >> (lanes - 1) & 1;
      ahead = ahead >> lanes | std::uint64_t{matches(position + lanes, period)} << lanes;
      std::uint64_t in_a_row = ahead;
      for (const int shift : shifts) in_a_row &= in_a_row >> shift;
      for (auto starts = static_cast<Bits>(in_a_row & ~(ahead << 1 | matched_before)); starts != 0;) {
        const int start = position + pop_least(starts);
        int end = start + std::countr_one(ahead >> (start - position));
        if (end == position + 2 * lanes) end = end_of_matches(end, period);
        if (add({start, end + period, period}, runs) && period <= window && end - start >= 2 * window)
          std::fill(&periodic_until[count_pieces(start, window)], &periodic_until[end / window],
                    end + period);
      }
    }
  }

  /// For the periods in [2·block, 4·block), and the runs in which `anchor` is the first multiple of `block`.
  /// A whole block of matches follows it. Gives up once `allowed` comparisons have been made in all.
  void add_long(int block, int anchor, const std::uint32_t* hashes, Steps allowed, std::vector<Run>& runs) {
    // A block that matches within one run of a short period gives only that run again.
    const int shortest = std::max(2 * block, periodic_until[anchor / window] - anchor - block + 1);
    const int end_of_periods = std::min(4 * block, size - anchor - block + 1);
    const int last_window = anchor + block - window;
    std::array<std::uint32_t, lanes> first;
    std::array<std::uint32_t, lanes> last;
    first.fill(hashes[anchor]);
    last.fill(hashes[last_window]);
    for (int least = shortest; least < end_of_periods; least += lanes) {
      Bits found = equal(first.data(), hashes + anchor + least);
      if (least + lanes > end_of_periods) found &= bits_between(0, end_of_periods - least);
      if (found != 0) found &= equal(last.data(), hashes + last_window + least);
      while (found != 0 && comparisons <= allowed) {
        const int period = least + pop_least(found);
        int start = anchor;
        for (int more = lanes; more == lanes && start > anchor - block; start -= more)
          more = std::countl_one(matches(start - lanes, period));
        if (start <= anchor - block) continue;
        const int end = end_of_matches(anchor, period) + period;
        if (end - start >= 2 * period) add({start, end, period}, runs);
      }
    }
  }
};

}  // namespace

std::optional<std::vector<Run>> shifted_runs(Row top, Row bottom, const Tuning& tuning, Steps& steps) {
  const int size = static_cast<int>(top.size());
  std::vector<std::uint32_t> text = zeroed<std::uint32_t>(lanes + size + 4 * lanes, 1);
  std::iota(text.begin(), text.begin() + lanes, 0xffff0000);
  std::iota(text.begin() + lanes + size, text.end(), 0xffff1000);
  Symbol bits = 0;
  for (int k = 0; k < size; ++k) {
    text[lanes + k] = top[k] << 16 | bottom[k];
    bits |= top[k] | (top[k] + 1) | bottom[k];
  }
  if (bits >> 16 != 0 || tuning.comparisons_of_shifts == 0) return std::nullopt;
  auto hashes = zeroed<std::uint32_t>(size + lanes, 1);  // of the window from each position
  for (std::uint32_t k = size, hash = 0; k-- > 0;)
    hashes[k] = hash = (hash << 32 / window) + (text[lanes + k] * 0x9e3779b1 >> 7);

  Shifts shifts{Lanes::chosen(tuning.use_vectors).equal, size, &text[lanes]};
  std::vector<Run> runs = room_for<Run>(size, 1);
  for (int period = 1; period < 2 * window && 2 * period <= size; ++period) shifts.add_short(period, runs);
  const Steps allowed = shifts.comparisons + Steps(size) * tuning.comparisons_of_shifts;
  std::vector<Run> long_runs;
  for (int block = window; 4 * block <= size; block *= 2, steps += size / 8) {
    for (int anchor = 0; anchor + 3 * block <= size && shifts.comparisons <= allowed; anchor += block)
      shifts.add_long(block, anchor, hashes.data(), allowed, long_runs);
  }
  steps += size + shifts.comparisons + runs.size() + radix_sort(long_runs, period_and_start);
  if (shifts.comparisons > allowed) return std::nullopt;
  runs.insert(runs.end(), long_runs.begin(), long_runs.end());
  return runs;
}

}  // namespace quartics::optimized
