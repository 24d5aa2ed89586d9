// The checks of section 4.4, one function for each.
#pragma once

#include "proofs-notes/checks/check.hpp"

namespace quartics::checks::thick {

Check cubes_double();       // 4.6
Check candidate_heights();  // 4.7
Check bit_vectors();        // 4.8
Check bit_is_set();         // 4.9
Check bit_suffices();       // 4.10
Check spanning_carries();   // 4.11
Check spanning_nests();     // 4.12
Check intersection_test();  // 4.13
Check skyline_step();
Check dominated_step();
Check chains_step();
Check encoding_step();
Check tabulation_step();
Check verification_step();
Check white_rectangles_step();

}  // namespace quartics::checks::thick
