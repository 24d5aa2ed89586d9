// Lemma 2.2: three squares that start together.
#include <string>
#include <vector>

#include "proofs-notes/checks/suffixes.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::strings {
namespace {

/// 2.2, with the shortest W for each U and V.
template <bool PrimitiveOnly>
void three_squares(const Subject& subject, Evidence& evidence) {
  for_each_suffix(subject, [&](const Suffix& suffix) {
    const std::vector<int>& halves = suffix.squares;
    for (int u = 0; u + 2 < std::ssize(halves); ++u) {
      if (PrimitiveOnly && !suffix.is_primitive(halves[u])) continue;
      for (int v = u + 1; v + 1 < std::ssize(halves); ++v) {
        evidence.instance(
            halves[u] + halves[v] <= halves[v + 1], suffix.at,
            [&] {
              return "squares of " + std::to_string(halves[u]) + ", " + std::to_string(halves[v]) + " and " +
                     std::to_string(halves[v + 1]) + " letters start together";
            },
            [&] {
              return Objects{suffix.prefix("WW", 2 * halves[v + 1]), suffix.prefix("VV", 2 * halves[v]),
                             suffix.prefix("UU", 2 * halves[u])};
            });
      }
    }
  });
}

}  // namespace

Check three_squares_lemma() {
  return {"2.2", "Three squares lemma", three_squares<true>, three_squares<false>};
}

}  // namespace quartics::checks::strings
