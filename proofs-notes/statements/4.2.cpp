// Lemma 4.2: the squares at a position, as the suffix tree and the sweep over the runs give them.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thin/indexed_texts.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// The lengths of the primitively rooted squares at one position, increasing, and of the longest square.
struct Squares {
  std::vector<int> primitive;
  int longest = 0;

  bool operator==(const Squares&) const = default;
};

Squares squares_by_letters(Text suffix) {
  Squares squares;
  for (int length = 2; length <= std::ssize(suffix); length += 2) {
    if (!has_square(suffix, 0, length)) continue;
    squares.longest = length;
    if (two_period(suffix.first(length)) == length / 2) squares.primitive.push_back(length);
  }
  return squares;
}

Squares squares_by_sweep(const SquareSweep& sweep, int start, int room) {
  Squares squares;
  for (int k = 1; k <= floor_log(room); ++k) {
    for (const auto& [period, end] : open_runs(sweep, k)) {
      const int length = 2 * period;
      squares.longest = std::max(squares.longest, (end - start) / length * length);
      if (floor_log(length) == k) squares.primitive.push_back(length);
    }
  }
  std::ranges::sort(squares.primitive);
  return squares;
}

Squares squares_by_tree(const paper::Squares& tree, int start, int room) {
  Squares squares{.longest = tree.longest(start)};
  for (int x = 1; x <= floor_log(room); ++x) {
    for (const int length : tree.primitive(start, x)) squares.primitive.push_back(length);
  }
  std::ranges::sort(squares.primitive);
  return squares;
}

template <int LeastPeriod>
void squares(const Subject& subject, Evidence& evidence) {
  for_each_start(subject, LeastPeriod, [&](const Indexed& indexed, Position at) {
    const int room = static_cast<int>(indexed.text.size()) - indexed.start;
    const Squares defined = squares_by_letters(indexed.text.last(room));
    const bool right = squares_by_sweep(indexed.sweep, indexed.start, room) == defined &&
                       squares_by_tree(indexed.preprocessed.squares, indexed.start, room) == defined;
    if (defined.longest > 0 || !right)
      evidence.instance(
          right, at, [] { return "a query gives other squares than stand here"; },
          [&] {
            return Objects{horizontal_letters(defined.longest > 0 ? "longest square" : "suffix", at,
                                              indexed.level, defined.longest > 0 ? defined.longest : room)};
          });
  });
}

}  // namespace

Check squares_check() {
  return {.id = "4.2",
          .title = "The squares at a position",
          .run = squares<1>,
          .weakened = squares<2>,
          .most_cells = 512 * 512,
          .stand_in = true};
}

}  // namespace quartics::checks::thin
