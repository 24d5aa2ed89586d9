#include "proofs-notes/audit/maximize.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "proofs-notes/audit/neighbour_grid.hpp"

namespace quartics::audit {
namespace {

/// A violation beats any quantity.
std::pair<bool, std::int64_t> score(const Trial& trial) {
  return {trial.violated(), trial.violated() ? 0 : trial.evidence.observed()};
}

class Climb {
 public:
  Climb(const checks::Check& check, const differential::Source& starts, const Search& search)
      : check_(check), starts_(starts), search_(search), random_(search.seed) {}

  Peak run(const std::function<void(const Peak&)>& observe) {
    Peak peak{tried(next_start()), 1};
    observe(peak);
    // The last tenth of the time is kept for shrinking.
    while (peak.rounds < search_.rounds && !peak.best.trial.violated() &&
           watch_.elapsed().count() <= 0.9 * search_.seconds) {
      Specimen next = tried(takes_start(peak.rounds) ? next_start() : neighbour(peak.best.grid));
      // Ties are taken too, since the quantities are small numbers with wide plateaus.
      if (score(next.trial) >= score(peak.best.trial)) peak.best = std::move(next);
      ++peak.rounds;
      observe(peak);
    }
    const StopCondition late(
        Seconds(std::min(search_.shrink_seconds, search_.seconds - watch_.elapsed().count())));
    const auto as_good = [&](const Trial& trial) { return score(trial) >= score(peak.best.trial); };
    return {shrunk(peak.best, check_.run, as_good,
                   [&](const Specimen& smaller) {
                     observe({smaller, peak.rounds});
                   }),
            peak.rounds};
  }

 private:
  /// Every family gets its turn early, and after that one round in eight is a fresh start.
  bool takes_start(std::uint64_t round) const {
    return taken_ < starts_.count && (round < 32 || round % 8 == 0);
  }

  Grid next_start() {
    Grid grid = starts_.grid(taken_);
    if (!affords(check_, grid)) {
      throw Error(starts_.label(taken_).name + " is over the " + std::to_string(check_.most_cells) +
                  " cells that " + std::string(check_.id) + " affords; --no-limit lifts the limit");
    }
    ++taken_;
    return grid;
  }

  Grid neighbour(const Grid& grid) {
    Grid next = mutated(grid, search_.size, random_);
    return affords(check_, next) ? next : grid;
  }

  Specimen tried(const Grid& grid) const { return {grid, attempt(check_.run, checks::Subject(grid))}; }

  const checks::Check& check_;
  const differential::Source& starts_;
  const Search& search_;
  generators::Random random_;
  std::uint64_t taken_ = 0;
  Stopwatch watch_;
};

}  // namespace

Peak maximize(const checks::Check& check, const differential::Source& starts, const Search& search,
              const std::function<void(const Peak&)>& observe) {
  return Climb(check, starts, search).run(observe);
}

}  // namespace quartics::audit
