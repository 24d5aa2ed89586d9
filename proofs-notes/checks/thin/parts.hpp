// The checks that `thin_checks` lists, one function each.
#pragma once

#include "proofs-notes/checks/check.hpp"

namespace quartics::checks::thin {

Check names_check();
Check stacked_runs_check();
Check queries_check();
Check squares_check();
Check square_in_strip_check();
Check square_hides_check();
Check canonical_sets_check();
Check widths_check();
Check case_1_check();
Check case_2a_check();
Check case_2b_check();
Check heights_check();

}  // namespace quartics::checks::thin
