// Lemma 3.8: an assigned root spans the anchored roots that strictly dominate it.
#include <vector>

#include "proofs-notes/checks/combinatorics/corner_powers.hpp"
#include "proofs-notes/definitions/anchors.hpp"
#include "proofs-notes/definitions/dominance.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

using definitions::point_of;

/// Unless `AssignedOnly`, R is any root anchored where some root is assigned.
template <bool AssignedOnly>
void dominated_span(const Subject& subject, Evidence& evidence) {
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>& assigned) {
    const std::vector<Root>& anchored = subject.anchored(anchor);
    for (const Root r : AssignedOnly ? assigned : anchored) {
      for (const Root m : anchored) {
        if (!definitions::strictly_dominates(point_of(m), point_of(r))) continue;
        const bool across = definitions::spans_horizontally(subject.grid(), anchor, r, m);
        const bool down = !across && definitions::spans_vertically(subject.grid(), anchor, r, m);
        evidence.instance(
            across || down, anchor, [&] { return size_text(r) + " does not span " + size_text(m); },
            [&] {
              Objects objects = {block("R", anchor, r), block("M", anchor, m)};
              if (!down) objects.push_back(horizontal_span("horizontal span", anchor, r, m));
              if (!across) objects.push_back(vertical_span("vertical span", anchor, r, m));
              return objects + Objects{power("M", anchor, m, 2)};
            });
      }
    }
  });
}

}  // namespace

Check dominated_roots_span() {
  return {.id = "3.8",
          .title = "An assigned root spans those above it",
          .run = dominated_span<true>,
          .weakened = dominated_span<false>,
          .most_cells = cells_for_rare_premises};
}

}  // namespace quartics::checks::combinatorics
