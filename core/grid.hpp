// What the project does with whole grids and with rectangles of them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iosfwd>
#include <string>

#include <quartics/quartics.hpp>

namespace quartics {

struct Size {
  int height = 0;
  int width = 0;

  auto operator<=>(const Size&) const = default;
};

struct Cell {
  int row = 0;
  int col = 0;

  auto operator<=>(const Cell&) const = default;
};

/// The rectangle A[row .. row + height)[col .. col + width).
struct Fragment {
  int row = 0;
  int col = 0;
  int height = 0;
  int width = 0;

  auto operator<=>(const Fragment&) const = default;
};

/// The smallest fragment that holds both.
constexpr Fragment enclosing(const Fragment& one, const Fragment& other) {
  const int row = std::min(one.row, other.row);
  const int col = std::min(one.col, other.col);
  return {row, col, std::max(one.row + one.height, other.row + other.height) - row,
          std::max(one.col + one.width, other.col + other.width) - col};
}

/// Calls `visit(row, col)` for each cell, in reading order.
template <class Visit>
void for_each_cell(const Fragment& part, Visit visit) {
  for (int row = part.row; row < part.row + part.height; ++row) {
    for (int col = part.col; col < part.col + part.width; ++col) visit(row, col);
  }
}

inline std::span<const Symbol> row_of(const Grid& grid, int row) {
  return grid.cells().subspan(std::size_t(row) * grid.cols(), grid.cols());
}

/// Throws Error unless a grid can have this shape. Call it before allocating for a claimed size.
void require_shape(std::int64_t rows, std::int64_t cols);

Grid transposed(const Grid& grid, int threads = 1);

/// Left and right exchanged.
Grid mirrored(const Grid& grid);

/// Requires: `part` lies inside the grid.
Grid cropped(const Grid& grid, const Fragment& part);

/// Whether `part` occurs with its top left cell at (row, col). Requires: both lie inside the grid.
inline bool same_cells(const Grid& grid, const Fragment& part, int row, int col) {
  Symbol difference = 0;
  for (int i = 0; i < part.height && difference == 0; ++i) {
    const Symbol* const one = row_of(grid, part.row + i).data() + part.col;
    const Symbol* const other = row_of(grid, row + i).data() + col;
    if (part.width > 8) {
      difference = std::equal(one, one + part.width, other) ? 0 : 1;
    } else {  // the call would cost more than the comparison
      for (int j = 0; j < part.width; ++j) difference |= one[j] ^ other[j];
    }
  }
  return difference == 0;
}

/// The grid with 0 and the symbol of its first cell exchanged. Its text cannot be mistaken for a grid under a
/// size line, nor, when it has one column, for a picture of several columns of digits.
Grid starting_with_zero(Grid grid);

/// The number of distinct symbols.
std::int64_t alphabet_size(const Grid& grid);

/// Space-separated integers, one row a line: the form that `quartics generate` prints.
std::ostream& operator<<(std::ostream& out, const Grid& grid);
std::string to_text(const Grid& grid);

}  // namespace quartics
