// Under one of the two orders of the alphabet, the symbol after a run is smaller than the one that would
// continue it. A Lyndon root of the run then reaches from some position to its next smaller suffix (Bannai
// et al.), so it is enough to extend those n pairs of positions both ways.
#include "optimized/strings/runs.hpp"

#include <functional>

#include "core/radix_sort.hpp"

namespace quartics::optimized {
namespace {

/// For each suffix, the nearest smaller suffix on each side and the length of the prefix shared with it,
/// in O(n) by Ellert's method. The end of the text is smaller than every symbol.
template <class Less>
class SmallerSuffixes {
 public:
  static constexpr int none = -1;
  struct Links {
    int previous = none;
    int shared_with_previous = 0;
    int next = none;
    int shared_with_next = 0;
  };

  explicit SmallerSuffixes(std::span<const MetaSymbol> text) : text_(text), links_(text.size()) {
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
      links_[right].previous = left;
      links_[right].shared_with_previous = shared;
    }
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
    while (right + known < size() && text_[left + known] == text_[right + known]) ++known;
    matched_end_ = right + known;
    shift_ = right - left;
    return known;
  }

  std::span<const MetaSymbol> text_;
  std::vector<Links> links_;
  int matched_end_ = 0;
  int shift_ = 0;
};

/// Adds the runs that end in a drop under `Less`, each from its leftmost Lyndon root. The extension to the
/// left is shorter than both siblings in the Lyndon tree, so those sum to O(n log n).
template <class Less>
void add_falling_runs(std::span<const MetaSymbol> text, bool with_suffixes, std::vector<Run>& runs,
                      Steps& steps) {
  const SmallerSuffixes<Less> smaller(text);
  const int size = static_cast<int>(text.size());
  Steps compared = 0;
  for (int root = 0; root < size; ++root) {
    const int next = smaller[root].next;
    if (next == smaller.none) continue;
    const int period = next - root;
    int start = root;
    while (start > 0 && root - start < period && text[start - 1] == text[start - 1 + period]) --start;
    compared += root - start;
    const int end = next + smaller[root].shared_with_next;
    if (root - start < period && end - start >= 2 * period && (with_suffixes || end < size)) {
      runs.push_back({start, end, period});
    }
  }
  steps += 2 * text.size() + compared;
}

}  // namespace

std::vector<Run> runs_of(std::span<const MetaSymbol> text, Steps& steps) {
  std::vector<Run> runs;
  add_falling_runs<std::less<>>(text, true, runs, steps);
  add_falling_runs<std::greater<>>(text, false, runs, steps);
  radix_sort(runs, [](const Run& run) { return static_cast<unsigned>(run.start); });
  steps += runs.size();
  return runs;
}

}  // namespace quartics::optimized
