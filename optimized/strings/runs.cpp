// Under one of the two orders of the alphabet, the symbol after a run is smaller than the one that would
// continue it. A Lyndon root of the run then reaches from some position to its next smaller suffix (Bannai
// et al.), so it is enough to extend those n pairs of positions both ways.
#include "optimized/strings/runs.hpp"

#include <algorithm>
#include <functional>

namespace quartics::optimized {
namespace {

using MetaSymbol = std::uint64_t;

std::vector<MetaSymbol> columns_of(Row top, Row bottom, std::size_t first, std::size_t end) {
  std::vector<MetaSymbol> text(end - first);
  for (std::size_t col = first; col < end; ++col) text[col - first] = pair_key(top[col], bottom[col]);
  return text;
}

struct Links {
  int previous;
  int shared_with_previous;
  int next;
  int shared_with_next;
};

/// For each suffix, the nearest smaller suffix on each side and the length of the prefix shared with it,
/// in O(n) by Ellert's method. The end of the text is smaller than every symbol.
template <class Less>
class SmallerSuffixes {
 public:
  static constexpr int none = -1;

  SmallerSuffixes(std::span<const MetaSymbol> text, Steps& steps)
      : text_(text), links_(zeroed<Links>(text.size(), 1)) {
    links_[0] = {none, 0, none, 0};
    for (int right = 1; right < size(); ++right) {
      int left = right - 1;
      int shared = shared_prefix(left, right, 0);
      while (left != none &&
             (right + shared == size() || Less{}(text[right + shared], text[left + shared]))) {
        Links& greater = links_[left];
        greater.next = right;
        greater.shared_with_next = shared;
        left = greater.previous;
        if (shared > greater.shared_with_previous) {
          shared = greater.shared_with_previous;
        } else if (shared == greater.shared_with_previous && left != none) {
          shared = shared_prefix(left, right, shared);
        }
      }
      links_[right] = {left, shared, none, 0};
    }
    steps += text.size() + matches_;
  }

  const Links& operator[](int position) const { return links_[position]; }

 private:
  int size() const { return static_cast<int>(text_.size()); }

  /// The prefix that two suffixes share, given that it is at least `known` long. Inside the last match
  /// the same pair was already compared `shift_` positions earlier, so no symbol matches twice.
  int shared_prefix(int left, int right, int known) {
    if (right + known < matched_end_) {
      const Links& earlier = links_[left - shift_];
      known = earlier.next == right - shift_ ? earlier.shared_with_next
                                             : links_[right - shift_].shared_with_previous;
      if (right + known < matched_end_) return known;
      known = matched_end_ - right;
    }
    for (; right + known < size() && text_[left + known] == text_[right + known]; ++matches_) ++known;
    matched_end_ = right + known;
    shift_ = right - left;
    return known;
  }

  std::span<const MetaSymbol> text_;
  std::vector<Links> links_;
  Steps matches_ = 0;
  int matched_end_ = 0;
  int shift_ = 0;
};

/// Adds the runs that end in a drop under `Less`, each from its leftmost Lyndon root. The extension to the
/// left is shorter than both siblings in the Lyndon tree, so those sum to O(n log n).
template <class Less>
void add_falling_runs(std::span<const MetaSymbol> text, bool with_suffixes, std::vector<Run>& runs,
                      Steps& steps) {
  const SmallerSuffixes<Less> smaller(text, steps);
  const int size = static_cast<int>(text.size());
  Steps turns = size;
  for (int root = 0; root < size; ++root) {
    if (smaller[root].shared_with_next == 0) continue;
    const int period = smaller[root].next - root;
    int start = root;
    for (; start > 0 && root - start < period && text[start - 1] == text[start - 1 + period]; ++turns)
      --start;
    const int end = root + period + smaller[root].shared_with_next;
    if (root - start < period && end - start >= 2 * period && (with_suffixes || end < size))
      runs.push_back({start, end, period});
  }
  steps += turns;
}

}  // namespace

std::vector<Run> lyndon_runs(Row top, Row bottom, Steps& steps) {
  const std::vector<MetaSymbol> text = columns_of(top, bottom, 0, top.size());
  std::vector<Run> runs;
  add_falling_runs<std::less<>>(text, true, runs, steps);
  add_falling_runs<std::greater<>>(text, false, runs, steps);
  steps += radix_sort(runs, period_and_start);
  return runs;
}

// The suffixes that start in the first period differ within a period, so the least of them is the one. It is
// the last there on the chain of next smaller suffixes from the start of the run.
std::vector<int> least_rotations(Row top, Row bottom, std::span<const Run> runs, Steps& steps) {
  std::vector<int> starts(runs.size());
  const int first = runs.front().start;
  int end = 0;
  for (const Run& run : runs) end = std::max(end, run.start + 2 * run.period);
  const std::vector<MetaSymbol> text = columns_of(top, bottom, first, end);
  const SmallerSuffixes<std::less<>> smaller(text, steps);
  std::vector<int> chain;  // falling
  int position = end - first;
  for (auto k = std::ssize(runs) - 1; k >= 0; --k) {
    while (position > runs[k].start - first) {
      --position;
      while (!chain.empty() && chain.back() != smaller[position].next) chain.pop_back();
      chain.push_back(position);
    }
    starts[k] = first + *std::ranges::upper_bound(chain, position + runs[k].period, std::greater{});
    steps += std::bit_width(chain.size());
  }
  steps += text.size();
  return starts;
}

}  // namespace quartics::optimized
