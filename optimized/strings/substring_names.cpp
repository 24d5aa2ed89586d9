// The suffixes that start with one substring form an interval of the suffix array, and its first rank names
// the substring. Taken from the longest substring to the shortest, those intervals only merge.
#include "optimized/strings/substring_names.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#include "core/bits.hpp"
#include "core/radix_sort.hpp"
#include "optimized/strings/suffix_array.hpp"

namespace quartics::optimized {
namespace {

/// The ranks, cut into intervals by walls. A wall is a bit, and words without a wall join the word before
/// in a union-find. That has n / word size members, few enough to make all operations linear together.
class RankIntervals {
 public:
  explicit RankIntervals(int size) : words_(size / word_bits + 1) {
    for (int word = 0; word < std::ssize(words_); ++word) words_[word] = {~std::uint64_t{0}, word, 1, word};
  }

  /// Joins `rank` with the rank before. Requires: rank > 0.
  void remove_wall(int rank) {
    const int word = rank / word_bits;
    words_[word].walls &= ~(std::uint64_t{1} << rank % word_bits);
    if (words_[word].walls != 0) return;
    int large = leader(word - 1);
    int small = leader(word);
    const int first = words_[large].first;
    if (words_[large].size < words_[small].size) std::swap(large, small);
    words_[small].parent = large;
    words_[large].size += words_[small].size;
    words_[large].first = first;
  }

  int start_of(int rank) {
    int word = rank / word_bits;
    std::uint64_t walls = words_[word].walls & ~std::uint64_t{0} >> (word_bits - 1 - rank % word_bits);
    if (walls == 0) {
      word = words_[leader(word - 1)].first;
      walls = words_[word].walls;
    }
    return word * word_bits + floor_log(walls);
  }

 private:
  static constexpr int word_bits = 64;
  struct Word {
    std::uint64_t walls;
    int parent;
    int size;
    int first;  // of a leader: the one word of its set that has a wall
  };

  int leader(int word) {
    while (words_[word].parent != word) word = words_[word].parent = words_[words_[word].parent].parent;
    return word;
  }

  std::vector<Word> words_;
};

/// A length, and the rank or the substring that has it.
struct Measured {
  int length;
  int item;
};

void sort_longest_first(std::vector<Measured>& items) {
  radix_sort(items, [](const Measured& measured) { return ~static_cast<unsigned>(measured.length); });
}

/// For each rank whose suffix shares a prefix with the one before, the length of it (Kasai et al.).
std::vector<Measured> shared_prefixes(std::span<const int> text, const std::vector<int>& order,
                                      const std::vector<int>& rank_of) {
  std::vector<Measured> prefixes;
  const int size = static_cast<int>(text.size());
  for (int i = 0, shared = 0; i < size; ++i, shared = std::max(shared - 1, 0)) {
    if (rank_of[i] == 0) continue;
    const int other = order[rank_of[i] - 1];
    while (std::max(i, other) + shared < size && text[i + shared] == text[other + shared]) ++shared;
    if (shared > 0) prefixes.push_back({shared, rank_of[i]});
  }
  return prefixes;
}

}  // namespace

std::vector<int> name_substrings(std::span<const int> text, int alphabet,
                                 std::span<const Substring> substrings, Steps& steps) {
  const std::vector<int> order = suffix_array(text, alphabet, steps);
  std::vector<int> rank_of(text.size());
  for (int rank = 0; rank < std::ssize(order); ++rank) rank_of[order[rank]] = rank;
  std::vector<Measured> walls = shared_prefixes(text, order, rank_of);
  sort_longest_first(walls);

  std::vector<Measured> queries;
  queries.reserve(substrings.size());
  for (int item = 0; item < std::ssize(substrings); ++item)
    queries.push_back({substrings[item].length, item});
  sort_longest_first(queries);

  std::vector<int> names(substrings.size());
  RankIntervals intervals(static_cast<int>(text.size()));
  auto wall = walls.begin();
  for (const Measured& query : queries) {
    for (; wall != walls.end() && wall->length >= query.length; ++wall) intervals.remove_wall(wall->item);
    names[query.item] = intervals.start_of(rank_of[substrings[query.item].start]);
  }
  steps += 4 * text.size() + 2 * substrings.size();
  return names;
}

}  // namespace quartics::optimized
