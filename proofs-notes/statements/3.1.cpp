// Lemma 3.1: the canonical sets that meet BR(i, j).
#include <set>
#include <vector>

#include "proofs-notes/checks/combinatorics/constants.hpp"
#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/checks/combinatorics/thin_by_set.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

/// The smallest of each canonical set.
Objects one_of_each_set(const std::vector<Quartic>& extreme) {
  std::set<Point> seen;
  return numbered_quartics(extreme, [&](const Quartic& q) {
    return seen.insert(definitions::point_of({q.height, q.width})).second;
  });
}

void canonical_sets(const Subject& subject, Evidence& evidence) {
  for_each_list(subject.extreme_at(), [&](Position at, const std::vector<Quartic>& extreme) {
    evidence.bounded(std::ssize(thin_by_set(extreme)), most_canonical_sets(subject.grid()),
                     std::ssize(occurring_by_set(subject.periods(), at)), at,
                     [&] { return one_of_each_set(extreme); });
  });
}

}  // namespace

Check few_canonical_sets() {
  return {"3.1", "Few canonical sets at a position", canonical_sets, with_bound(canonical_sets, 1),
          "2(log rows + log cols - 1)"};
}

}  // namespace quartics::checks::combinatorics
