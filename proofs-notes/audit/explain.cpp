#include "proofs-notes/audit/explain.hpp"

#include "harness/differential/fingerprints.hpp"

namespace quartics::audit {
namespace {

std::optional<std::pair<Cell, Cell>> first_difference(const Grid& grid, const Fragment& part) {
  for (int i = 0; i < part.height; ++i) {
    for (int j = 0; j < part.width; ++j) {
      const Cell here{part.row + i, part.col + j};
      const Cell in_quarter{part.row + i % (part.height / 2), part.col + j % (part.width / 2)};
      if (grid(here.row, here.col) != grid(in_quarter.row, in_quarter.col))
        return std::pair(in_quarter, here);
    }
  }
  return std::nullopt;
}

template <class IsPeriod>
int least_divisor(int side, IsPeriod is_period) {
  int divisor = 1;
  while (side % divisor != 0 || !is_period(divisor)) ++divisor;
  return divisor;
}

/// Requires: the fragment is a quartic.
Quartic with_root(const Grid& grid, const Fragment& part) {
  const auto is_vertical_period = [&](int p) {
    return same_cells(grid, {part.row, part.col, part.height - p, part.width}, part.row + p, part.col);
  };
  const auto is_horizontal_period = [&](int p) {
    return same_cells(grid, {part.row, part.col, part.height, part.width - p}, part.row, part.col + p);
  };
  return {part.row,
          part.col,
          part.height,
          part.width,
          least_divisor(part.height, is_vertical_period),
          least_divisor(part.width, is_horizontal_period)};
}

/// The last in reading order of those that start in `least_col` or to its right.
/// Requires: `least_col` is not to the right of the fragment, which then ends the search if no other does.
Cell last_occurrence(const Grid& grid, const differential::Fingerprints& prints, const Fragment& part,
                     int least_col) {
  const std::uint64_t wanted = prints.of(part);
  for (int row = grid.rows() - part.height;; --row) {
    for (int col = grid.cols() - part.width; col >= least_col; --col) {
      if (prints.of({row, col, part.height, part.width}) == wanted && same_cells(grid, part, row, col))
        return {row, col};
    }
  }
}

}  // namespace

Explanation explain(const Grid& grid, const Fragment& part) {
  if (part.height % 2 != 0 || part.width % 2 != 0) return {};
  if (const auto differing = first_difference(grid, part)) return {.differing = differing};

  const differential::Fingerprints prints(grid);
  QuarticFacts facts{.occurrence = with_root(grid, part),
                     .listed_at = last_occurrence(grid, prints, part, 0)};
  const Cell last_on_the_right = last_occurrence(grid, prints, part, part.col);
  if (last_on_the_right != Cell{part.row, part.col}) facts.dominated_by = last_on_the_right;
  return {.quartic = facts};
}

}  // namespace quartics::audit
