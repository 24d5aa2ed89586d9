#include "proofs-notes/audit/trial.hpp"

#include <exception>
#include <iterator>
#include <new>
#include <string>
#include <utility>

#include "core/grid.hpp"
#include "harness/differential/shrink.hpp"

namespace quartics::audit {

Trial attempt(checks::Procedure procedure, const checks::Subject& subject) {
  Trial trial{{{subject.grid().rows(), subject.grid().cols()}, procedure.bound}};
  try {
    procedure.run(subject, trial.evidence);
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    trial.threw = true;
    trial.evidence.instance(
        false, {}, [&] { return std::string("the check threw: ") + error.what(); },
        [&] { return checks::Objects{checks::whole(subject.grid())}; });
  }
  return trial;
}

bool affords(const checks::Check& check, const Grid& grid) {
  if (check.most_cells == Grid::max_cells) return true;
  const std::int64_t side =
      std::max(grid.rows(), grid.cols());  // a long line costs its square, however narrow
  return std::ssize(grid.cells()) <= check.most_cells && side * side <= 64 * check.most_cells;
}

Specimen shrunk(const Specimen& specimen, checks::Procedure procedure,
                const std::function<bool(const Trial&)>& wanted,
                const std::function<void(const Specimen&)>& observe) {
  Specimen smallest{starting_with_zero(specimen.grid), specimen.trial};
  std::int64_t effort = shrinking_effort;
  try {
    differential::shrink(specimen.grid, [&](const Grid& candidate) {
      effort -= std::ssize(candidate.cells());
      if (effort < 0) throw Stopped{};
      Trial trial = attempt(procedure, checks::Subject(candidate));
      if (!wanted(trial)) return false;
      smallest = {candidate, std::move(trial)};
      observe(smallest);
      return true;
    });
    smallest.minimal = true;
  } catch (const Stopped&) {
  }
  return smallest;
}

}  // namespace quartics::audit
