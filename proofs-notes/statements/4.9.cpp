// Observation 4.9: an anchored root shows in the bit vector of each strip.
#include "proofs-notes/checks/thick/candidate_heights.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

/// Looks `shift` classes too high.
template <int shift>
void check_bit_is_set(const Subject& subject, Evidence& evidence) {
  paper::Context context;
  for_each_site(subject, [&](const Site& site) {
    for (const Root root : subject.anchored(site.at())) {
      evidence.instance(
          has(common_bits(site.for_steps(context), root.height), floor_log(root.width) + shift), site.at(),
          [&] { return "a strip lacks the bit of the root " + phrase(root); },
          [&] { return root_and_strips(site.at(), root); });
    }
  });
}

}  // namespace

Check bit_is_set() {
  return {"4.9", "An anchored root sets its bit in every strip", check_bit_is_set<0>, check_bit_is_set<1>};
}

}  // namespace quartics::checks::thick
