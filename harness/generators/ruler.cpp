#include "harness/generators/ruler.hpp"

#include <algorithm>
#include <cstdint>

#include "core/grid.hpp"
#include "harness/generators/tabulated.hpp"

namespace quartics::generators {
namespace {

/// Calls `visit(x, first)` for each x of 1 .. side whose lowest non-zero digit has the place value `unit`.
/// `first` is x with that digit lowered to 1.
template <class Visit>
void for_each_tick(int base, std::int64_t unit, int side, Visit visit) {
  for (std::int64_t x = unit; x <= side; x += unit) {
    const std::int64_t digit = x / unit % base;
    if (digit != 0) visit(static_cast<int>(x), static_cast<int>(x - (digit - 1) * unit));
  }
}

}  // namespace

Grid ruler(int base, int rows, int cols) {
  Grid grid(rows, cols);
  std::int64_t area = 1;
  while (area * base <= std::max(rows, cols)) area *= base;
  for (std::int64_t height = 1; height <= area; height *= base) {
    for_each_tick(base, height, rows, [&](int i, int first_i) {
      for_each_tick(base, area / height, cols,
                    [&](int j, int first_j) { grid(i - 1, j - 1) = (first_i - 1) * cols + first_j; });
    });
  }
  return grid;
}

Grid binary_ruler(int rows, int cols) {
  std::int64_t blocks = 1;  // of each shape: 3^(L-1)
  int bits = 3;             // along the side of a ruler's cell
  while (bits * (3 * blocks - 1) < std::max(rows, cols)) {
    blocks *= 3;
    if (blocks > std::int64_t{1} << (bits * bits - 1)) ++bits;
  }
  Grid grid(rows, cols);
  for (std::int64_t height = 1; height <= blocks; height *= 3) {
    const std::int64_t width = blocks / height;
    for_each_tick(3, height, (rows + bits - 1) / bits, [&](int i, int) {
      for_each_tick(3, width, (cols + bits - 1) / bits, [&](int j, int) {
        const std::int64_t mark = 1 + 2 * (i / (3 * height) * height + j / (3 * width));
        for_each_cell({(i - 1) * bits, (j - 1) * bits, bits, bits}, [&](int row, int col) {
          if (row < rows && col < cols) grid(row, col) = mark >> (row % bits * bits + col % bits) & 1;
        });
      });
    });
  }
  return grid;
}

Grid antidiagonals(int rows, int cols) {
  return tabulated(rows, cols, [&](int row, int col) {
    for (std::int64_t place = 1; place < std::max(rows, cols); place *= 4, row /= 4, col /= 4) {
      if (row % 4 + col % 4 != 3) return row % 4 == col % 4 && row % 4 % 3 == 0;
    }
    return false;
  });
}

}  // namespace quartics::generators
