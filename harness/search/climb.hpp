// The one local search. It is a hill climb with late acceptance (Burke and Bykov), which may start anew.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "core/stop.hpp"

namespace quartics::search {

inline constexpr std::uint64_t no_end = std::numeric_limits<std::uint64_t>::max();

/// A search ends when either runs out. A round tries one state.
struct Budget {
  Seconds time{std::numeric_limits<double>::infinity()};
  std::uint64_t rounds = no_end;
};

template <class State, class Score>
struct Landscape {
  /// A state to try in place of a neighbour, so many rounds into an ascent. Requires: round 0 has one.
  std::function<std::optional<State>(std::uint64_t)> fresh;
  std::function<State(const State&)> neighbour;
  std::function<Score(const State&)> score;
  /// A step is taken when it is no worse than the present state, or than that of so many rounds before. Ties
  /// count, since most scores have wide plateaus.
  std::size_t memory = 1;
  /// An ascent is given up after so many rounds without a gain.
  std::uint64_t patience = no_end;
};

/// The latest of the best states, after so many rounds.
template <class State, class Score>
struct Summit {
  State state;
  Score score;
  std::uint64_t rounds = 1;
};

/// Runs at least one round. After each, `go_on(summit)` is told how things stand, and may end the search.
template <class State, class Score, class GoOn>
Summit<State, Score> climb(const Landscape<State, Score>& land, const Budget& budget, GoOn go_on) {
  const Stopwatch watch;
  State here = land.fresh(0).value();
  Score height = land.score(here);
  Summit<State, Score> summit{here, height};
  std::vector<Score> earlier(land.memory, height);
  Score highest = height;  // in this ascent, which is `age` rounds old and reached it at `last_gain`
  std::uint64_t last_gain = 0;
  for (std::uint64_t age = 1;
       go_on(std::as_const(summit)) && summit.rounds < budget.rounds && watch.elapsed() <= budget.time;
       ++age, ++summit.rounds) {
    if (age - last_gain > land.patience) age = 0;
    std::optional<State> next = land.fresh(age);
    if (!next) next = land.neighbour(here);
    const Score score = land.score(*next);
    if (age == 0) earlier.assign(land.memory, score);
    if (age == 0 || score > highest) {
      highest = score;
      last_gain = age;
    }
    if (score >= summit.score) summit = {*next, score, summit.rounds};
    Score& remembered = earlier[age % land.memory];
    if (score >= height || score >= remembered) {
      here = std::move(*next);
      height = score;
    }
    remembered = height;
  }
  return summit;
}

}  // namespace quartics::search
