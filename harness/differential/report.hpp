// What the tester found, as text.
#pragma once

#include <iosfwd>
#include <string>

#include "harness/differential/campaign.hpp"
#include "harness/differential/compare.hpp"
#include "harness/differential/counterexample.hpp"

namespace quartics::differential {

struct GridReport {
  std::string name;
  int rows = 0;
  int cols = 0;
  Comparison comparison;
  Problem problem = Problem::quartics;
};

/// One line with the verdict, then for each mismatch the first few quartics missed and invented.
std::ostream& operator<<(std::ostream& out, const GridReport& report);

/// One line.
std::ostream& operator<<(std::ostream& out, const Summary& summary);

/// Named for how far shrinking got.
GridReport report_of(const Counterexample& smallest, Problem problem = Problem::quartics);

/// Its report, then its grid.
std::ostream& operator<<(std::ostream& out, const Counterexample& smallest);

}  // namespace quartics::differential
