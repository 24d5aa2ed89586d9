#include "proofs-notes/checks/thick/checks.hpp"

namespace quartics::checks {

std::vector<Check> thick_checks() {
  using namespace thick;
  return {cubes_double(),    candidate_heights(), bit_vectors(),          bit_is_set(),
          bit_suffices(),    skyline_step(),      spanning_carries(),     spanning_nests(),
          dominated_step(),  chains_step(),       intersection_test(),    encoding_step(),
          tabulation_step(), verification_step(), white_rectangles_step()};
}

}  // namespace quartics::checks
