// Section 4.3.2, case 2a: G has many occurrences, and the quartic lacks its period.
#include <algorithm>
#include <iterator>
#include <vector>

#include "proofs-notes/checks/thin/sought_quartics.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// Case 2a-i is taken if `Firsts`.
template <bool Firsts, int... Printed>
void case_2a(const Subject& subject, Evidence& evidence) {
  for_each_search(subject, {Printed...}, [&](const Search& search) {
    const paper::Matches matches = occurrences_of_g(search);
    if (matches.count <= paper::few_occurrences) return;
    std::vector<int> heights = heights_from_lasts(matches, search.site.printed());
    if (Firsts) std::ranges::copy(heights_from_firsts(matches), std::back_inserter(heights));
    if (!heights.empty())
      evidence.bounded(std::ssize(heights), 8, matches.count, search.at(),
                       [&] { return search.candidates(heights); });
    compare_verified(search.with_period(matches.period, false), evidence, heights);
  });
}

}  // namespace

Check case_2a_check() {
  return {.id = "thin-case-2a",
          .title = "Heights from the ends of progressions",
          .run = case_2a<true>,
          .weakened = with_bound(case_2a<true>, 1),
          .bound = "8",
          .misprints = {{"E4", case_2a<true, 4>}},
          .corrupted = case_2a<false>};
}

}  // namespace quartics::checks::thin
