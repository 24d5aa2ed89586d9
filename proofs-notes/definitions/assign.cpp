#include "proofs-notes/definitions/assign.hpp"

#include "core/grid.hpp"
#include "core/stop.hpp"

namespace quartics::definitions {

namespace {

/// For each anchor, how many of these quartics hold an R^{5,5} there. Each marks four corners, and sums along
/// the copies of R fill in the rectangles.
Grid coverings(const Grid& grid, Root root, const std::vector<Quartic>& quartics) {
  Grid count(grid.rows(), grid.cols());
  for (const Quartic& q : quartics) {
    const int top = q.row + 2 * root.height, bottom = q.row + q.height - 2 * root.height;
    const int left = q.col + 2 * root.width, right = q.col + q.width - 2 * root.width;
    ++count(top, left), --count(top, right), --count(bottom, left), ++count(bottom, right);
  }
  for_each_cell({root.height, 0, grid.rows() - root.height, grid.cols()},
                [&](int row, int col) { count(row, col) += count(row - root.height, col); });
  for_each_cell({0, root.width, grid.rows(), grid.cols() - root.width},
                [&](int row, int col) { count(row, col) += count(row, col - root.width); });
  return count;
}

}  // namespace

PerPosition<Root> assign(const Grid& grid, const std::vector<Quartic>& extreme) {
  std::map<Root, std::vector<Quartic>> thick;
  for (const Quartic& quartic : extreme) {
    if (quartic.thick()) thick[{quartic.root_height, quartic.root_width}].push_back(quartic);
  }
  auto assigned = empty_lists<Root>(grid.rows(), grid.cols());
  for (const auto& entry : thick) {
    stop_if_due();
    const Grid count = coverings(grid, entry.first, entry.second);
    for_each_cell({0, 0, grid.rows(), grid.cols()}, [&](int row, int col) {
      if (count(row, col) > 0) assigned[row][col].push_back(entry.first);
    });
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
