// Lemma 4.13: the conditions for a root in the intersection of two chains.
#include <vector>

#include "proofs-notes/checks/thick/intersection.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

template <int copies, int margin>
void check_conditions(const Subject& subject, Evidence& evidence) {
  const CornerRoots cubes(subject, 3, 3);
  for_each_neighbours(subject, [&](const Site& site, Neighbours pair) {
    const std::vector<Point> given = meeting_conditions(site, pair, {copies, margin});
    const std::vector<Point> expected = spanning_both(site, cubes, pair);
    if (given.empty() && expected.empty()) return;
    evidence.instance(
        given == expected, site.at(),
        [&] {
          return "the conditions do not give what spans " + phrase(pair.wider) + " and " +
                 phrase(pair.taller);
        },
        [&] { return neighbours_and_roots(site, cubes, pair); });
  });
}

}  // namespace

Check intersection_test() {
  return {"4.13",
          "Periods and cubes decide the intersection of two chains",
          check_conditions<2, 1>,
          check_conditions<2, 0>,
          {},
          {{"E17", check_conditions<1, 1>}},
          cells_for_rare_premises};
}

}  // namespace quartics::checks::thick
