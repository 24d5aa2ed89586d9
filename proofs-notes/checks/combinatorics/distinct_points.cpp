// 3.5 and 3.6: the roots at one position have different points g(R).
#include "proofs-notes/checks/combinatorics/parts.hpp"
#include "proofs-notes/checks/combinatorics/roots.hpp"
#include "proofs-notes/definitions/dominance.hpp"

namespace quartics::checks::combinatorics {
namespace {

int class_of_height(Root root) { return definitions::point_of(root).a; }

template <class Key>
void require_distinct(const std::vector<Root>& roots, Key key, Position at, Evidence& evidence) {
  for_each_pair(roots, [&](Root w, Root z) {
    evidence.instance(key(w) != key(z), at, [&] {
      return "the roots " + size_text(w) + " and " + size_text(z) + " are in one class";
    });
  });
}

template <int Exponent>
void powers_at_a_corner(const Subject& subject, Evidence& evidence) {
  const Grid& grid = subject.grid();
  for (int row = 0; row < grid.rows(); ++row) {
    for (int col = 0; col < grid.cols(); ++col) {
      const Fragment rest{row, col, grid.rows() - row, grid.cols() - col};
      require_distinct(corner_roots(subject.periods(), rest, Exponent, Roots::primitive),
                       definitions::point_of, {row, col}, evidence);
    }
  }
}

template <auto Key>
void assigned_to_an_anchor(const Subject& subject, Evidence& evidence) {
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>& roots) {
    require_distinct(roots, Key, anchor, evidence);
  });
}

}  // namespace

Check one_cube_a_point() {
  return {"3.5", "One primitive W^{3,3} in a class", powers_at_a_corner<3>, powers_at_a_corner<2>};
}

Check one_assigned_a_point() {
  return {"3.6", "One assigned root in a class", assigned_to_an_anchor<definitions::point_of>,
          assigned_to_an_anchor<class_of_height>};
}

}  // namespace quartics::checks::combinatorics
