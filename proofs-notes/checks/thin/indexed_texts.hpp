// The strings on which the stand-ins for cited data structures are held to their contracts.
#pragma once

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "optimized/strips/square_sweep.hpp"
#include "proofs-notes/checks/subject.hpp"
#include "proofs-notes/checks/thin/string_queries.hpp"

namespace quartics::checks::thin {

using definitions::Position;
using optimized::SquareSweep;

/// Calls `visit(text, origin, a)` for the distinct H^a_i up to level `top`. The contracts speak of any string
/// and take cubic time to test, so a long one is cut into pieces.
template <class Visit>
void for_each_text(const Subject& subject, int top, Visit visit) {
  constexpr int piece = 128;
  std::set<std::vector<Symbol>> seen;
  for (int a = 0; a <= std::min(top, floor_log(subject.grid().rows())); ++a) {
    const definitions::MetaStrings& strings = subject.meta_strings(a);
    for (int row = 0; row < std::ssize(strings); ++row) {
      for (int col = 0; col < subject.grid().cols(); col += piece) {
        const Text text = clipped(strings[row], col, piece);
        if (seen.emplace(text.begin(), text.end()).second) visit(text, Position{row, col}, a);
      }
    }
  }
}

/// The sweep leaves out no run of a piece at a level this high.
constexpr int level_of_texts = 7;

/// What the sweep says of class k in its one string: a period and an end for each run.
inline std::vector<std::pair<int, int>> open_runs(const SquareSweep& sweep, int k) {
  std::vector<std::pair<int, int>> runs;
  if (k > sweep.highest_class()) return runs;
  sweep.for_each_open(0, level_of_texts, k,
                      [&](const optimized::Run& run) { runs.emplace_back(run.period, run.end); });
  return runs;
}

/// A string under both stand-ins: that of reference/paper, and the sweep of optimized/, which stands at
/// `start`.
struct Indexed {
  Text text;
  const paper::MetaString& preprocessed;
  const SquareSweep& sweep;
  int start;
  /// The text is of H^level_i.
  int level;
};

/// Calls `ask(indexed, position)` at each start in each text. The sweep lacks the runs whose period is below
/// `least_period`.
template <class Ask>
void for_each_start(const Subject& subject, int least_period, Ask ask) {
  for_each_text(subject, max_levels, [&](Text text, Position origin, int level) {
    std::vector<optimized::LevelRun> runs;
    for (const definitions::Run& run : definitions::runs(text)) {
      if (run.period >= least_period)
        runs.emplace_back(optimized::Run{run.start, run.end, run.period}, level_of_texts, level_of_texts);
    }
    paper::Context context;
    const paper::MetaString preprocessed(text, context);
    optimized::Steps steps = 0;
    const optimized::LineRuns line(std::array{std::span<const optimized::LevelRun>(runs)},
                                   static_cast<int>(text.size()), steps);
    SquareSweep sweep({&line, 1}, 0, static_cast<int>(text.size()), steps);
    for (int start = 0; start < std::ssize(text); ++start) {
      sweep.advance_to(start, steps);
      ask(Indexed{text, preprocessed, sweep, start, level}, Position{origin.row, origin.col + start});
    }
  });
}

}  // namespace quartics::checks::thin
