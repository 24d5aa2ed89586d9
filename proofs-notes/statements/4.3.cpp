// Observation 4.3: a quartic shows as a square in the meta-string of its top rows.
#include "proofs-notes/checks/thin/squares_in_strips.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// Looks `Above` levels higher than the observation says.
template <int Above>
void square_in_strip(const Subject& subject, Evidence& evidence) {
  for (const Quartic& quartic : subject.extreme()) {
    const int a = floor_log(quartic.height) + Above;
    if (quartic.row + (1 << a) > subject.grid().rows()) continue;
    evidence.instance(
        has_square(subject.meta_strings(a)[quartic.row], quartic.col, quartic.width),
        {quartic.row, quartic.col}, [&] { return "no square under the quartic of " + size_text(quartic); },
        [&] {
          return Objects{block("Q", quartic),
                         horizontal_letters("square", {quartic.row, quartic.col}, a, quartic.width)};
        });
  }
}

}  // namespace

Check square_in_strip_check() {
  return {"4.3", "A quartic puts a square in its meta-string", square_in_strip<0>, square_in_strip<1>};
}

}  // namespace quartics::checks::thin
