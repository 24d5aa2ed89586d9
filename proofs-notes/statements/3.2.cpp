// Lemma 3.2: the thin quartics of BR(i, j) in one canonical set.
#include <string>
#include <vector>

#include "proofs-notes/checks/combinatorics/constants.hpp"
#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/checks/combinatorics/thin_by_set.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

void thin_in_sets(const Subject& subject, Evidence& evidence) {
  constexpr int printed = 10;
  for_each_list(subject.extreme_at(), [&](Position at, const std::vector<Quartic>& extreme) {
    const std::map<Point, int> occurring = occurring_by_set(subject.periods(), at);
    for (const auto& entry : thin_by_set(extreme)) {
      const Point set = entry.first;
      const int thin = entry.second;
      const auto members = [&] {
        return numbered_quartics(extreme, [&](const Quartic& q) {
          return !q.thick() && definitions::point_of({q.height, q.width}) == set;
        });
      };
      if (thin > 0) evidence.bounded(thin, printed, occurring.at(set), at, members);
      if (thin <= thin_in_a_set) continue;
      evidence.instance(
          false, at,
          [] {
            return "more than " + std::to_string(thin_in_a_set) + " thin quartics are in one canonical set";
          },
          members);
    }
  });
}

}  // namespace

Check few_thin_in_a_set() {
  return {"3.2", "Few thin quartics in a canonical set", thin_in_sets,
          with_bound(thin_in_sets, thin_in_a_set - 1), "10"};
}

}  // namespace quartics::checks::combinatorics
