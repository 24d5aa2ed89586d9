// 3.7 to 3.10: the roots that span another.
#include <set>
#include <utility>

#include "proofs-notes/checks/combinatorics/parts.hpp"
#include "proofs-notes/checks/combinatorics/roots.hpp"
#include "proofs-notes/definitions/anchors.hpp"
#include "proofs-notes/definitions/dominance.hpp"

namespace quartics::checks::combinatorics {
namespace {

using definitions::point_of;

/// A primitive block T of the grid, and the roots that span it, sorted.
struct Spanned {
  Position corner;
  Root root;
  std::vector<Root> horizontally, vertically, either_way;
};

/// Whatever spans T has its 3 × 3 power in the corner of T^{2,2}, so the candidates are the roots of those.
Spanned spanned_by(const Grid& grid, Position corner, Root t, const std::vector<Root>& candidates) {
  Spanned spanned{corner, t};
  for (const Root s : candidates) {
    const bool across = definitions::spans_horizontally(grid, corner, s, t);
    const bool down = definitions::spans_vertically(grid, corner, s, t);
    if (across) spanned.horizontally.push_back(s);
    if (down) spanned.vertically.push_back(s);
    if (across || down) spanned.either_way.push_back(s);
  }
  return spanned;
}

/// Takes for T the root of each extreme quartic, so that T^{2,2} lies in the grid.
std::vector<Spanned> roots_of_quartics(const Subject& subject, Roots which) {
  std::set<std::pair<Position, Root>> targets;
  for (const Quartic& q : subject.extreme()) targets.insert({{q.row, q.col}, {q.root_height, q.root_width}});
  std::vector<Spanned> all;
  all.reserve(targets.size());
  for (const auto& [corner, t] : targets) {
    const Fragment quartic{corner.row, corner.col, 2 * t.height, 2 * t.width};
    all.push_back(spanned_by(subject.grid(), corner, t, corner_roots(subject.periods(), quartic, 3, which)));
  }
  return all;
}

/// Two roots seldom span the root of a quartic. So wherever two primitive S have an S^{3,3}, this takes for T
/// the primitive blocks that are twice one S in one direction and reach the grid's edge in the other.
std::vector<Spanned> blocks_over_cubes(const Subject& subject, Roots which) {
  const definitions::Periods& periods = subject.periods();
  std::vector<Spanned> all;
  for_each_list(roots_everywhere(periods, 3), [&](Position corner, const std::vector<Root>& cubed) {
    if (cubed.size() < 2) return;
    const Fragment rest = rest_from(subject.grid(), corner);
    std::set<Root> targets;
    for (const Root s : cubed) targets.insert({{rest.height, 2 * s.width}, {2 * s.height, rest.width}});
    for (const Root t : targets) {
      if (periods.primitive_root({corner.row, corner.col, t.height, t.width}) != t) continue;
      all.push_back(spanned_by(subject.grid(), corner, t,
                               which == Roots::primitive ? cubed : corner_roots(periods, rest, 3, which)));
    }
  });
  return all;
}

template <Roots Which>
void periods_of_spans(const Subject& subject, Evidence& evidence) {
  const definitions::Periods& periods = subject.periods();
  for (const Spanned& t : roots_of_quartics(subject, Which)) {
    const auto require_period = [&](const Fragment& span, auto has_period, int expected) {
      int period = 1;
      while (!(periods.*has_period)(span, period)) ++period;
      evidence.instance(period == expected, t.corner, [&] {
        return "a span of " + size_text(t.root) + " has period " + std::to_string(period) + ", not " +
               std::to_string(expected);
      });
    };
    for (const Root s : t.horizontally) {
      require_period({t.corner.row, t.corner.col, 3 * s.height, 2 * t.root.width},
                     &definitions::Periods::has_horizontal_period, s.width);
    }
    for (const Root s : t.vertically) {
      require_period({t.corner.row, t.corner.col, 2 * t.root.height, 3 * s.width},
                     &definitions::Periods::has_vertical_period, s.height);
    }
  }
}

/// Unless `AssignedOnly`, R is any root anchored where some root is assigned.
template <bool AssignedOnly>
void dominated_span(const Subject& subject, Evidence& evidence) {
  for_each_list(subject.assign(), [&](Position anchor, const std::vector<Root>& assigned) {
    const std::vector<Root>& anchored = subject.anchored(anchor);
    for (const Root r : AssignedOnly ? assigned : anchored) {
      for (const Root m : anchored) {
        if (!definitions::strictly_dominates(point_of(m), point_of(r))) continue;
        const bool spans = definitions::spans_horizontally(subject.grid(), anchor, r, m) ||
                           definitions::spans_vertically(subject.grid(), anchor, r, m);
        evidence.instance(spans, anchor, [&] { return size_text(r) + " does not span " + size_text(m); });
      }
    }
  });
}

/// What 3.9 and its proof say of two roots that span in one direction. `along` is the side in that
/// direction, and `thinner` is the smaller in the other side.
using Relation = bool (*)(Root thinner, Root thicker, int Root::*along);

bool comparable(Root r, Root s) {
  return definitions::dominates(point_of(r), point_of(s)) || definitions::dominates(point_of(s), point_of(r));
}

bool divides(Root thinner, Root thicker, int Root::*along) {
  return comparable(thinner, thicker) && thicker.*along % thinner.*along == 0;
}

bool does_not_grow(Root thinner, Root thicker, int Root::*along) { return thicker.*along <= thinner.*along; }

template <Relation Related, Roots Which = Roots::primitive>
void pairs_in_one_direction(const Subject& subject, Evidence& evidence) {
  for (const Spanned& t : blocks_over_cubes(subject, Which)) {
    const auto require_related = [&](const std::vector<Root>& roots, int Root::*along, int Root::*other) {
      for_each_pair(roots, [&](Root r, Root s) {
        if (s.*other < r.*other) std::swap(r, s);
        evidence.instance(Related(r, s, along), t.corner, [&] {
          return size_text(r) + " and " + size_text(s) + " span " + size_text(t.root) + " in one direction";
        });
      });
    };
    require_related(t.horizontally, &Root::width, &Root::height);
    require_related(t.vertically, &Root::height, &Root::width);
  }
}

template <Roots Which>
void chains(const Subject& subject, Evidence& evidence) {
  for (const Spanned& t : blocks_over_cubes(subject, Which)) {
    if (t.either_way.size() < 2) continue;
    bool holds = true;
    for_each_pair(t.either_way, [&](Root r, Root s) { holds &= point_of(r) != point_of(s); });
    const auto require_chain = [&](Root r, Root s) { holds &= comparable(r, s); };
    for_each_pair(t.horizontally, require_chain);
    for_each_pair(t.vertically, require_chain);
    evidence.instance(holds, t.corner, [&] {
      return "the roots that span " + size_text(t.root) + " do not fall into the chains";
    });
  }
}

}  // namespace

Check period_of_a_span() {
  return {"3.7", "The period of a span", periods_of_spans<Roots::primitive>, periods_of_spans<Roots::all>};
}

Check dominated_roots_span() {
  return {"3.8", "An assigned root spans those above it", dominated_span<true>, dominated_span<false>};
}

Check one_chain_a_direction() {
  return {.id = "3.9",
          .title = "No antichain spans in one direction",
          .run = pairs_in_one_direction<divides>,
          .weakened = pairs_in_one_direction<divides, Roots::all>,
          .misprints = {{"E14", pairs_in_one_direction<does_not_grow>}}};
}

Check two_chains() {
  return {"3.10", "The spanning roots make two chains", chains<Roots::primitive>, chains<Roots::all>};
}

}  // namespace quartics::checks::combinatorics
