#include "proofs-notes/audit/maximize.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "harness/search/climb.hpp"
#include "harness/search/neighbours.hpp"

namespace quartics::audit {
namespace {

using Score = std::pair<bool, std::int64_t>;

/// A violation beats any quantity.
Score score(const Trial& trial) {
  return {trial.violated(), trial.violated() ? 0 : trial.evidence.observed()};
}

class Climb {
 public:
  Climb(const checks::Check& check, const differential::Source& starts, const Search& search)
      : check_(check), starts_(starts), search_(search), random_(search.seed) {}

  Peak run(const std::function<void(const Peak&)>& observe) {
    const search::Landscape<Specimen, Score> land{
        .fresh =
            [&](std::uint64_t round) {
              return takes_start(round) ? std::optional(tried(next_start())) : std::nullopt;
            },
        .neighbour = [&](const Specimen& here) { return tried(neighbour(here.grid)); },
        .score = [](const Specimen& each) { return score(each.trial); }};
    // The last tenth of the time is kept for shrinking.
    const auto summit =
        search::climb(land, {Seconds(0.9 * search_.seconds), search_.rounds}, [&](const auto& so_far) {
          observe(peak_of(so_far));
          return !so_far.state.trial.violated() && !(search_.alphabet && taken_ == starts_.count);
        });
    Peak peak = peak_of(summit);
    if (peak.keeps_its_shape) return peak;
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
  Peak peak_of(const search::Summit<Specimen, Score>& summit) const {
    return {summit.state, summit.rounds, search_.alphabet && !summit.state.trial.violated()};
  }

  /// Every family gets its turn early, and after that one round in eight is a fresh start. Of all grids of a
  /// shape, seven in eight are.
  bool takes_start(std::uint64_t round) const {
    return taken_ < starts_.count && (round < 32 || (round % 8 == 0) != search_.alphabet.has_value());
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
    if (search_.alphabet) return search::mutated_in_place(grid, *search_.alphabet, random_);
    Grid next = search::mutated(grid, search_.size, random_);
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
