// Section 4.2: the meta-strings H^a_i and their runs. Those of the transposed grid are the V^b_j.
//
// The *strip* H^a_i is the 2^a rows from row i, read as a string of columns: a is its level and i its line.
// Its halves are H^(a-1)_i and H^(a-1)_(i + 2^(a-1)). Only level 1 reads cells; each higher strip gets its
// runs by stacking those of its halves. In this grid, with [start, end) and the period for a run:
//
//   row 0   a b a b a b a b      H^1_0 has [0, 8) 2
//   row 1   c c c c c c c c
//   row 2   x x x x x x y y      H^1_2 has [0, 6) 1 and [6, 8) 1
//   row 3   x x x x x x y y
//
// H^2_0 has [0, 6) 2, the overlap of the first two. So line 0 holds [0, 8) 2 at level 1, and [0, 6) 2 above.
#pragma once

#include <span>
#include <vector>

#include "optimized/strips/line_runs.hpp"

namespace quartics::optimized {

/// Levels start at 1, since a quartic has two rows. A strip that would pass the last row stops there, so
/// every line has every level, up to the first that is taller than the grid.
class Strips {
 public:
  /// Requires: the grid has two rows.
  /// Time: O(cells · log n).
  Strips(const Grid& grid, Work& work);

  int lines() const { return static_cast<int>(kind_of_.size()); }
  int length() const { return length_; }

  /// The highest level at which the strip from `line` has all its rows (erratum E2).
  int top_level(int line) const { return floor_log(lines() - line); }

  /// Lines with the same runs at every level are mostly of one *kind*, which is held and swept once.
  std::span<const LineRuns> kinds() const { return kinds_; }
  std::span<const int> kinds_of_lines() const { return kind_of_; }
  int kind_of(int line) const { return kind_of_[line]; }
  const LineRuns& at(int line) const { return kinds_[kind_of_[line]]; }

  /// For each row, itself or an earlier row with the same cells.
  const std::vector<int>& rows() const { return rows_; }

  /// For each line, the row up to which the whole rows from it occur again further down.
  const std::vector<int>& lines_repeat_until() const { return lines_repeat_until_; }

  /// No fifth power of any strip that starts by `position` goes beyond this.
  int fifth_powers_until(int position) const { return fifth_powers_until_[position]; }

 private:
  int length_;
  std::vector<int> rows_;
  std::vector<LineRuns> kinds_;
  std::vector<int> kind_of_;
  std::vector<int> lines_repeat_until_;
  std::vector<int> fifth_powers_until_;
};

}  // namespace quartics::optimized
