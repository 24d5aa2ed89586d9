// How one answer departs from the reference's.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <quartics/quartics.hpp>

#include "harness/differential/solver.hpp"
#include "harness/problem.hpp"

namespace quartics::differential {

struct Mismatch {
  std::string algorithm;
  std::vector<Quartic> missed;
  /// What a Solver invents has a root of 0 × 0, since it names none.
  std::vector<Quartic> invented;
  /// What the two lists leave unsaid, in words that follow the algorithm's name; may be empty.
  std::string cause;
  /// These three are as in Breakdown. A wrong answer "misses" or "invents".
  std::string kind;
  Seconds waited{0};
  std::string detail;
  /// What else the algorithm said about the same grid, when it gave two answers.
  std::string flaky;

  bool timed_out() const { return waited > Seconds(0); }
};

Mismatch mismatch_of(const std::string& name, const Breakdown& breakdown);

/// Compares every field, the order and the counts. A quartic reported at the wrong occurrence or with the
/// wrong root is both missed and invented; one reported twice is invented once.
std::optional<Mismatch> mismatch_of(const std::string& name, const Result& actual, const Result& expected);

/// Compares a count, or a list by contents. What lies outside the grid, is no quartic or has the contents of
/// an earlier entry is invented, and the cause says which of these the first such entry is.
std::optional<Mismatch> mismatch_of(const std::string& name, const Answer& answer, const Result& expected,
                                    const Grid& grid, Match match = Match::cells);

/// "2 x 4 at row 0, column 1", and the root or the periods where they are known.
std::string in_words(const Quartic& quartic, Problem problem = Problem::quartics);

}  // namespace quartics::differential
