#include "proofs-notes/definitions/assign.hpp"

#include <algorithm>

#include "core/grid.hpp"

namespace quartics::definitions {

PerPosition<Root> assign(const Grid& grid, const std::vector<Quartic>& extreme) {
  auto assigned = empty_lists<Root>(grid.rows(), grid.cols());
  for (const Quartic& quartic : extreme) {
    const Root root{quartic.root_height, quartic.root_width};
    // R^{5,5} fits in no thin quartic, so these loops pass over them.
    for (int x = 0; (x + 5) * root.height <= quartic.height; ++x) {
      for (int y = 0; (y + 5) * root.width <= quartic.width; ++y) {
        auto& roots = assigned[quartic.row + (x + 2) * root.height][quartic.col + (y + 2) * root.width];
        const auto place = std::lower_bound(roots.begin(), roots.end(), root);
        if (place == roots.end() || *place != root) roots.insert(place, root);
      }
    }
  }
  return assigned;
}

RootString root_string(const Grid& grid, Position corner, Root size) {
  const Grid block = cropped(grid, {corner.row, corner.col, size.height, size.width});
  return {size, {block.cells().begin(), block.cells().end()}};
}

std::map<RootString, std::vector<Position>> occ_5x5(const Grid& grid, const PerPosition<Root>& assigned) {
  std::map<RootString, std::vector<Position>> corners;
  for (int row = 0; row < grid.rows(); ++row) {
    for (int col = 0; col < grid.cols(); ++col) {
      for (const Root root : assigned[row][col]) {
        corners[root_string(grid, {row, col}, root)].push_back({row - 2 * root.height, col - 2 * root.width});
      }
    }
  }
  return corners;
}

}  // namespace quartics::definitions
