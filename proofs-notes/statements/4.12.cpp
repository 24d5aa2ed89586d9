// Lemma 4.12: how spanning passes from one root to another.
#include <algorithm>
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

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
        evidence.instance(
            spans_y && spans_z, at,
            [&] {
              return phrase(y) + " spans " + phrase(z) + ", and " + phrase(x) + " spans only one of them";
            },
            [&] {
              return Objects{block("X", at, x), block("Y", at, y), block("Z", at, z),
                             horizontal_span("span of Y", at, x, y), horizontal_span("span of Z", at, x, z)};
            });
      }
    }
  });
}

}  // namespace

Check spanning_nests() {
  return {"4.12",
          "Spanning is transitive",
          check_nesting<definitions::strictly_dominates>,
          check_nesting<definitions::strongly_dominates>,
          {},
          {{"E16", check_nesting<definitions::strongly_dominates>}}};
}

}  // namespace quartics::checks::thick
