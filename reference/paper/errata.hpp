// The entries of proofs-notes/errata.md, by number.
#pragma once

#include <bitset>
#include <initializer_list>
#include <string_view>

namespace quartics::paper {

constexpr int last_erratum = 33;

/// The errata whose printed text is put back.
class Errata {
 public:
  Errata() = default;
  Errata(std::initializer_list<int> numbers) {
    for (const int number : numbers) add(number);
  }

  void add(int number) { numbers_.set(number); }
  bool has(int number) const { return numbers_[number]; }

 private:
  std::bitset<last_erratum + 1> numbers_;
};

/// 7 for "E7". Throws Error when there is no such erratum.
int erratum_number(std::string_view id);

/// The others concern a proof, a claim or the wording.
bool changes_a_step(int erratum);

}  // namespace quartics::paper
