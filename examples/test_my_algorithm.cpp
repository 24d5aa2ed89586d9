// Hands an algorithm of one's own to the differential tester.
#include <iostream>
#include <set>
#include <vector>

#include <quartics/quartics.hpp>

namespace {

using Block = std::vector<std::vector<quartics::Symbol>>;

Block block_at(const quartics::Grid& grid, int top, int left, int height, int width) {
  Block block;
  for (int row = top; row < top + height; ++row) {
    const auto cells = grid.cells().subspan(row * grid.cols() + left, width);
    block.emplace_back(cells.begin(), cells.end());
  }
  return block;
}

/// Reports the first occurrence of each quartic, and no roots: the tester needs neither the last nor those.
std::vector<quartics::Quartic> brute_force(const quartics::Grid& grid, const quartics::Options& /*options*/) {
  std::vector<quartics::Quartic> found;
  std::set<Block> seen;
  for (int row = 0; row < grid.rows(); ++row) {
    for (int col = 0; col < grid.cols(); ++col) {
      for (int h = 1; row + 2 * h <= grid.rows(); ++h) {
        for (int w = 1; col + 2 * w <= grid.cols(); ++w) {
          const Block block = block_at(grid, row, col, h, w);
          const auto copy_at = [&](int top, int left) { return block_at(grid, top, left, h, w) == block; };
          const bool quartic = copy_at(row + h, col) && copy_at(row, col + w) && copy_at(row + h, col + w);
          if (quartic && seen.insert(block).second) found.push_back({row, col, 2 * h, 2 * w});
        }
      }
    }
  }
  return found;
}

}  // namespace

int main() {
  const quartics::Algorithm mine{"mine", brute_force};
  const quartics::TestReport report = quartics::test_algorithm(mine, {.size = 12, .cases = 100});
  std::cout << report.text;
  return report.passed ? 0 : 1;
}
