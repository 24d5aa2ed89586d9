// Lemma 4.7: the heights that the forest of runs gives at each position.
#include <map>
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"
#include "proofs-notes/statements/all.hpp"
#include "reference/paper/thick/run_forest.hpp"

namespace quartics::checks::thick {
namespace {

using paper::Candidate;

bool are_exact(const std::vector<Candidate>& candidates, const std::map<int, Bits>& expected) {
  std::map<int, Bits> given;
  for (const Candidate& candidate : candidates) {
    const Bits levels = bits_between(candidate.low, candidate.high + 1);
    if (given.try_emplace(candidate.period, levels).first->second != levels) return false;
  }
  return given == expected;
}

/// Each candidate at its highest level, or the position alone when there is none.
Objects fifth_powers(Position at, const std::map<int, Bits>& levels) {
  Objects powers;
  for (const auto& [h, its_levels] : levels) {
    powers.push_back(vertical_letters(indexed("U", powers.size() + 1) + "^5", {at.row - 2 * h, at.col},
                                      floor_log(its_levels), 5 * h));
  }
  return powers.empty() ? Objects{position(at)} : powers;
}

template <int... Printed>
void check_forest(const Subject& subject, Evidence& evidence) {
  const int rows = subject.grid().rows();
  paper::Context context{paper::Errata{Printed...}};
  for (int col = 0; col < subject.grid().cols(); ++col) {
    const std::vector<LevelRun> runs = long_runs(subject.transposed(), col, 5);
    paper::RunForest forest(subject.site({0, col}, context).turned(), 2);
    for (int row = 0; row < rows; ++row) {
      const std::map<int, Bits> expected = levels_by_period(runs, row, 2, 3);
      int active = 0;
      for (const auto& entry : expected) active += count_bits(entry.second);
      const auto powers = [&] { return fifth_powers({row, col}, expected); };
      if (!are_exact(forest.candidates(row), expected)) {
        evidence.instance(
            false, {row, col}, [] { return "the forest gives a wrong height or interval"; }, powers);
      } else if (active > 0) {
        evidence.bounded(std::ssize(forest.traverse(row)), 2 * floor_log(rows / 5) + 1, active, {row, col},
                         powers);
      }
    }
  }
}

}  // namespace

Check candidate_heights() {
  return {"4.7",
          "The run forest gives each candidate height and its interval",
          check_forest<>,
          with_bound(check_forest<>, 1),
          "2 floor(log(rows / 5)) + 1",
          {{"E6", check_forest<6>}, {"E20", check_forest<20>}}};
}

}  // namespace quartics::checks::thick
