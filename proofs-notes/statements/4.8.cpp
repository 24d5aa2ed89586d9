// Lemma 4.8: the bit vectors of a string, by one sweep over its runs.
#include <string>
#include <vector>

#include "proofs-notes/checks/thick/site.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

/// β(S, j) for every j, by comparing letters for each length of U in turn.
std::vector<Bits> by_definition(std::span<const Symbol> text, int k) {
  const int length = static_cast<int>(text.size());
  std::vector<Bits> vectors(length);
  for (int p = 1; (k + 3) * p <= length; ++p) {
    int matched = 0;
    bool primitive = false;
    for (int last = p; last < length; ++last) {
      matched = text[last] == text[last - p] ? matched + 1 : 0;
      if (matched < (k + 2) * p) continue;
      if (matched == (k + 2) * p) primitive = definitions::period(text.subspan(last + 1 - 2 * p, 2 * p)) == p;
      if (primitive) vectors[last + 1 - 3 * p] |= bit(floor_log(p));
    }
  }
  return vectors;
}

void compare_vectors(const std::vector<Bits>& given, const std::vector<Bits>& expected, int row, int level,
                     Evidence& evidence) {
  for (int col = 0; col < std::ssize(given); ++col) {
    if ((given[col] | expected[col]) == 0) continue;
    evidence.instance(
        given[col] == expected[col], {row, col},
        [&] {
          return "the sweep gives the word " + std::to_string(given[col]) + " for " +
                 std::to_string(expected[col]);
        },
        [&] {
          return Objects{horizontal_letters("S", {row, 0}, level, static_cast<int>(given.size())),
                         horizontal_letters("S[j]", {row, col}, level, 1)};
        });
  }
}

template <int... Printed>
void check_bit_vectors(const Subject& subject, Evidence& evidence) {
  paper::Context context{paper::Errata{Printed...}};
  for (int level = 0; (1 << level) <= subject.grid().rows(); ++level) {
    const definitions::MetaStrings& texts = subject.meta_strings(level);
    for (int row = 0; row < std::ssize(texts); ++row) {
      if (row > 0 && texts[row] == texts[row - 1]) continue;
      const paper::Text text(texts[row], paper::suffix_ranks(texts[row]));
      for (const int k : {0, 2})
        compare_vectors(paper::bit_vectors(text, k, context), by_definition(texts[row], k), row, level,
                        evidence);
    }
  }
}

}  // namespace

Check bit_vectors() {
  return {"4.8",
          "One sweep gives the bit vectors of a string",
          check_bit_vectors<>,
          check_bit_vectors<6>,
          {},
          {{"E6", check_bit_vectors<6>}},
          512 * 512};
}

}  // namespace quartics::checks::thick
