#include "proofs-notes/definitions/assign.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include <gtest/gtest.h>

#include "harness/generators/closure.hpp"
#include "proofs-notes/definitions/anchors.hpp"
#include "proofs-notes/definitions/extreme.hpp"
#include "tests/support/cases.hpp"

namespace quartics::definitions {
namespace {

PerPosition<Root> assigned_in(const Grid& grid) { return assign(grid, extreme_occurrences(grid)); }

TEST(DefinedAssign, TakesOnlyAlignedCopiesInThickExtremeOccurrences) {
  // The one thick quartic that starts with symbol 1 is extreme at (1, 1); that with symbol 0, at (1, 0).
  const Grid grid = generators::closure(7, 13, {{{0, 0, 7, 13}, 1, 2}});
  const std::map<RootString, std::vector<Position>> expected = {
      {{{1, 2}, {0, 1}}, {{1, 0}, {1, 2}, {2, 0}, {2, 2}}},
      {{{1, 2}, {1, 0}}, {{1, 1}, {1, 3}, {2, 1}, {2, 3}}},
  };
  EXPECT_EQ(occ_5x5(grid, assigned_in(grid)), expected);
}

TEST(DefinedAssign, IsEmptyWithoutThickQuartics) {
  EXPECT_EQ(assigned_in(Grid(5, 20)), empty_lists<Root>(5, 20));
}

TEST(DefinedAssign, HoldsAnchoredRootsAlone) {
  const Grid grid = testing::case_grid("thick_intersection_two_chains");
  const Periods periods(grid);
  const PerPosition<Root> assigned = assigned_in(grid);
  std::size_t most = 0;
  for (int row = 0; row < grid.rows(); ++row) {
    for (int col = 0; col < grid.cols(); ++col) {
      EXPECT_TRUE(std::ranges::includes(anchored_roots(periods, {row, col}), assigned[row][col]));
      most = std::max(most, assigned[row][col].size());
    }
  }
  EXPECT_GT(most, 0);
}

TEST(DefinedAssign, HoldsTwoRootsWhereTwoThickQuarticsCross) {
  const Grid grid = generators::closure(42, 42, {{{12, 0, 6, 42}, 1, 7}, {{0, 12, 42, 6}, 7, 1}});
  EXPECT_EQ(assigned_in(grid)[14][14], (std::vector<Root>{{1, 7}, {7, 1}}));
}

TEST(RootString, IsTheSameOnlyWithTheSameSizeAndCells) {
  const RootString root{{1, 2}, {0, 1}};
  EXPECT_EQ(root, (RootString{{1, 2}, {0, 1}}));
  EXPECT_NE(root, (RootString{{2, 1}, {0, 1}}));
  EXPECT_NE(root, (RootString{{1, 2}, {1, 0}}));
}

}  // namespace
}  // namespace quartics::definitions
