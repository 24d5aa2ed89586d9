// Whether any grid shows that a mutant is wrong.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "harness/differential/solver.hpp"
#include "harness/generators/recipe.hpp"
#include "tests/mutation/trial/player.hpp"

namespace quartics::mutation {

/// A grid, and what one algorithm does on it with no mutant switched on.
struct Baseline {
  const Grid* grid = nullptr;
  Digest digest;
  Seconds time{0};
  /// By mutant.
  std::vector<bool> reaches;

  Baseline(const Grid& on, const Algorithm& algorithm, int mutants);
};

struct Fate {
  /// By Form: the first grid on which the mutant is wrong.
  std::array<std::optional<std::size_t>, 2> exposed_by;
  bool reached = false;
  bool changes_steps = false;
};

/// Tries the grids in turn, in a process that may crash or hang. What looks wrong there counts only when
/// `diff` would say so too of `program play NAME FORM`, started afresh.
Fate try_mutant(int number, const Algorithm& algorithm, const std::vector<Baseline>& baselines,
                const std::string& program);

}  // namespace quartics::mutation
