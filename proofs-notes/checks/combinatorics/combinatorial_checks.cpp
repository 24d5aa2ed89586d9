#include "proofs-notes/checks/combinatorics/parts.hpp"

namespace quartics::checks {

std::vector<Check> combinatorial_checks() {
  using namespace combinatorics;
  return {extreme_figure(),       few_canonical_sets(),    few_thin_in_a_set(),    few_thin(),
          occurrences_pay(),      one_cube_a_point(),      one_assigned_a_point(), period_of_a_span(),
          dominated_roots_span(), one_chain_a_direction(), two_chains(),           few_points(),
          few_quartics()};
}

}  // namespace quartics::checks
