// "Computation of Skyline 2D Strings", from Observation 4.9 and Lemma 4.10.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/candidate_heights.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

/// Whether the bits b of β* with b + 1 in I_h are exactly the anchored roots of this height. This is the
/// shorter way of optimized/, and it includes the paper's claim that the test of b* always succeeds.
bool word_is_exact(const Subject& subject, const paper::Site& site, const Candidate& height,
                   bool middle_strip) {
  Bits anchored = 0;
  for (const Root root : subject.anchored(site.at())) {
    if (root.height == height.period) anchored |= bit(floor_log(root.width));
  }
  std::vector<int> strips = covering_strips(height.period, site.printed());
  if (!middle_strip) strips.resize(2);
  const Bits levels = bits_between(height.low, height.high + 1);
  return (common_classes(site, height.period, strips) & levels >> 1) == anchored;
}

template <bool MiddleStrip, int... Printed>
void check_skyline(const Subject& subject, Evidence& evidence) {
  for_each_candidates(
      subject, {Printed...}, [&](const paper::Site& site, const std::vector<Candidate>& heights) {
        const bool exact =
            sizeof...(Printed) > 0 || std::ranges::all_of(heights, [&](const Candidate& height) {
              return word_is_exact(subject, site, height, MiddleStrip);
            });
        const std::vector<Root> found = skyline(site, heights);
        const std::vector<Root> expected = undominated(subject.anchored(site.at()));
        if (exact && found.empty() && expected.empty()) return;
        evidence.instance(
            exact && found == expected, site.at(),
            [&] { return exact ? "the step gives a wrong skyline" : "the strips and I_h give wrong widths"; },
            [&] {
              // A step that goes wrong may give a root that is not there.
              std::vector<Root> invented = found;
              std::erase_if(invented, [&](Root root) { return std::ranges::count(expected, root) > 0; });
              const Objects roots = anchored_powers("S", site.at(), expected) +
                                    anchored_powers("invented S", site.at(), invented);
              return roots.empty() ? Objects{position(site.at())} : roots;
            });
      });
}

}  // namespace

Check skyline_step() {
  return {"skyline",
          "Three candidate widths for each height give the skyline",
          check_skyline<true>,
          check_skyline<false>,
          {},
          {{"E1", check_skyline<true, 1>},
           {"E7", check_skyline<true, 7>},
           {"E8", check_skyline<true, 8>},
           {"E9", check_skyline<true, 9>}}};
}

}  // namespace quartics::checks::thick
