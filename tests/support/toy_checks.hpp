// Checks with plain outcomes, for testing the audit apart from the paper.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "proofs-notes/checks/check.hpp"

namespace quartics::toys {

/// A row has at most `Most` cells that are not 0. Each row that has any is an instance.
template <int Most>
void marks_in_a_row(const checks::Subject& subject, checks::Evidence& evidence) {
  const Grid& grid = subject.grid();
  for (int row = 0; row < grid.rows(); ++row) {
    const auto cells = grid.cells().subspan(row * grid.cols(), grid.cols());
    const auto marks = grid.cols() - std::ranges::count(cells, 0U);
    const auto objects = [&] { return checks::Objects{{"row", {row, 0, 1, grid.cols()}}}; };
    if (marks > 0) evidence.bounded(marks, Most, grid.cols(), {row, 0}, objects);
  }
}

inline void throws_on_two_rows(const checks::Subject& subject, checks::Evidence&) {
  if (subject.grid().rows() >= 2) throw std::logic_error("two rows");
}

inline std::vector<checks::Check> toy_checks() {
  return {{"marks",
           "Few marks",
           marks_in_a_row<9>,
           {},
           "9",
           {{"E10", marks_in_a_row<5>}, {"E2", marks_in_a_row<1>}}},
          {"small", "Small grids", marks_in_a_row<99>, {}, "9 * 11", {{"E2", marks_in_a_row<99>}}, 6},
          {"throws", "One row", throws_on_two_rows}};
}

}  // namespace quartics::toys
