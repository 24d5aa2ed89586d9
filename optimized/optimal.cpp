#include "optimized/optimal.hpp"

#include <array>
#include <optional>

#include "core/lemma.hpp"
#include "core/result.hpp"
#include "optimized/bounds.hpp"
#include "optimized/distinct/powers.hpp"

namespace quartics::optimized {
namespace {

/// `white_cells` turns each anchor, so it is given the transposed grid. It then has a sweep alive for each
/// row, which is too much for a very tall grid.
std::vector<Tiling> find_tilings(const Strips& across, const Strips& down, Pass pass, Work& work) {
  if (std::min(across.lines(), down.lines()) < 6) return {};
  if (pass == Pass::upright && down.lines() >= across.lines() / 8) {
    auto tilings = on_the_transpose([&] { return find_tilings(down, across, Pass::transposed, work); });
    for (Tiling& t : tilings) t = {{t.root.col, t.root.row, t.root.width, t.root.height}, t.across, t.down};
    return tilings;
  }
  std::vector<Tiling> tilings = white_rectangles(white_cells(across, down, work), down.lines(), pass, work);
  std::erase_if(tilings, [&](const Tiling& t) {
    return t.corner().row <= across.lines_repeat_until()[t.root.row] ||
           t.corner().col <= down.lines_repeat_until()[t.root.col];
  });
  return tilings;
}

/// The upright pass has the thick quartics too. Their roots are named along with those of the thin ones.
Result quartics_of(const Grid& grid, const Strips& across, const Strips& down, Pass pass, bool count_only,
                   Work work, StepBound& bound) {
  const auto tilings = pass == Pass::upright ? find_tilings(across, down, pass, work) : std::vector<Tiling>();
  bound.charge(thick_stage, std::exchange(work.steps, 0));
  const std::vector<Pillars> thin = thin_pillars(grid, across, down, pass, work);
  bound.charge(thin_stage, std::exchange(work.steps, 0));

  const auto root = [&](std::size_t k) {
    return k < thin.size() ? thin[k].root : tilings[k - thin.size()].root;
  };
  const std::vector<RootName> names = name_roots(grid, across, thin.size() + tilings.size(), root, work);
  Result result;
  std::vector<Quartic>* const list = count_only ? nullptr : &result.quartics;
  result.thin = distinct_thin(thin, names, pass, list, work);
  result.thick = distinct_thick(tilings, std::span(names).subspan(thin.size()), list, work);
  bound.charge(equal_stage, work.steps);
  return result;
}

/// The two directions go side by side, so that each fills the gaps in which the other has one task only.
std::array<Result, 2> both_passes(const Grid& grid, bool count_only, const Work& fresh, StepBound& bound) {
  const ThreadTeam team(fresh.threads);
  std::optional<Grid> turned;
  std::optional<Strips> across, down;
  for_each_range(2, 1, fresh.threads, [&](Range range) {
    Work work = fresh;
    if (range.task == 0) down.emplace(turned.emplace(transposed(grid, work.threads)), work);
    if (range.task == 1) across.emplace(grid, work);
    bound.charge(runs_stage, work.steps + grid.cells().size());
  });
  std::array<Result, 2> found;
  const auto second = [&] {
    return quartics_of(*turned, *down, *across, Pass::transposed, count_only, fresh, bound);
  };
  for_each_range(2, 1, fresh.threads, [&](Range range) {
    found[range.task] = range.task == 0
                            ? quartics_of(grid, *across, *down, Pass::upright, count_only, fresh, bound)
                            : on_the_transpose(second);
  });
  return found;
}

}  // namespace

Result find_tuned(const Grid& grid, const Options& options, const Tuning& tuning, StageSteps* seen) try {
  if (grid.rows() < 2 || grid.cols() < 2) return {};
  const Work fresh{tuning, std::ssize(grid.cells()) < tuning.least_cells_for_threads ? 1 : options.threads};
  StepBound bound(grid.rows(), grid.cols(), tuning, seen);
  auto [result, other] = both_passes(grid, options.count_only, fresh, bound);
  result.thin += other.thin;
  result.quartics.insert(result.quartics.end(), other.quartics.begin(), other.quartics.end());
  other = {};
  bound.charge(sorting_stage, sort_quartics(result.quartics));
  result.steps = bound.total();
  if constexpr (checked_build) check_extreme_occurrences(result.quartics, grid.rows(), grid.cols());
  return std::move(result);
} catch (const LemmaViolation& violation) {
  rethrow_with_grid(violation, grid);
}

Result find(const Grid& grid, const Options& options) { return find_tuned(grid, options, {}); }

}  // namespace quartics::optimized
