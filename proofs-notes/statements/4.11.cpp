// Fact 4.11: how spanning passes along the skyline.
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

/// Each of `small` that spans one of `tops` horizontally must span each taller and narrower one above it.
void carry(const Site& site, const std::vector<Root>& small, const std::vector<Root>& tops, Order above,
           Evidence& evidence) {
  for (const Root wider : tops) {
    for (const Root taller : tops) {
      if (taller.height <= wider.height || taller.width >= wider.width) continue;
      for (const Root root : small) {
        if (!above(point_of(taller), point_of(root)) || !site.spans(root, wider)) continue;
        evidence.instance(
            site.spans(root, taller), site.at(),
            [&] { return phrase(root) + " spans " + phrase(wider) + " but not " + phrase(taller); },
            [&] {
              return Objects{block("R", site.at(), root), block("S", site.at(), wider),
                             block("T", site.at(), taller),
                             horizontal_span("span of S", site.at(), root, wider),
                             horizontal_span("span of T", site.at(), root, taller)};
            });
      }
    }
  }
}

/// The proof needs only a quartic of each of the two roots at the corner, which skyline roots have.
template <Order above>
void check_carrying(const Subject& subject, Evidence& evidence) {
  const CornerRoots spanning(subject, 3, 4);
  const CornerRoots quartics(subject, 2, 2);
  for_each_site(subject, [&](const Site& site) {
    const std::vector<Root> small = spanning.at(site.at());
    if (!small.empty()) carry(site, small, quartics.at(site.at()), above, evidence);
  });
}

/// Erratum E15 is shown on true skylines alone.
void check_carrying_as_printed(const Subject& subject, Evidence& evidence) {
  const CornerRoots spanning(subject, 3, 4);
  for_each_skyline(subject, [&](const Site& site, const std::vector<Root>& skyline) {
    if (skyline.size() < 2) return;
    carry(site, spanning.at(site.at()), skyline, definitions::dominates, evidence);
  });
}

}  // namespace

Check spanning_carries() {
  return {"4.11",
          "A root that spans a skyline root spans the later ones above it",
          check_carrying<definitions::strictly_dominates>,
          check_carrying<definitions::dominates>,
          {},
          {{"E15", check_carrying_as_printed}},
          cells_for_rare_premises};
}

}  // namespace quartics::checks::thick
