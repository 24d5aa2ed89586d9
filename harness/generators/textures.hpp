// Grids that no product of words describes, and the seams and dust that make any grid costly.
#pragma once

#include <string>

#include <quartics/quartics.hpp>

#include "harness/generators/blueprint.hpp"

namespace quartics::generators {

/// The history of an elementary cellular automaton with this number, from a random first row that wraps
/// around.
Grid automaton(int rule, int rows, int cols, Random& random);

/// A slope from black to white along the diagonal, under Bayer's ordered dither with a side of 2^`order`.
Grid ordered_dither(int order, int rows, int cols);

/// The same slope, with the error of each cell passed on to those after it (Floyd and Steinberg).
Grid diffused_dither(int rows, int cols);

/// Where two sawtooth waves from 0 to 1 sum to 1 or more. `down` and `across` pick their frequencies among
/// quadratic irrationals, and the first moves on by `shear` rows for each column.
Grid quasicrystal(int down, int across, int shear, int rows, int cols);

/// Cuts the grid into bands with symbols of their own: the cell (i, j) is in band ⌊(down·i + across·j) /
/// (100·n)⌋, with n the longer side. Requires: neither slope is negative.
Grid with_seams(const Grid& grid, int down, int across);

/// Flips the lowest bit of this many random cells.
Grid with_dust(Grid grid, std::int64_t specks, Random& random);

/// Like a blueprint, a description that holds at every size.
struct Texture {
  enum class Base { words, blueprint, automaton, ordered_dither, diffused_dither, quasicrystal };

  Base base = Base::words;
  /// For `words`, its first layer alone. Either side may be made constant.
  Blueprint blueprint;
  bool constant_down = false;
  bool constant_across = false;
  /// The rule, the order or the frequencies.
  int number = 0;
  int seams_down = 0;
  int seams_across = 0;
  /// Specks for every four cells of the longer side.
  int dust = 0;
  bool transposed = false;

  /// Time: O(cells).
  Grid build(int rows, int cols, Random& random) const;
};

/// Makes as many choices whatever they are, as `random_blueprint` does.
Texture random_texture(Random& random);

/// On one line.
std::string to_text(const Texture& texture);

}  // namespace quartics::generators
