#include <algorithm>
#include <limits>

#include "harness/generators/transforms.hpp"
#include "harness/growth/growth.hpp"
#include "harness/search/climb.hpp"
#include "harness/search/neighbours.hpp"

namespace quartics::growth {
namespace {

int side_for_the_search(const std::vector<Outcome>& outcomes, const StartUp& start_up) {
  const double long_enough = start_up.seconds() + std::max(0.1, 8 * start_up.spread());
  int least_that_tells = std::numeric_limits<int>::max();
  int largest = 16;
  for (const Outcome& outcome : outcomes) {
    for (const Point& point : outcome.curve.points) {
      largest = std::max(largest, point.side);
      if (point.seconds >= long_enough) least_that_tells = std::min(least_that_tells, point.side);
    }
  }
  return std::min({least_that_tells, largest, 1024});
}

struct Candidate {
  Slowest timed;
  /// Absent for a series, and for what comes from one.
  std::optional<search::TextureScript> script;
};

}  // namespace

Slowest Examiner::find_slowest(const std::vector<Outcome>& outcomes, Seconds time,
                               const std::function<void(const Slowest&)>& observe) const {
  const int side = side_for_the_search(outcomes, start_up_);
  generators::Random random(seed_);
  double record = 0;
  // One slow run may be the machine's doing, so a record is the least of three.
  const auto timed = [&](std::string description, Grid grid) {
    const Reference reference(grid);
    Slowest result{std::move(description), std::move(grid), std::numeric_limits<double>::max(),
                   reference.seconds};
    for (int run = 0; run < 3 && result.seconds > record && !result.mismatch; ++run) {
      Trial trial = try_solver(command_, rules_.timeout, result.grid, reference);
      result.seconds = std::min(result.seconds, trial.usage.seconds);
      result.mismatch = std::move(trial.mismatch);
    }
    record = std::max(record, result.seconds);
    return result;
  };
  const auto textured = [&](const search::TextureScript& script) {
    return Candidate{timed(to_text(script.texture()), script.grid(side, side)), script};
  };
  using Score = std::pair<bool, double>;
  const search::Landscape<Candidate, Score> land{
      .fresh = [&](std::uint64_t age) -> std::optional<Candidate> {
        if (age < outcomes.size())
          return Candidate{timed(outcomes[age].series.name, outcomes[age].series.grid(side, seed_))};
        return age < 32 || age % 4 == 0 ? std::optional(textured(search::TextureScript(random)))
                                        : std::nullopt;
      },
      .neighbour =
          [&](const Candidate& here) {
            if (here.script) return textured(here.script->mutated(random));
            const std::string& from = here.timed.description;
            const auto symbols =
                static_cast<int>(std::max<Symbol>(generators::greatest_symbol(here.timed.grid) + 1, 2));
            return Candidate{timed(from.substr(0, from.find(',')) + ", edited",
                                   search::mutated_in_place(here.timed.grid, symbols, random))};
          },
      .score =
          [](const Candidate& each) {
            return Score{each.timed.mismatch.has_value(), each.timed.seconds};
          }};

  std::optional<Slowest> slowest;
  search::climb(land, {time}, [&](const search::Summit<Candidate, Score>& summit) {
    slowest = summit.state.timed;
    slowest->rounds = summit.rounds;
    observe(*slowest);
    return !slowest->mismatch;
  });
  return slowest.value();
}

}  // namespace quartics::growth
