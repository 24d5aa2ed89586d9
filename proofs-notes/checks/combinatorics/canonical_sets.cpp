// 3.1 to 3.3: the canonical sets that meet BR(i, j), and the thin quartics in them.
#include <map>

#include "proofs-notes/checks/combinatorics/parts.hpp"
#include "proofs-notes/checks/combinatorics/roots.hpp"
#include "proofs-notes/definitions/dominance.hpp"

namespace quartics::checks::combinatorics {
namespace {

using definitions::Point;

/// Each canonical set that meets `extreme`, with its number of thin quartics.
std::map<Point, int> thin_by_set(const std::vector<Quartic>& extreme) {
  std::map<Point, int> sets;
  for (const Quartic& q : extreme) sets[definitions::point_of({q.height, q.width})] += !q.thick();
  return sets;
}

int one_set(const Grid&) { return 1; }

template <auto Bound>
void canonical_sets(const Subject& subject, Evidence& evidence) {
  for_each_list(subject.extreme_at(), [&](Position at, const std::vector<Quartic>& extreme) {
    evidence.bounded(std::ssize(thin_by_set(extreme)), Bound(subject.grid()), at);
  });
}

template <int Sharp>
void thin_in_sets(const Subject& subject, Evidence& evidence) {
  constexpr int printed = 10;
  for_each_list(subject.extreme_at(), [&](Position at, const std::vector<Quartic>& extreme) {
    for (const auto& [set, thin] : thin_by_set(extreme)) {
      if (thin > 0) evidence.bounded(thin, printed, at);
      if (thin <= Sharp) continue;
      evidence.instance(false, at, [] {
        return "more than " + std::to_string(Sharp) + " thin quartics are in one canonical set";
      });
    }
  });
}

std::int64_t quarter_of_cells(const Grid& grid) { return std::ssize(grid.cells()) / 4; }

template <auto Bound>
void thin_in_all(const Subject& subject, Evidence& evidence) {
  const auto thin = std::ranges::count_if(subject.extreme(), [](const Quartic& q) { return !q.thick(); });
  if (thin > 0) evidence.bounded(thin, Bound(subject.grid()), {});
}

}  // namespace

Check few_canonical_sets() {
  return {"3.1", "Few canonical sets at a position", canonical_sets<most_canonical_sets>,
          canonical_sets<one_set>, "2(log rows + log cols - 1)"};
}

Check few_thin_in_a_set() {
  return {"3.2", "Few thin quartics in a canonical set", thin_in_sets<thin_in_a_set>,
          thin_in_sets<thin_in_a_set - 1>, "10"};
}

Check few_thin() {
  return {"3.3", "Few thin quartics in all", thin_in_all<most_thin>, thin_in_all<quarter_of_cells>,
          "8 cells (log rows + log cols - 1)"};
}

}  // namespace quartics::checks::combinatorics
