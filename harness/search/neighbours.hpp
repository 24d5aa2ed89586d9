// The small changes by which a search moves.
#pragma once

#include <cstdint>
#include <vector>

#include <quartics/quartics.hpp>

#include "harness/generators/random.hpp"
#include "harness/generators/textures.hpp"

namespace quartics::search {

/// A random neighbour of the grid: with a few cells changed, a period imposed on a rectangle, or a stretch of
/// rows or columns dropped, doubled or overwritten. No side grows beyond `size`.
Grid mutated(const Grid& grid, int size, generators::Random& random);

/// Likewise, but of the same shape. Requires: its symbols are below `alphabet`, as those of the result are.
Grid mutated_in_place(const Grid& grid, int alphabet, generators::Random& random);

/// A texture, and the choices that made it. A change to a few of those gives a similar one.
class TextureScript {
 public:
  explicit TextureScript(generators::Random& random);

  generators::Texture texture() const;
  Grid grid(int rows, int cols) const;
  /// Its texture is another.
  TextureScript mutated(generators::Random& random) const;

 private:
  std::vector<std::uint8_t> choices_;
};

}  // namespace quartics::search
