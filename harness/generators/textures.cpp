#include "harness/generators/textures.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "core/grid.hpp"
#include "harness/generators/tabulated.hpp"
#include "harness/generators/transforms.hpp"

namespace quartics::generators {
namespace {

/// From 0 at the top left to just under `white` at the bottom right.
int grey_at(int row, int col, int rows, int cols, int white) {
  return static_cast<int>(std::int64_t{white} * (row + col) / (rows + cols));
}

Grid base_of(const Texture& texture, int rows, int cols, Random& random) {
  using Base = Texture::Base;
  const int number = texture.number;
  if (texture.base == Base::automaton) return automaton(number, rows, cols, random);
  if (texture.base == Base::ordered_dither) return ordered_dither(1 + number % 6, rows, cols);
  if (texture.base == Base::diffused_dither) return diffused_dither(rows, cols);
  if (texture.base == Base::quasicrystal)
    return quasicrystal(number, number / 4, number / 16 % 4, rows, cols);
  if (texture.base == Base::blueprint) return renumbered(texture.blueprint.build(rows, cols, random));
  const Grid words = Blueprint{{texture.blueprint.layers.front()}}.build(rows, cols, random);
  return renumbered(tabulated(rows, cols, [&](int row, int col) {
    return words(texture.constant_down ? 0 : row, texture.constant_across ? 0 : col);
  }));
}

}  // namespace

Grid automaton(int rule, int rows, int cols, Random& random) {
  Grid grid(rows, cols);
  for (int col = 0; col < cols; ++col) grid(0, col) = random.below(2);
  for_each_cell({1, 0, rows - 1, cols}, [&](int row, int col) {
    const auto above = [&](int shift) { return grid(row - 1, (col + shift + cols) % cols); };
    grid(row, col) = rule >> (4 * above(-1) + 2 * above(0) + above(1)) & 1;
  });
  return grid;
}

Grid ordered_dither(int order, int rows, int cols) {
  return tabulated(rows, cols, [&](int row, int col) {
    int threshold = 0;
    for (int bit = 0; bit < order; ++bit)
      threshold = 4 * threshold + 2 * ((row ^ col) >> bit & 1) + (row >> bit & 1);
    return threshold < grey_at(row, col, rows, cols, 1 << 2 * order);
  });
}

Grid diffused_dither(int rows, int cols) {
  constexpr int white = 1 << 16;
  std::array<std::vector<int>, 2> errors;  // for this row and the next, in sixteenths, from column -1
  errors.fill(std::vector<int>(cols + 2));
  return tabulated(rows, cols, [&](int row, int col) {
    std::vector<int>& own = errors[row % 2];
    std::vector<int>& next = errors[1 - row % 2];
    if (col == 0) std::ranges::fill(next, 0);
    const int grey = grey_at(row, col, rows, cols, white) + own[col + 1] / 16;
    const bool lit = 2 * grey >= white;
    const int error = lit ? grey - white : grey;
    own[col + 2] += 7 * error;
    next[col] += 3 * error;
    next[col + 1] += 5 * error;
    next[col + 2] += error;
    return lit;
  });
}

// A frequency is a fraction of 2^32, so that every platform gives the same grid.
Grid quasicrystal(int down, int across, int shear, int rows, int cols) {
  // The golden ratio, and the roots of 2, 3 and 13 / 4.
  constexpr std::array<std::uint32_t, 4> frequencies = {0x9e3779b9, 0x6a09e667, 0xbb67ae85, 0xcd82b446};
  return tabulated(rows, cols, [&](std::uint32_t row, std::uint32_t col) {
    const std::uint32_t one = (row + shear * col) * frequencies[down % 4];
    const std::uint32_t other = col * frequencies[across % 4];
    return (std::uint64_t{one} + other) >> 32;
  });
}

Grid with_seams(const Grid& grid, int down, int across) {
  const Grid small = with_small_symbols(grid);
  const Symbol symbols = greatest_symbol(small) + 1;
  const std::int64_t band = std::int64_t{100} * std::max(grid.rows(), grid.cols());
  return tabulated(grid.rows(), grid.cols(), [&](std::int64_t row, std::int64_t col) {
    return small(row, col) + symbols * ((down * row + across * col) / band);
  });
}

Grid with_dust(Grid grid, std::int64_t specks, Random& random) {
  for (; specks > 0; --specks) {
    const int row = random.below(grid.rows());
    grid(row, random.below(grid.cols())) ^= 1;
  }
  return grid;
}

Grid Texture::build(int rows, int cols, Random& random) const {
  const Grid upright = transposed ? quartics::transposed(base_of(*this, cols, rows, random))
                                  : base_of(*this, rows, cols, random);
  return with_dust(with_seams(upright, seams_down, seams_across),
                   std::int64_t{dust} * std::max(rows, cols) / 4, random);
}

Texture random_texture(Random& random) {
  Texture texture{static_cast<Texture::Base>(std::max(0, random.between(-2, 5)))};
  texture.constant_down = random.chance(1, 6);
  texture.constant_across = random.chance(1, 6);
  texture.number = random.below(256);
  const bool seams = random.chance(1, 2);
  texture.seams_down = 4 * random.below(256) * int{seams};
  texture.seams_across = 4 * random.below(256) * int{seams};
  texture.dust = (1 << random.below(9)) / 2;
  texture.transposed = random.chance(1, 2);
  texture.blueprint = random_blueprint(random);
  return texture;
}

std::string to_text(const Texture& texture) {
  using Base = Texture::Base;
  constexpr std::array bases = {"words",          "blueprint",       "automaton",
                                "ordered dither", "diffused dither", "quasicrystal"};
  std::string text = bases[static_cast<int>(texture.base)];
  if (texture.base == Base::words) {
    const std::string plan = to_text(Blueprint{{texture.blueprint.layers.front()}});
    text += ' ' + plan.substr(0, plan.find(')') + 1) + (texture.constant_down ? ", constant down" : "") +
            (texture.constant_across ? ", constant across" : "");
  } else if (texture.base == Base::blueprint) {
    text += ' ' + to_text(texture.blueprint);
  } else if (texture.base != Base::diffused_dither) {
    text += ' ' + std::to_string(texture.number);
  }
  return text + (texture.transposed ? ", transposed" : "") + ", seams " + std::to_string(texture.seams_down) +
         ' ' + std::to_string(texture.seams_across) + ", dust " + std::to_string(texture.dust);
}

}  // namespace quartics::generators
