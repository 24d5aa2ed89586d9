// Fact 3.6: the roots assigned to one anchor have different points g(R).
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/definitions/dominance.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

using definitions::point_of;

std::vector<Root> assigned(const Subject& subject, Position anchor) {
  return subject.assign()[anchor.row][anchor.col];
}

/// Every W with a W^{3,3} at the anchor, primitive or not.
std::vector<Root> cubed(const Subject& subject, Position anchor) {
  return corner_roots(subject.periods(), rest_from(subject.grid(), anchor), 3, Roots::all);
}

template <auto RootsAt>
void roots_of_a_point(const Subject& subject, Evidence& evidence) {
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>&) {
    if (evidence.violation()) return;  // `cubed` can give n² roots at every anchor
    const std::vector<Root> roots = RootsAt(subject, anchor);
    for (const Root root : roots) {
      evidence.bounded(std::ranges::count(roots, point_of(root), point_of), 1, std::ssize(roots), anchor,
                       [&] {
                         std::vector<Root> alike = roots;
                         std::erase_if(alike, [&](Root other) { return point_of(other) != point_of(root); });
                         return numbered_blocks("R", anchor, alike);
                       });
    }
  });
}

}  // namespace

Check one_assigned_a_point() {
  return {"3.6", "One assigned root in a class", roots_of_a_point<assigned>, roots_of_a_point<cubed>, "1"};
}

}  // namespace quartics::checks::combinatorics
