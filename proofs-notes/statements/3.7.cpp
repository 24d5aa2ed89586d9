// Fact 3.7: the period of what a spanning root covers.
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "proofs-notes/checks/combinatorics/spanned_blocks.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::combinatorics {
namespace {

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

template <Roots Which>
void periods_of_spans(const Subject& subject, Evidence& evidence) {
  const definitions::Periods& periods = subject.periods();
  for (const Spanned& t : roots_of_quartics(subject, Which)) {
    const auto require_period = [&](Root s, auto span_of, auto has_period, int expected) {
      const Object span = span_of("span", t.corner, s, t.root);
      int period = 1;
      while (!(periods.*has_period)(span.part, period)) ++period;
      evidence.instance(
          period == expected, t.corner,
          [&] {
            return "a span of " + size_text(t.root) + " has period " + std::to_string(period) + ", not " +
                   std::to_string(expected);
          },
          [&] {
            return Objects{power("T", t.corner, t.root, 2), span, block("T", t.corner, t.root),
                           block("S", t.corner, s)};
          });
    };
    for (const Root s : t.horizontally)
      require_period(s, horizontal_span, &definitions::Periods::has_horizontal_period, s.width);
    for (const Root s : t.vertically)
      require_period(s, vertical_span, &definitions::Periods::has_vertical_period, s.height);
  }
}

}  // namespace

Check period_of_a_span() {
  return {"3.7", "The period of a span", periods_of_spans<Roots::primitive>, periods_of_spans<Roots::all>};
}

}  // namespace quartics::checks::combinatorics
