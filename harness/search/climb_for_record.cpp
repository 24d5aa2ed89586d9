#include <algorithm>

#include "core/grid.hpp"
#include "core/progress.hpp"
#include "harness/generators/families.hpp"
#include "harness/generators/transforms.hpp"
#include "harness/search/neighbours.hpp"
#include "harness/search/records.hpp"

namespace quartics::search {
namespace {

/// A member of the family, with its symbols merged until they fit the alphabet.
Grid start_from(const generators::Family& family, const Contest& contest, generators::Random& random) {
  Grid grid = generators::renumbered(family.make(contest.rows, contest.cols, random));
  if (generators::greatest_symbol(grid) < Symbol(contest.alphabet)) return grid;
  return generators::merged(grid, contest.alphabet, random);
}

}  // namespace

Record climb_for_record(const Contest& contest, const Budget& budget, std::uint64_t seed,
                        const Observer& observe) {
  require_shape(contest.rows, contest.cols);
  generators::Random random(seed);
  const std::span<const generators::Family> families = generators::families();
  const int alphabet = std::min(contest.alphabet, contest.rows * contest.cols);
  int ascents = 0;
  const Landscape<Grid, std::uint64_t> land{
      // The first ascent starts from the best of all families, and each later one from a single one.
      .fresh = [&](std::uint64_t age) -> std::optional<Grid> {
        if (age == 0) ++ascents;
        if (age >= (ascents == 1 ? families.size() : 1)) return std::nullopt;
        return start_from(families[ascents == 1 ? age : random.below(static_cast<int>(families.size()))],
                          contest, random);
      },
      .neighbour = [&](const Grid& grid) { return mutated_in_place(grid, alphabet, random); },
      .score = [&](const Grid& grid) { return count_of(contest.problem, grid); },
      .memory = 20,
      .patience = 200 * std::uint64_t(contest.rows) * contest.cols};

  const ProgressListener algorithms_muted;
  std::optional<Record> record;
  climb(land, budget, [&](const Summit<Grid, std::uint64_t>& summit) {
    if (!record || summit.score > record->value)
      record = Record{generators::renumbered(summit.state), summit.score};
    record->grids = summit.rounds;
    observe(*record);
    return true;
  });
  return record.value();
}

}  // namespace quartics::search
