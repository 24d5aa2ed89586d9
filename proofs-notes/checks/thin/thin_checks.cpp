#include "proofs-notes/checks/thin/parts.hpp"

namespace quartics::checks {

std::vector<Check> thin_checks() {
  using namespace thin;
  return {names_check(),           stacked_runs_check(), queries_check(),        squares_check(),
          square_in_strip_check(), square_hides_check(), canonical_sets_check(), widths_check(),
          case_1_check(),          case_2a_check(),      case_2b_check(),        heights_check()};
}

}  // namespace quartics::checks
