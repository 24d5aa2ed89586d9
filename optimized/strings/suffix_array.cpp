// A suffix rises when it is smaller than the next one, and falls otherwise; the last one falls. A valley is
// a rising suffix after a falling one. The order of the valleys induces the order of all the others.
#include "optimized/strings/suffix_array.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace quartics::optimized {
namespace {

class InducedSorter {
 public:
  InducedSorter(std::span<const int> text, int alphabet)
      : text_(text), size_(static_cast<int>(text.size())), rises_(size_), bucket_(alphabet + 1) {
    for (int i = size_ - 2; i >= 0; --i)
      rises_[i] = text[i] == text[i + 1] ? rises_[i + 1] : text[i] < text[i + 1];
    for (const int symbol : text) ++bucket_[symbol + 1];
    std::partial_sum(bucket_.begin(), bucket_.end(), bucket_.begin());
  }

  bool is_valley(int i) const { return i > 0 && rises_[i] != 0 && rises_[i - 1] == 0; }

  /// All suffixes in order, if `valleys` are. In any case they are in order up to their next valley.
  std::vector<int> induce(const std::vector<int>& valleys) const {
    std::vector<int> order(size_, -1);
    std::vector<int> place(bucket_.begin() + 1, bucket_.end());
    for (auto i = valleys.rbegin(); i != valleys.rend(); ++i) order[--place[text_[*i]]] = *i;

    place.assign(bucket_.begin(), bucket_.end() - 1);
    order[place[text_.back()]++] = size_ - 1;
    for (int rank = 0; rank < size_; ++rank) {
      const int i = order[rank] - 1;
      if (i >= 0 && rises_[i] == 0) order[place[text_[i]]++] = i;
    }
    place.assign(bucket_.begin() + 1, bucket_.end());
    for (int rank = size_ - 1; rank >= 0; --rank) {
      const int i = order[rank] - 1;
      if (i >= 0 && rises_[i] != 0) order[--place[text_[i]]] = i;
    }
    return order;
  }

  /// Whether the text reads the same from each of two valleys up to and with the next.
  bool same_until_next_valley(int x, int y) const {
    for (int length = 0; std::max(x, y) < size_ && text_[x] == text_[y]; ++x, ++y, ++length) {
      if (length > 0 && (is_valley(x) || is_valley(y))) return is_valley(x) && is_valley(y);
    }
    return false;
  }

 private:
  std::span<const int> text_;
  int size_;
  std::vector<std::uint8_t> rises_;
  std::vector<int> bucket_;  // where the suffixes with each first symbol start
};

}  // namespace

std::vector<int> suffix_array(std::span<const int> text, int alphabet, Steps& steps) {
  if (text.empty()) return {};
  steps += 2 * text.size() + alphabet;
  const InducedSorter sorter(text, alphabet);
  std::vector<int> valleys;
  for (int i = 0; i < std::ssize(text); ++i) {
    if (sorter.is_valley(i)) valleys.push_back(i);
  }

  std::vector<int> name_at(text.size() / 2 + 1);  // valleys are at least two apart
  int names = 0;
  int previous = -1;
  for (const int i : sorter.induce(valleys)) {
    if (!sorter.is_valley(i)) continue;
    if (previous < 0 || !sorter.same_until_next_valley(previous, i)) ++names;
    name_at[i / 2] = names - 1;
    previous = i;
  }

  std::vector<int> reduced;
  reduced.reserve(valleys.size());
  for (const int i : valleys) reduced.push_back(name_at[i / 2]);
  std::vector<int> sorted = suffix_array(reduced, names, steps);
  for (int& valley : sorted) valley = valleys[valley];
  return sorter.induce(sorted);
}

}  // namespace quartics::optimized
