// Lemma 2.1: two periods that fit together have their gcd as a period.
#include <algorithm>
#include <numeric>
#include <string>

#include "proofs-notes/checks/suffixes.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::strings {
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
        evidence.instance(
            suffix.reach[std::gcd(p, q)] >= length, suffix.at,
            [&] {
              return "periods " + std::to_string(p) + " and " + std::to_string(q) + " without their gcd";
            },
            [&] {
              return Objects{suffix.prefix("S", length), suffix.prefix("p", p), suffix.prefix("q", q)};
            });
      }
    }
  });
}

}  // namespace

Check periodicity_lemma() { return {"2.1", "Periodicity lemma", periodicity<0>, periodicity<2>}; }

}  // namespace quartics::checks::strings
