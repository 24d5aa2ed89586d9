// Lemmas 4.6 to 4.8: the cubes and fifth powers at one position of the meta-strings.
#include <map>

#include "proofs-notes/checks/thick/checks.hpp"
#include "proofs-notes/checks/thick/run_forest.hpp"

namespace quartics::checks::thick {
namespace {

/// For each period that surrounds the position, the levels at which it does.
std::map<int, Bits> levels_by_period(const std::vector<LevelRun>& runs, int position, int before, int after) {
  std::map<int, Bits> levels;
  for (const LevelRun& run : runs) {
    if (surrounds(run, position, before, after)) levels[run.period] |= bit(run.level);
  }
  return levels;
}

template <int exponent>
void check_doubling(const Subject& subject, Evidence& evidence) {
  for (int col = 0; col < subject.grid().cols(); ++col) {
    const std::vector<LevelRun> runs = long_runs(subject.transposed(), col, exponent);
    for (int row = 0; row < subject.grid().rows(); ++row) {
      int shorter = 0;
      for (const auto& entry : levels_by_period(runs, row, 0, exponent)) {
        const int longer = entry.first;
        if (shorter > 0) {
          evidence.instance(2 * shorter <= longer, {row, col}, [&] {
            return "powers with periods " + std::to_string(shorter) + " and " + std::to_string(longer);
          });
        }
        shorter = longer;
      }
    }
  }
}

enum class Forest { corrected, deactivates_early, trusts_each_pointer };

bool are_exact(const std::vector<Candidate>& candidates, const std::map<int, Bits>& expected) {
  std::map<int, Bits> given;
  for (const Candidate& candidate : candidates) {
    const Bits levels = bits_between(candidate.low, candidate.high + 1);
    if (given.try_emplace(candidate.period, levels).first->second != levels) return false;
  }
  return given == expected;
}

template <Forest form>
void check_forest(const Subject& subject, Evidence& evidence) {
  const int rows = subject.grid().rows();
  for (int col = 0; col < subject.grid().cols(); ++col) {
    const std::vector<LevelRun> runs = long_runs(subject.transposed(), col, 5);
    RunForest forest(subject.transposed(), col, 2, form == Forest::deactivates_early ? 1 : 0);
    for (int row = 0; row < rows; ++row) {
      forest.advance_to(row);
      const std::vector<Candidate> traversed = forest.traverse();
      const std::map<int, Bits> expected = levels_by_period(runs, row, 2, 3);
      if (traversed.empty() && expected.empty()) continue;
      if (are_exact(form == Forest::trusts_each_pointer ? traversed : merged(traversed), expected)) {
        evidence.bounded(std::ssize(traversed), 2 * floor_log(rows / 5) + 1, {row, col});
      } else {
        evidence.instance(false, {row, col}, [] { return "the forest gives a wrong height or interval"; });
      }
    }
  }
}

/// β(S, j) for every j, by the sweep of Lemma 4.8. Bits are unset `early` positions too soon.
std::vector<Bits> swept(const std::vector<Run>& runs, int length, int k, int early) {
  std::vector<Bits> set(length), unset(length), vectors(length);
  for (const Run& run : runs) {
    if (run.end - run.start < (k + 3) * run.period) continue;
    set[run.start + k * run.period] |= bit(floor_log(run.period));
    unset[run.end - 3 * run.period + 1 - early] |= bit(floor_log(run.period));
  }
  Bits current = 0;
  for (int j = 0; j < length; ++j) vectors[j] = current = (current | set[j]) & ~unset[j];
  return vectors;
}

/// The same by comparing letters, for each length of U in turn.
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

void compare_vectors(const std::vector<Bits>& given, const std::vector<Bits>& expected, int row,
                     Evidence& evidence) {
  for (int col = 0; col < std::ssize(given); ++col) {
    if ((given[col] | expected[col]) == 0) continue;
    evidence.instance(given[col] == expected[col], {row, col}, [&] {
      return "the sweep gives the word " + std::to_string(given[col]) + " for " +
             std::to_string(expected[col]);
    });
  }
}

template <int early>
void check_bit_vectors(const Subject& subject, Evidence& evidence) {
  for (int level = 0; (1 << level) <= subject.grid().rows(); ++level) {
    const definitions::MetaStrings& texts = subject.meta_strings(level);
    for (int row = 0; row < std::ssize(texts); ++row) {
      if (row > 0 && texts[row] == texts[row - 1]) continue;
      for (const int k : {0, 2}) {
        compare_vectors(swept(subject.meta_runs(level)[row], subject.grid().cols(), k, early),
                        by_definition(texts[row], k), row, evidence);
      }
    }
  }
}

}  // namespace

Check cubes_double() {
  return {"4.6", "Cubes at one position double in period, across levels", check_doubling<3>,
          check_doubling<2>};
}

Check candidate_heights() {
  return {
      "4.7",
      "The run forest gives each candidate height and its interval",
      check_forest<Forest::corrected>,
      check_forest<Forest::deactivates_early>,
      "2 floor(log(rows / 5)) + 1",
      {{"E6", check_forest<Forest::deactivates_early>}, {"E20", check_forest<Forest::trusts_each_pointer>}}};
}

Check bit_vectors() {
  return {"4.8",
          "One sweep gives the bit vectors of a string",
          check_bit_vectors<0>,
          check_bit_vectors<1>,
          {},
          {{"E6", check_bit_vectors<1>}}};
}

}  // namespace quartics::checks::thick
