// Fact 3.5: the primitive W^{3,3} at one corner have different points g(W).
#include <vector>

#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/definitions/dominance.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

using definitions::point_of;

template <int Exponent>
void powers_at_a_corner(const Subject& subject, Evidence& evidence) {
  for_each_list(
      roots_everywhere(subject.periods(), Exponent), [&](Position at, const std::vector<Root>& roots) {
        for_each_pair(roots, [&](Root w, Root z) {
          evidence.instance(
              point_of(w) != point_of(z), at,
              [&] { return "the roots " + size_text(w) + " and " + size_text(z) + " have one point"; },
              [&] {
                return Objects{power("W", at, w, Exponent), power("Z", at, z, Exponent), block("W", at, w),
                               block("Z", at, z)};
              });
        });
      });
}

}  // namespace

Check one_cube_a_point() {
  return {"3.5", "One primitive W^{3,3} in a class", powers_at_a_corner<3>, powers_at_a_corner<2>};
}

}  // namespace quartics::checks::combinatorics
