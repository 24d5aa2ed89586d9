// The oracle's own check: the definition, with each of the n^4 fragments compared cell by cell.
#include "oracle/oracle.hpp"

#include <map>

#include <gtest/gtest.h>

#include "tests/support/grids.hpp"

namespace quartics::testing {
namespace {

bool is_tiled_by(const Grid& fragment, int height, int width) {
  if (fragment.rows() % height != 0 || fragment.cols() % width != 0) return false;
  for (int i = 0; i < fragment.rows(); ++i) {
    for (int j = 0; j < fragment.cols(); ++j) {
      if (fragment(i, j) != fragment(i % height, j % width)) return false;
    }
  }
  return true;
}

Quartic with_smallest_root(const Grid& fragment, int row, int col) {
  Quartic q{row, col, fragment.rows(), fragment.cols(), fragment.rows(), fragment.cols()};
  for (int h = 1; h <= q.height; ++h) {
    for (int w = 1; w <= q.width; ++w) {
      if (h * w < q.root_height * q.root_width && is_tiled_by(fragment, h, w))
        q.root_height = h, q.root_width = w;
    }
  }
  return q;
}

Result by_definition(const Grid& grid) {
  std::map<std::string, Quartic> last;
  for (int i = 0; i < grid.rows(); ++i) {
    for (int j = 0; j < grid.cols(); ++j) {
      for (int h = 2; i + h <= grid.rows(); h += 2) {
        for (int w = 2; j + w <= grid.cols(); w += 2) {
          const Grid fragment = cropped(grid, {i, j, h, w});
          if (is_tiled_by(fragment, h / 2, w / 2))
            last[to_text(fragment)] = with_smallest_root(fragment, i, j);
        }
      }
    }
  }
  std::vector<Quartic> found;
  found.reserve(last.size());
  for (const auto& entry : last) found.push_back(entry.second);
  return found;
}

TEST(Oracle, MatchesTheDefinitionOnEveryBinary3x4Grid) {
  for (unsigned bits = 0; bits < 1U << 12; ++bits) {
    const Grid grid = binary_grid(3, 4, bits);
    ASSERT_EQ(oracle::find(grid).quartics, by_definition(grid).quartics) << grid;
  }
}

TEST(Oracle, MatchesTheDefinitionOnFamiliesAndWitnesses) {
  for (const auto& [name, grid] : families_and_witnesses(14, 12, 220)) {
    EXPECT_EQ(oracle::find(grid).quartics, by_definition(grid).quartics) << name;
  }
}

TEST(Oracle, DeclinesLargeAndLongGrids) {
  EXPECT_TRUE(oracle::affords(Grid(256, 256)));
  EXPECT_FALSE(oracle::affords(Grid(256, 257)));
  EXPECT_FALSE(oracle::affords(Grid(2, 5000)));
}

}  // namespace
}  // namespace quartics::testing
