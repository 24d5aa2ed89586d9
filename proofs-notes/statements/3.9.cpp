// Lemma 3.9: the roots that span a block in one direction are comparable.
#include <utility>
#include <vector>

#include "proofs-notes/checks/combinatorics/spanned_blocks.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

/// What 3.9 and its proof say of two roots that span in one direction. `along` is the side in that
/// direction, and `thinner` is the smaller in the other side.
using Relation = bool (*)(Root thinner, Root thicker, int Root::*along);

bool divides(Root thinner, Root thicker, int Root::*along) {
  return comparable(thinner, thicker) && thicker.*along % thinner.*along == 0;
}

bool does_not_grow(Root thinner, Root thicker, int Root::*along) { return thicker.*along <= thinner.*along; }

template <Relation Related, Roots Which = Roots::primitive>
void pairs_in_one_direction(const Subject& subject, Evidence& evidence) {
  for (const Spanned& t : blocks_over_cubes(subject, Which)) {
    const auto require_related = [&](const std::vector<Root>& roots, int Root::*along, int Root::*other,
                                     auto span_of) {
      for_each_pair(roots, [&](Root r, Root s) {
        if (s.*other < r.*other) std::swap(r, s);
        evidence.instance(
            Related(r, s, along), t.corner,
            [&] {
              return size_text(r) + " and " + size_text(s) + " span " + size_text(t.root) +
                     " in one direction";
            },
            [&] {
              return Objects{block("T", t.corner, t.root), block("R_1", t.corner, r),
                             block("R_2", t.corner, s), span_of("span of R_1", t.corner, r, t.root),
                             span_of("span of R_2", t.corner, s, t.root)};
            });
      });
    };
    require_related(t.horizontally, &Root::width, &Root::height, horizontal_span);
    require_related(t.vertically, &Root::height, &Root::width, vertical_span);
  }
}

}  // namespace

Check one_chain_a_direction() {
  return {.id = "3.9",
          .title = "No antichain spans in one direction",
          .run = pairs_in_one_direction<divides>,
          .weakened = pairs_in_one_direction<divides, Roots::all>,
          .misprints = {{"E14", pairs_in_one_direction<does_not_grow>}}};
}

}  // namespace quartics::checks::combinatorics
