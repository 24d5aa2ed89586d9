// Somebody else's solver, which may report a quartic at any occurrence and need not know its root.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include <quartics/quartics.hpp>

#include "core/grid.hpp"
#include "core/stop.hpp"

namespace quartics::differential {

/// Why there is no answer, in words that follow the solver's name.
struct Breakdown {
  std::string cause;
  /// What stays the same when the same fault shows on another grid, such as the signal or the type thrown.
  std::string kind;
  /// The time limit, when that is what ran out.
  Seconds waited{0};
  /// Words to follow the cause, which may take several lines and differ from run to run.
  std::string detail;
};

/// A program ended well and printed nothing, which is right only where there is no quartic.
struct Silence {
  /// As in Breakdown.
  std::string detail;
};

/// A count, or an occurrence of each distinct quartic.
using Answer = std::variant<std::uint64_t, std::vector<Fragment>, Breakdown, Silence>;

/// One grid of a batch, with its right count.
struct Question {
  const Grid* grid = nullptr;
  std::uint64_t distinct = 0;
};

/// What makes an entry of a solver's list the one that is expected.
enum class Match {
  cells,
  /// Of the cells. That takes O(1) an entry, and is for grids on which comparing cells would take hours.
  fingerprint,
  /// A 2D run has one place.
  place,
};

struct Solver {
  std::string name;
  /// The second argument is the right count, which bounds how long an answer may be.
  std::function<Answer(const Grid&, std::uint64_t)> solve;
  /// As in Algorithm.
  std::function<bool(const Grid&)> affords = {};
  /// For a solver that takes batches: an answer to each question, or to the first few and then a Breakdown.
  /// That may also follow the last answer.
  std::function<std::vector<Answer>(std::span<const Question>)> solve_batch = {};
  Match match = Match::cells;
};

/// The result of an algorithm, or what it threw. Running out of memory is a limit and no fault, so
/// std::bad_alloc passes through, as does Stopped.
std::variant<Result, Breakdown> outcome_of(const Algorithm& algorithm, const Grid& grid,
                                           const Options& options);

/// The algorithm, judged by the positions and shapes in its list alone.
Solver as_solver(const Algorithm& algorithm);

}  // namespace quartics::differential
