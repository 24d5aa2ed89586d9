// Lemma 4.5: from the longest squares at a position to the canonical sets that can meet BR(i, j).
#include <vector>

#include "proofs-notes/checks/thin/squares_in_strips.hpp"
#include "proofs-notes/statements/all.hpp"
#include "reference/paper/thin/canonical_sets.hpp"

namespace quartics::checks::thin {
namespace {

/// The superset may have `PerDiagonal` points on each diagonal.
template <int PerDiagonal, int... Printed>
void superset(const Subject& subject, Evidence& evidence) {
  const int diagonals = floor_log(subject.grid().rows()) + floor_log(subject.grid().cols()) - 1;
  paper::Context context{paper::Errata{Printed...}};
  for_each_position(subject, [&](Position at, const std::vector<Quartic>& extreme) {
    const paper::PointSet sets = paper::canonical_sets(subject.site(at, context));
    int under_z = 0;
    for (const Point square : longest_squares(subject, at)) under_z += square.b;
    const auto squares = [&] {
      Objects objects;
      for (const Point square : longest_squares(subject, at))
        objects.push_back(longest_square(subject, square.a, at));
      return objects;
    };
    if (sets.size() > 0) evidence.bounded(sets.size(), PerDiagonal * diagonals, under_z, at, squares);
    for (const Quartic& quartic : extreme) {
      evidence.instance(
          sets.contains(canonical_set(quartic)), at,
          [&] { return "the set of the quartic of " + size_text(quartic) + " is left out"; },
          [&] { return Objects{block("Q", quartic)} + squares(); });
    }
  });
}

}  // namespace

Check canonical_sets_check() {
  return {"4.5",       "Few canonical sets to try at a position",   superset<3>,
          superset<1>, "3 (floor(log rows) + floor(log cols) - 1)", {{"E3", superset<3, 3>}}};
}

}  // namespace quartics::checks::thin
