// Each fragment in turn gets its least period down and across. It grows without changing them exactly when
// they are periods of the larger fragment too, since growing never lowers a least period.
#include <algorithm>
#include <vector>

#include "core/grid.hpp"
#include "core/progress.hpp"
#include "oracle/numbering.hpp"
#include "oracle/oracle.hpp"

namespace quartics::oracle {
namespace {

/// Whether the grid has this row, and it equals the other on the columns of the run.
bool keeps_periods_in_row(const Grid& grid, const Run2D& run, int row, int row_a_period_in) {
  if (row < 0 || row >= grid.rows()) return false;
  for (int col = run.col; col < run.col + run.width; ++col) {
    if (grid(row, col) != grid(row_a_period_in, col)) return false;
  }
  return true;
}

/// The fragments with the rows [top, top + height).
struct Band {
  const Grid& grid;
  int top;
  int height;
  /// A number for each column of the band, equal ones alike.
  const std::vector<Symbol>& columns;
  /// At (p, col), the most rows from `top` on which the column has the period p.
  const Grid& reach;

  bool has_period_down(int first_col, int end_col, int period) const {
    for (int col = first_col; col < end_col; ++col) {
      if (reach(period, col) < Symbol(height)) return false;
    }
    return true;
  }

  /// A new row or column keeps both periods when it equals the one a period further in.
  bool can_grow(const Run2D& run) const {
    const int end = run.col + run.width;
    return (end < grid.cols() && columns[end] == columns[end - run.horizontal_period]) ||
           (run.col > 0 && columns[run.col - 1] == columns[run.col - 1 + run.horizontal_period]) ||
           keeps_periods_in_row(grid, run, top - 1, top - 1 + run.vertical_period) ||
           keeps_periods_in_row(grid, run, top + height, top + height - run.vertical_period);
  }

  /// `borders` is room for the failure function of Knuth, Morris and Pratt, which gives the period across.
  void add_runs_from(int left, std::vector<int>& borders, std::vector<Run2D>& runs) const {
    borders[0] = -1;
    for (int width = 1, down = 1; left + width <= grid.cols(); ++width) {
      const int last = left + width - 1;
      for (int from = last; 2 * down <= height && !has_period_down(from, last + 1, down); from = left) ++down;
      if (2 * down > height) return;
      int border = borders[width - 1];
      while (border >= 0 && columns[left + border] != columns[last]) border = borders[border];
      borders[width] = border + 1;
      const Run2D run{top, left, height, width, down, width - borders[width]};
      if (2 * run.horizontal_period <= width && !can_grow(run)) runs.push_back(run);
    }
  }
};

}  // namespace

std::vector<Run2D> runs_2d(const Grid& grid) {
  std::vector<Run2D> runs;
  std::vector<int> borders(grid.cols() + 1);
  Grid reach(grid.rows() / 2 + 1, grid.cols());
  for (int top = grid.rows() - 1; top >= 0; --top) {
    report_progress({"oracle, rows", grid.rows() - 1 - top, grid.rows()});
    for_each_cell({1, 0, reach.rows() - 1, reach.cols()}, [&](int period, int col) {
      const bool repeats = top + period < grid.rows() && grid(top, col) == grid(top + period, col);
      reach(period, col) = repeats ? reach(period, col) + 1 : period;
    });
    std::vector<Symbol> columns(grid.cols());
    for (int height = 1; top + height <= grid.rows(); ++height) {
      Numbering numbering;
      for (int col = 0; col < grid.cols(); ++col)
        columns[col] = numbering.of(columns[col], grid(top + height - 1, col));
      const Band band{grid, top, height, columns, reach};
      for (int left = 0; left < grid.cols(); ++left) band.add_runs_from(left, borders, runs);
    }
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

bool affords_runs(const Grid& grid) {
  return grid.cells().size() <= std::size_t{longest_square_for_runs} * longest_square_for_runs &&
         grid.rows() <= 2048;
}

}  // namespace quartics::oracle
