// Section 2: periods, squares and higher powers of a 1D string.
#include <array>
#include <limits>
#include <numeric>
#include <string>

#include "core/bits.hpp"
#include "proofs-notes/checks/check.hpp"
#include "proofs-notes/checks/strings/suffixes.hpp"

namespace quartics::checks {
namespace {

/// 2.1, on the longest prefix with both periods, which may be `Missing` letters shorter than p + q. Where p
/// divides q there is nothing to show.
template <int Missing>
void periodicity(const Subject& subject, Evidence& evidence) {
  for_each_suffix(subject, [&](const Suffix& suffix) {
    for (const int p : suffix.squares) {
      for (int q = p + 1; p + q - Missing <= suffix.reach[p] && q < std::ssize(suffix.reach); ++q) {
        const int length = std::min(suffix.reach[p], suffix.reach[q]);
        if (length < p + q - Missing || q % p == 0) continue;
        evidence.instance(suffix.reach[std::gcd(p, q)] >= length, suffix.at, [&] {
          return "periods " + std::to_string(p) + " and " + std::to_string(q) + " without their gcd";
        });
      }
    }
  });
}

/// 2.2, with the shortest W for each U and V.
template <bool PrimitiveOnly>
void three_squares(const Subject& subject, Evidence& evidence) {
  for_each_suffix(subject, [&](const Suffix& suffix) {
    const std::vector<int>& halves = suffix.squares;
    for (int u = 0; u + 2 < std::ssize(halves); ++u) {
      if (PrimitiveOnly && !suffix.is_primitive(halves[u])) continue;
      for (int v = u + 1; v + 1 < std::ssize(halves); ++v) {
        evidence.instance(halves[u] + halves[v] <= halves[v + 1], suffix.at, [&] {
          return "squares of " + std::to_string(halves[u]) + ", " + std::to_string(halves[v]) + " and " +
                 std::to_string(halves[v + 1]) + " letters start together";
        });
      }
    }
  });
}

constexpr int any_exponent = std::numeric_limits<int>::max();

/// 2.3 and 2.4: each class of lengths has at most `Bound` primitive U with a prefix U^k, Least ≤ k ≤ Most.
template <int Least, int Most, int Bound>
void roots_of_a_class(const Subject& subject, Evidence& evidence) {
  for_each_suffix(subject, [&](const Suffix& suffix) {
    std::array<int, max_levels> roots{};
    Bits occupied = 0;
    for (const int u : suffix.squares) {
      const int exponent = std::min(Most, suffix.reach[u] / u);
      if (exponent < Least || !suffix.is_primitive(u)) continue;
      // Successive powers differ by a factor below 2, so they skip no class.
      for (int a = floor_log(Least * u); a <= floor_log(exponent * u); ++a) {
        ++roots[a];
        occupied |= bit(a);
      }
    }
    while (occupied != 0) evidence.bounded(roots[pop_least(occupied)], Bound, suffix.at);
  });
}

}  // namespace

std::vector<Check> string_checks() {
  return {
      {"2.1", "Periodicity lemma", periodicity<0>, periodicity<2>},
      {"2.2", "Three squares lemma", three_squares<true>, three_squares<false>},
      {"2.3", "Two primitively rooted squares in a class", roots_of_a_class<2, 2, 2>,
       roots_of_a_class<2, 2, 1>, "2"},
      {"2.4", "One root of higher powers in a class", roots_of_a_class<3, any_exponent, 1>,
       roots_of_a_class<2, any_exponent, 1>, "1"},
  };
}

}  // namespace quartics::checks
