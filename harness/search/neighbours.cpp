#include "harness/search/neighbours.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/grid.hpp"
#include "harness/generators/tabulated.hpp"
#include "harness/generators/transforms.hpp"

namespace quartics::search {
namespace {

using generators::Random;

/// The indices first .. first + length - 1.
struct Stretch {
  int first = 0;
  int length = 0;
};

Stretch random_stretch(int side, Random& random) {
  const int length = random.length(side);
  return {random.between(0, side - length), length};
}

/// The numbers of the rows of a grid, with a stretch of them dropped, doubled or overwritten.
std::vector<int> edited_rows(const Grid& grid, Random& random) {
  std::vector<int> rows(grid.rows());
  std::iota(rows.begin(), rows.end(), 0);
  const Stretch stretch = random_stretch(grid.rows(), random);
  const auto first = rows.begin() + stretch.first;
  const std::vector<int> copy(first, first + stretch.length);
  const int kind = random.below(3);
  if (kind == 0 && stretch.length < grid.rows()) {
    rows.erase(first, first + stretch.length);
  } else if (kind == 1) {
    rows.insert(first, copy.begin(), copy.end());
  } else {
    std::ranges::copy(copy, rows.begin() + random.between(0, grid.rows() - stretch.length));
  }
  return rows;
}

/// Whole rows move, so every horizontal period of the full width survives.
Grid from_rows(const Grid& grid, const std::vector<int>& rows, int height) {
  return generators::tabulated(height, grid.cols(), [&](int row, int col) { return grid(rows[row], col); });
}

Grid with_vertical_period(Grid grid, Random& random) {
  const Stretch rows = random_stretch(grid.rows(), random);
  const Stretch cols = random_stretch(grid.cols(), random);
  const int period = random.length(rows.length / 2);
  for (int row = rows.first + period; row < rows.first + rows.length; ++row) {
    for (int col = cols.first; col < cols.first + cols.length; ++col)
      grid(row, col) = grid(row - period, col);
  }
  return grid;
}

Grid mutated_down(const Grid& grid, int size, Random& random) {
  const int kind = random.below(6);
  if (kind == 0) return generators::with_defects(grid, 1, random);
  if (kind == 1) return with_vertical_period(grid, random);
  const std::vector<int> rows = edited_rows(grid, random);
  return from_rows(grid, rows, std::min(static_cast<int>(rows.size()), std::max(size, grid.rows())));
}

/// Rows are made up for, or cut off, at the top or at the bottom.
Grid with_rows_edited_in_place(const Grid& grid, Random& random) {
  std::vector<int> rows = edited_rows(grid, random);
  const bool at_the_top = random.chance(1, 2);
  if (at_the_top) std::ranges::reverse(rows);
  while (std::ssize(rows) < grid.rows()) rows.push_back(random.below(grid.rows()));
  rows.resize(grid.rows());
  if (at_the_top) std::ranges::reverse(rows);
  return from_rows(grid, rows, grid.rows());
}

/// The symbols of one cell, of one row or of a rectangle move on by one amount.
Grid with_symbols_changed(Grid grid, int alphabet, Random& random) {
  const int kind = random.below(3);
  const Stretch rows =
      kind == 2 ? random_stretch(grid.rows(), random) : Stretch{random.below(grid.rows()), 1};
  const Stretch cols = kind == 2   ? random_stretch(grid.cols(), random)
                       : kind == 1 ? Stretch{0, grid.cols()}
                                   : Stretch{random.below(grid.cols()), 1};
  const int amount = random.length(alphabet - 1);
  for_each_cell({rows.first, cols.first, rows.length, cols.length},
                [&](int row, int col) { grid(row, col) = (grid(row, col) + amount) % alphabet; });
  return grid;
}

Grid mutated_down_in_place(const Grid& grid, int alphabet, Random& random) {
  const int kind = random.below(6);
  if (kind < 2) return with_symbols_changed(grid, alphabet, random);
  return kind == 2 ? with_vertical_period(grid, random) : with_rows_edited_in_place(grid, random);
}

}  // namespace

Grid mutated(const Grid& grid, int size, Random& random) {
  Grid neighbour = grid;
  for (int steps = random.length(4); steps > 0; --steps) {
    neighbour = random.chance(1, 2) ? mutated_down(neighbour, size, random)
                                    : transposed(mutated_down(transposed(neighbour), size, random));
  }
  return neighbour;
}

Grid mutated_in_place(const Grid& grid, int alphabet, Random& random) {
  Grid neighbour = grid;
  // Many edits change nothing in a periodic grid, and with one symbol none does.
  for (int steps = random.length(3); steps > 0 || (neighbour == grid && steps > -8); --steps) {
    neighbour = random.chance(grid.rows(), grid.rows() + grid.cols())
                    ? mutated_down_in_place(neighbour, alphabet, random)
                    : transposed(mutated_down_in_place(transposed(neighbour), alphabet, random));
  }
  return neighbour;
}

TextureScript::TextureScript(Random& random) : choices_(200) {
  for (std::uint8_t& choice : choices_) choice = random.below(256);
}

generators::Texture TextureScript::texture() const {
  Random choices(0, choices_);
  return generators::random_texture(choices);
}

Grid TextureScript::grid(int rows, int cols) const {
  Random random(1);
  return starting_with_zero(texture().build(rows, cols, random));
}

TextureScript TextureScript::mutated(Random& random) const {
  TextureScript next = *this;
  while (to_text(next.texture()) == to_text(texture())) {
    for (int changes = 2 + random.length(12); changes > 0; --changes) {
      const int place = random.length(static_cast<int>(choices_.size())) - 1;
      next.choices_[place] = random.below(256);
    }
  }
  return next;
}

}  // namespace quartics::search
