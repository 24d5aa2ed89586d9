// Fact 4.4: what lies within half of a square is not extreme.
#include <vector>

#include "proofs-notes/checks/thin/squares_in_strips.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// Claims that a square at (a, b) hides the classes up to (a - Margin, b - Margin).
template <int Margin>
void square_hides(const Subject& subject, Evidence& evidence) {
  for_each_position(subject, [&](Position at, const std::vector<Quartic>& extreme) {
    if (extreme.empty()) return;
    for (const Point square : longest_squares(subject, at)) {
      const Point hidden{square.a - Margin, square.b - Margin};
      if (!dominates(hidden, {1, 1})) continue;
      for (const Quartic& quartic : extreme) {
        evidence.instance(
            !dominates(hidden, canonical_set(quartic)), at,
            [&] { return "the quartic of " + size_text(quartic) + " is extreme"; },
            [&] {
              return Objects{longest_square(subject, square.a, at), block("Q", quartic)};
            });
      }
    }
  });
}

}  // namespace

Check square_hides_check() {
  return {"4.4", "A square rules out small extreme quartics", square_hides<2>, square_hides<0>};
}

}  // namespace quartics::checks::thin
