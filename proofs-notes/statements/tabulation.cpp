// "Generation of intersections of chains": the codes are cut into pieces, and a table answers for each pair.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/intersection.hpp"
#include "proofs-notes/statements/all.hpp"
#include "reference/paper/thick/intersections.hpp"

namespace quartics::checks::thick {
namespace {

/// Only the first `Parts` parts of a chain that have any point are read.
template <int Parts>
void check_tabulation(const Subject& subject, Evidence& evidence) {
  const int log_n = floor_log(std::max(subject.grid().rows(), subject.grid().cols()));
  const CornerRoots cubes(subject, 3, 3);
  paper::Context context;
  paper::CubeForests forests(subject.site({}, context));
  paper::ChainTable table;
  for_each_neighbours(subject, [&](const Site& site, Neighbours pair) {
    const Point below{point_of(pair.wider).a, point_of(pair.taller).b};
    if (below.a == 0 || below.b == 0) return;
    const paper::Cubes candidates = forests.at(site.at());
    const std::vector<Point> expected = spanning_both(site, cubes, pair);
    const auto objects = [&] { return neighbours_and_roots(site, cubes, pair); };
    for (int size = 1; size <= log_n / 2; ++size) {
      const auto [of_a, of_b] = pieces_of(site.for_steps(context), candidates, pair.wider, pair.taller, size);
      std::vector<Point> joined;
      int parts = 0;
      for (const std::vector<Point>* part : table.joined(of_a, of_b)) {
        if (!part->empty() && ++parts <= Parts) joined.insert(joined.end(), part->begin(), part->end());
      }
      if (joined == expected) {
        evidence.bounded(std::max(std::ssize(of_a), std::ssize(of_b)), 1 + 2 * log_n / size,
                         std::max(below.a, below.b), site.at(), objects);
      } else {
        evidence.instance(
            false, site.at(), [] { return "the table gives a wrong intersection"; }, objects);
      }
    }
  });
}

}  // namespace

Check tabulation_step() {
  return {.id = "tabulation",
          .title = "A table over pieces of the codes lists each intersection in order",
          .run = check_tabulation<max_levels>,
          .weakened = with_bound(check_tabulation<max_levels>, 1),
          .bound = "1 + 2 floor(log n) / t, for pieces of size t",
          .most_cells = cells_for_rare_premises,
          .corrupted = check_tabulation<1>};
}

}  // namespace quartics::checks::thick
