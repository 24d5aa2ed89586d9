// 3.5 and 3.6: the roots at one position have different points g(R).
#include "proofs-notes/checks/combinatorics/parts.hpp"
#include "proofs-notes/checks/combinatorics/roots.hpp"
#include "proofs-notes/definitions/dominance.hpp"

namespace quartics::checks::combinatorics {
namespace {

using definitions::point_of;

template <int Exponent>
void powers_at_a_corner(const Subject& subject, Evidence& evidence) {
  for_each_list(roots_everywhere(subject.periods(), Exponent),
                [&](Position at, const std::vector<Root>& roots) {
                  for_each_pair(roots, [&](Root w, Root z) {
                    evidence.instance(point_of(w) != point_of(z), at, [&] {
                      return "the roots " + size_text(w) + " and " + size_text(z) + " have one point";
                    });
                  });
                });
}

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
    for (const Root root : roots)
      evidence.bounded(std::ranges::count(roots, point_of(root), point_of), 1, anchor);
  });
}

}  // namespace

Check one_cube_a_point() {
  return {"3.5", "One primitive W^{3,3} in a class", powers_at_a_corner<3>, powers_at_a_corner<2>};
}

Check one_assigned_a_point() {
  return {"3.6", "One assigned root in a class", roots_of_a_point<assigned>, roots_of_a_point<cubed>, "1"};
}

}  // namespace quartics::checks::combinatorics
