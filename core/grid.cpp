#include "core/grid.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <ostream>
#include <sstream>
#include <utility>

#include "core/parallel.hpp"
#include "core/radix_sort.hpp"
#include "core/system/pages.hpp"

namespace quartics {

void require_shape(std::int64_t rows, std::int64_t cols) {
  const auto shape = [&] { return "a grid of " + std::to_string(rows) + " x " + std::to_string(cols); };
  if (rows < 1 || cols < 1) throw Error(shape() + " has no cells");
  if (rows > Grid::max_cells / cols) {
    throw Error(shape() + " is over the limit of " + std::to_string(Grid::max_cells) + " (2^28) cells");
  }
}

Grid::Grid(int rows, int cols) : rows_(rows), cols_(cols) {
  require_shape(rows, cols);
  cells_.resize(index(rows, 0));
}

Grid::Grid(int rows, int cols, std::vector<Symbol> cells)
    : rows_(rows), cols_(cols), cells_(std::move(cells)) {
  require_shape(rows, cols);
  if (cells_.size() != index(rows, 0)) {
    throw Error(std::to_string(cells_.size()) + " cells do not fill a grid of " + std::to_string(rows) +
                " x " + std::to_string(cols));
  }
}

Grid Grid::from_rows(const std::vector<std::string>& rows) {
  const std::size_t cols = rows.empty() ? 0 : rows.front().size();
  require_shape(std::ssize(rows), static_cast<std::int64_t>(cols));
  std::vector<Symbol> cells;
  for (const std::string& row : rows) {
    if (row.size() != cols) {
      throw Error("row " + std::to_string(cells.size() / cols) + " has " + std::to_string(row.size()) +
                  " cells, but row 0 has " + std::to_string(cols));
    }
    for (const char cell : row) cells.push_back(static_cast<unsigned char>(cell));
  }
  return {static_cast<int>(rows.size()), static_cast<int>(cols), std::move(cells)};
}

Grid transposed(const Grid& grid, int threads) {
  constexpr int tile = 16;  // one cache line of symbols
  Grid result(grid.cols(), grid.rows(), zeroed<Symbol>(grid.cells().size(), threads));
  for_each_range(grid.cols(), 8 * tile, threads, [&](Range cols) {
    for (int top = 0; top < grid.rows(); top += tile) {
      const int bottom = std::min(top + tile, grid.rows());
      for (int col = cols.begin; col < cols.end; ++col) {
        for (int row = top; row < bottom; ++row) result(col, row) = grid(row, col);
      }
    }
  });
  return result;
}

Grid mirrored(const Grid& grid) {
  Grid result(grid.rows(), grid.cols());
  for (int row = 0; row < grid.rows(); ++row) {
    for (int col = 0; col < grid.cols(); ++col) result(row, col) = grid(row, grid.cols() - 1 - col);
  }
  return result;
}

Grid cropped(const Grid& grid, const Fragment& part) {
  Grid result(part.height, part.width);
  for (int row = 0; row < part.height; ++row) {
    for (int col = 0; col < part.width; ++col) result(row, col) = grid(part.row + row, part.col + col);
  }
  return result;
}

Grid starting_with_zero(Grid grid) {
  const Symbol first = grid(0, 0);
  for (int row = 0; row < grid.rows(); ++row) {
    for (int col = 0; col < grid.cols(); ++col) {
      Symbol& cell = grid(row, col);
      if (cell == 0 || cell == first) cell ^= first;
    }
  }
  return grid;
}

std::int64_t alphabet_size(const Grid& grid) {
  std::vector<Symbol> symbols(grid.cells().begin(), grid.cells().end());
  radix_sort(symbols, [](Symbol symbol) { return symbol; });
  return std::unique(symbols.begin(), symbols.end()) - symbols.begin();
}

std::ostream& operator<<(std::ostream& out, const Grid& grid) {
  std::string line;
  std::array<char, 10> digits{};
  for (int row = 0; row < grid.rows() && out; ++row) {
    line.clear();
    for (int col = 0; col < grid.cols(); ++col) {
      line.append(digits.data(), std::to_chars(digits.begin(), digits.end(), grid(row, col)).ptr);
      line += col + 1 < grid.cols() ? ' ' : '\n';
    }
    out << line;
  }
  return out;
}

std::string to_text(const Grid& grid) {
  std::ostringstream out;
  out << grid;
  return out.str();
}

}  // namespace quartics
