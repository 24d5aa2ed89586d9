#include "core/grid.hpp"

#include <gmock/gmock.h>

namespace quartics {
namespace {

auto throws_error(const std::string& cause) {
  return ::testing::ThrowsMessage<Error>(::testing::HasSubstr(cause));
}

TEST(Grid, RefusesImpossibleShapesBeforeAllocating) {
  EXPECT_THAT([] { return Grid(0, 3); }, throws_error("no cells"));
  EXPECT_THAT([] { return Grid(3, -1); }, throws_error("no cells"));
  EXPECT_THAT([] { return Grid(1 << 30, 1 << 30); }, throws_error("over the limit"));
  EXPECT_THAT([] { require_shape(16384, 16385); }, throws_error("over the limit"));
  EXPECT_NO_THROW(require_shape(16384, 16384));
  EXPECT_THAT([] { return Grid(2, 2, {1, 2, 3}); }, throws_error("3 cells do not fill"));
  EXPECT_THAT([] { return Grid::from_rows({}); }, throws_error("no cells"));
  EXPECT_THAT([] { return Grid::from_rows({"ab", "ab", "a"}); }, throws_error("row 2 has 1"));
}

TEST(Grid, TransposesMirrorsAndCrops) {
  const Grid grid = Grid::from_rows({"abc", "def"});
  EXPECT_EQ(transposed(grid), Grid::from_rows({"ad", "be", "cf"}));
  EXPECT_EQ(mirrored(grid), Grid::from_rows({"cba", "fed"}));
  EXPECT_EQ(cropped(grid, {1, 1, 1, 2}), Grid::from_rows({"ef"}));
}

TEST(Grid, PrintsAndCountsSymbolsOfAll32Bits) {
  const Grid grid(2, 2, {4294967295, 0, 7, 0});
  EXPECT_EQ(to_text(grid), "4294967295 0\n7 0\n");
  EXPECT_EQ(alphabet_size(grid), 3);
  EXPECT_EQ(to_text(starting_with_zero(grid)), "0 4294967295\n7 4294967295\n");
}

TEST(Fragment, IsOrderedByPositionAndThenByShape) {
  const std::vector<Fragment> ascending = {
      {0, 9, 9, 9}, {1, 0, 9, 9}, {1, 1, 1, 9}, {1, 1, 2, 1}, {1, 1, 2, 2}};
  for (const Fragment& a : ascending) {
    for (const Fragment& b : ascending) {
      EXPECT_EQ(a < b, &a < &b);
      EXPECT_EQ(a == b, &a == &b);
    }
  }
}

TEST(Result, SortsAndCountsAPlainList) {
  const Quartic thick{0, 0, 6, 6, 1, 1};
  const Quartic low{3, 0, 2, 4, 1, 2};
  const Quartic left{1, 0, 2, 4, 1, 1};
  const Result result({thick, low, left});
  EXPECT_EQ(result.quartics, (std::vector{left, low, thick}));
  EXPECT_EQ(result.thin, 2U);
  EXPECT_EQ(result.thick, 1U);
}

}  // namespace
}  // namespace quartics
