// Theorem 3.12: few roots are assigned to one anchor, and so there are few quartics.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <vector>

#include "proofs-notes/checks/combinatorics/constants.hpp"
#include "proofs-notes/checks/combinatorics/thick_by_root.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

template <Counting What>
void theorem(const Subject& subject, Evidence& evidence) {
  if (subject.extreme().empty()) return;
  const Grid& grid = subject.grid();
  const int most_assigned = points_a_side * floor_log(std::max(grid.rows(), grid.cols()));
  // Of the roots whose R^{5,5} fits in the grid.
  const int classes = std::bit_width(grid.rows() / 5U) * std::bit_width(grid.cols() / 5U);
  std::int64_t assigned = 0;
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>& roots) {
    evidence.bounded(std::ssize(roots), most_assigned, classes, anchor,
                     [&] { return anchored_powers("R", anchor, roots); });
    assigned += std::ssize(roots);
  });
  std::int64_t thick = 0;
  std::int64_t thin = std::ssize(subject.extreme());
  for (const auto& [root, powers] : thick_by_root(subject)) {
    thick += powers.count(What);
    thin -= std::ssize(powers.fragments);
  }
  const std::int64_t most = most_thin(grid) + most_assigned * std::ssize(grid.cells());
  evidence.instance(
      thick <= assigned && thin + thick <= most, {},
      [&] {
        return std::to_string(thin) + " thin and " + std::to_string(thick) + " thick are counted, against " +
               std::to_string(assigned) + " assigned occurrences";
      },
      [&] {
        return numbered_quartics(subject.extreme(), [](const Quartic& q) { return q.thick(); }) +
               Objects{whole(grid)};
      });
}

}  // namespace

Check few_quartics() {
  return {"3.12",
          "Few roots at an anchor, and few quartics",
          theorem<Counting::strings>,
          with_bound(theorem<Counting::strings>, 1),
          "10 log n",
          {{"E13", theorem<Counting::fragments>, failure_of_proof}},
          cells_for_rare_premises};
}

}  // namespace quartics::checks::combinatorics
