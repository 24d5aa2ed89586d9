// Section 4.2: the letters of the meta-strings, each from the level below.
#include <map>
#include <vector>

#include "core/bits.hpp"
#include "proofs-notes/checks/thin/squares_in_strips.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thin {
namespace {

/// The string with its letters numbered in order of first appearance.
std::vector<Symbol> renumbered(Text text) {
  std::map<Symbol, Symbol> numbers;
  std::vector<Symbol> letters;
  for (const Symbol letter : text)
    letters.push_back(numbers.try_emplace(letter, numbers.size()).first->second);
  return letters;
}

/// The lower half is taken `Overlap` rows too high.
template <int Overlap>
void names(const Subject& subject, Evidence& evidence) {
  paper::Context context;
  Grid built = subject.grid();
  for (int a = 1; a <= floor_log(subject.grid().rows()); ++a) {
    built = paper::next_level(built, (1 << (a - 1)) - Overlap, context);
    const definitions::MetaStrings& defined = subject.meta_strings(a);
    for (int row = 0; row < std::ssize(defined); ++row) {
      evidence.instance(
          renumbered(row_of(built, row)) == renumbered(defined[row]), {row, 0},
          [&] { return "pairs give other letters than " + strip_name(a, row) + " has"; },
          [&] { return Objects{strip(subject, a, row)}; });
    }
  }
}

/// Each quartic is verified in the strip that ends with it.
template <int... Printed>
void strips_exist(const Subject& subject, Evidence& evidence) {
  paper::Context context{paper::Errata{Printed...}};
  for (const Quartic& quartic : subject.extreme()) {
    const int a = floor_log(quartic.height);
    const int row = quartic.row + quartic.height - (1 << a);
    evidence.instance(
        subject.site({row, 0}, context).string(a) != nullptr, {quartic.row, quartic.col},
        [&] { return "a quartic needs " + strip_name(a, row) + ", which is not defined"; },
        [&] {
          return Objects{block("Q", quartic), strip(subject, a, row)};
        });
  }
}

void names_and_range(const Subject& subject, Evidence& evidence) {
  names<0>(subject, evidence);
  strips_exist<>(subject, evidence);
}

}  // namespace

Check names_check() {
  return {"names", "Meta-strings by renaming pairs", names_and_range, names<1>,
          {},      {{"E2", strips_exist<2>}}};
}

}  // namespace quartics::checks::thin
