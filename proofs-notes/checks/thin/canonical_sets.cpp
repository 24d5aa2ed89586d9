// Section 4.3.1: from the longest squares at a position to the canonical sets that can meet BR(i, j).
#include <set>

#include "proofs-notes/checks/thin/parts.hpp"
#include "proofs-notes/checks/thin/procedure.hpp"
#include "proofs-notes/checks/thin/queries.hpp"

namespace quartics::checks::thin {
namespace {

/// Looks `Above` levels higher than the observation says.
template <int Above>
void square_in_strip(const Subject& subject, Evidence& evidence) {
  for (const Quartic& quartic : subject.extreme()) {
    const int a = floor_log(quartic.height) + Above;
    if (quartic.row + (1 << a) > subject.grid().rows()) continue;
    evidence.instance(has_square(subject.meta_strings(a)[quartic.row], quartic.col, quartic.width),
                      {quartic.row, quartic.col},
                      [&] { return "no square under the quartic of " + size_text(quartic); });
  }
}

/// Claims that a square at (a, b) hides the classes up to (a - Margin, b - Margin).
template <int Margin>
void square_hides(const Subject& subject, Evidence& evidence) {
  for_each_position(subject, [&](Position at, const std::vector<Quartic>& extreme) {
    if (extreme.empty()) return;
    for (const Point square : longest_squares(subject, at)) {
      const Point hidden{square.a - Margin, square.b - Margin};
      if (!dominates(hidden, {1, 1})) continue;
      for (const Quartic& quartic : extreme) {
        evidence.instance(!dominates(hidden, canonical_set(quartic)), at,
                          [&] { return "the quartic of " + size_text(quartic) + " is extreme"; });
      }
    }
  });
}

/// The superset may have `PerDiagonal` points on each diagonal.
template <Order Covers, int PerDiagonal>
void canonical_sets(const Subject& subject, Evidence& evidence) {
  const int diagonals = floor_log(subject.grid().rows()) + floor_log(subject.grid().cols()) - 1;
  for_each_position(subject, [&](Position at, const std::vector<Quartic>& extreme) {
    const std::set<Point> sets = superset(longest_squares(subject, at), Covers);
    if (!sets.empty()) evidence.bounded(std::ssize(sets), PerDiagonal * diagonals, at);
    for (const Quartic& quartic : extreme) {
      evidence.instance(sets.contains(canonical_set(quartic)), at,
                        [&] { return "the set of the quartic of " + size_text(quartic) + " is left out"; });
    }
  });
}

}  // namespace

Check square_in_strip_check() {
  return {"4.3", "A quartic puts a square in its meta-string", square_in_strip<0>, square_in_strip<1>};
}

Check square_hides_check() {
  return {"4.4", "A square rules out small extreme quartics", square_hides<2>, square_hides<0>};
}

Check canonical_sets_check() {
  using definitions::strictly_dominates, definitions::strongly_dominates;
  return {"4.5",
          "Few canonical sets to try at a position",
          canonical_sets<strictly_dominates, 3>,
          canonical_sets<strictly_dominates, 1>,
          "3 (floor(log rows) + floor(log cols) - 1)",
          {{"E3", canonical_sets<strongly_dominates, 3>}}};
}

}  // namespace quartics::checks::thin
