// Lemma 4.6: the cubes at one position of the meta-strings of all levels.
#include <string>
#include <vector>

#include "proofs-notes/checks/thick/corner_roots.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

template <int exponent>
void check_doubling(const Subject& subject, Evidence& evidence) {
  for (int col = 0; col < subject.grid().cols(); ++col) {
    const std::vector<LevelRun> runs = long_runs(subject.transposed(), col, exponent);
    for (int row = 0; row < subject.grid().rows(); ++row) {
      int shorter = 0;
      int its_level = 0;
      for (const auto& entry : levels_by_period(runs, row, 0, exponent)) {
        const int longer = entry.first;
        const int level = floor_log(entry.second);
        if (shorter > 0) {
          evidence.instance(
              2 * shorter <= longer, {row, col},
              [&] {
                return "powers with periods " + std::to_string(shorter) + " and " + std::to_string(longer);
              },
              [&] {
                const std::string copies = '^' + std::to_string(exponent);
                return Objects{vertical_letters('U' + copies, {row, col}, its_level, exponent * shorter),
                               vertical_letters('V' + copies, {row, col}, level, exponent * longer)};
              });
        }
        shorter = longer;
        its_level = level;
      }
    }
  }
}

}  // namespace

Check cubes_double() {
  return {.id = "4.6",
          .title = "Cubes at one position double in period, across levels",
          .run = check_doubling<3>,
          .weakened = check_doubling<2>,
          .most_cells = 512 * 512};
}

}  // namespace quartics::checks::thick
