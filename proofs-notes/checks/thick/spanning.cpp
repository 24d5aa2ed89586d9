// Fact 4.11 and Lemma 4.12: how spanning passes from one root to another.
#include "proofs-notes/checks/thick/checks.hpp"
#include "proofs-notes/checks/thick/corner_roots.hpp"

namespace quartics::checks::thick {
namespace {

using Order = bool (*)(Point upper, Point lower);

/// Each of `small` that spans one of `tops` horizontally must span each taller and narrower one above it.
void carry(const Site& site, const std::vector<Root>& small, const std::vector<Root>& tops, Order above,
           Evidence& evidence) {
  for (const Root wider : tops) {
    for (const Root taller : tops) {
      if (taller.height <= wider.height || taller.width >= wider.width) continue;
      for (const Root root : small) {
        if (!above(point_of(taller), point_of(root)) || !site.spans(root, wider)) continue;
        evidence.instance(site.spans(root, taller), site.at(), [&] {
          return phrase(root) + " spans " + phrase(wider) + " but not " + phrase(taller);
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

/// X and Y repeat from the corner. Z is twice as wide as Y, and reaches the last row.
template <Order above>
void check_nesting(const Subject& subject, Evidence& evidence) {
  const CornerRoots repeating(subject, 3, 2);
  for_each_site(subject, [&](const Site& site) {
    const Position at = site.at();
    const std::vector<Root> roots = repeating.at(at);
    for (const Root y : roots) {
      const Root z{subject.grid().rows() - at.row, 2 * y.width};
      const auto is_lower = [&](Root x) { return above(point_of(y), point_of(x)); };
      if (std::ranges::none_of(roots, is_lower)) continue;
      if (subject.periods().primitive_root({at.row, at.col, z.height, z.width}) != z) continue;
      // Y^{3,2} is the top of Z, so Y spans Z.
      for (const Root x : roots) {
        if (!is_lower(x)) continue;
        const bool spans_y = site.spans(x, y);
        const bool spans_z = site.spans(x, z);
        if (!spans_y && !spans_z) continue;
        evidence.instance(spans_y && spans_z, at, [&] {
          return phrase(y) + " spans " + phrase(z) + ", and " + phrase(x) + " spans only one of them";
        });
      }
    }
  });
}

}  // namespace

Check spanning_carries() {
  return {"4.11",
          "A root that spans a skyline root spans the later ones above it",
          check_carrying<definitions::strictly_dominates>,
          check_carrying<definitions::dominates>,
          {},
          {{"E15", check_carrying_as_printed}}};
}

Check spanning_nests() {
  return {"4.12",
          "Spanning is transitive",
          check_nesting<definitions::strictly_dominates>,
          check_nesting<definitions::strongly_dominates>,
          {},
          {{"E16", check_nesting<definitions::strongly_dominates>}}};
}

}  // namespace quartics::checks::thick
