// What `diff` says about each grid.
#pragma once

#include <iosfwd>
#include <string>

#include "differential/compare.hpp"

namespace quartics::cli {

struct DiffReport {
  std::string file;
  int rows = 0;
  int cols = 0;
  differential::Comparison comparison;
};

/// One line with the verdict, then for each mismatch the first few quartics missed and invented.
std::ostream& operator<<(std::ostream& out, const DiffReport& report);

}  // namespace quartics::cli
