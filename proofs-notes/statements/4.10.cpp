// Lemma 4.10: from a bit that the strips share to an anchored root.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/candidate_heights.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

template <bool tests_height>
void check_bit_suffices(const Subject& subject, Evidence& evidence) {
  for_each_candidates(subject, {}, [&](const paper::Site& site, const std::vector<Candidate>& candidates) {
    for (const Candidate& candidate : candidates) {
      for (Bits rest = common_bits(site, candidate.period); rest != 0;) {
        const Root root{candidate.period, width_in_top_strip(site, candidate.period, pop_least(rest))};
        if (tests_height && !has_vertical_period(site, root)) continue;
        evidence.instance(
            std::ranges::binary_search(subject.anchored(site.at()), root), site.at(),
            [&] { return "no primitive root " + phrase(root) + " is anchored here"; },
            [&] { return root_and_strips(site.at(), root); });
      }
    }
  });
}

}  // namespace

Check bit_suffices() {
  return {"4.10", "A common bit and the vertical period give an anchored root", check_bit_suffices<true>,
          check_bit_suffices<false>};
}

}  // namespace quartics::checks::thick
