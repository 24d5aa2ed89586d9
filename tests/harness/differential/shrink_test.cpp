#include "harness/differential/shrink.hpp"

#include <algorithm>
#include <set>
#include <string>

#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "harness/generators/tabulated.hpp"

namespace quartics::differential {
namespace {

Grid all_different(int rows, int cols) {
  return generators::tabulated(rows, cols, [=](int row, int col) { return 7 + row * cols + col; });
}

TEST(Shrink, TakesOneCallWhenEverythingFails) {
  int calls = 0;
  EXPECT_EQ(shrink(all_different(9, 9), [&](const Grid&) { return ++calls > 0; }), Grid(1, 1));
  EXPECT_EQ(calls, 1);
}

TEST(Shrink, HalvesFirstAndNeverAsksTwice) {
  std::set<std::string> asked;
  const Grid result = shrink(all_different(200, 300), [&](const Grid& grid) {
    EXPECT_TRUE(asked.insert(to_text(grid)).second);
    EXPECT_EQ(grid(0, 0), 0U);
    return grid.rows() >= 6 && grid.cols() >= 10;
  });
  EXPECT_EQ(result, Grid(6, 10));
  EXPECT_LT(asked.size(), 60U);
}

TEST(Shrink, RemovesInnerLinesAndMergesPairsOfSymbols) {
  const auto corners_differ = [](const Grid& grid) {
    const int bottom = grid.rows() - 1;
    const int right = grid.cols() - 1;
    return std::set{grid(0, 0), grid(0, right), grid(bottom, 0), grid(bottom, right)}.size() >= 3;
  };
  Grid grid(9, 9);
  grid(0, 8) = 5;
  grid(8, 0) = 6;
  grid(8, 8) = 7;
  const Grid result = shrink(grid, corners_differ);
  EXPECT_EQ(result.cells().size(), 4U);
  EXPECT_EQ(alphabet_size(result), 3);
  EXPECT_EQ(std::ranges::max(result.cells()), 2U);
}

TEST(Shrink, RemovesALineFromBothHalvesAtOnce) {
  const auto square_of_two_symbols = [](const Grid& grid) {
    const int half = grid.cols() / 2;
    return half > 0 && grid.cols() % 2 == 0 && alphabet_size(grid) > 1 &&
           cropped(grid, {0, 0, 1, half}) == cropped(grid, {0, half, 1, half});
  };
  EXPECT_EQ(shrink(Grid::from_rows({"abcdefgabcdefg"}), square_of_two_symbols), Grid(1, 4, {0, 1, 0, 1}));
}

TEST(Shrink, TakesFewCallsWhenManySymbolsMustStay) {
  int calls = 0;
  const Grid result = shrink(all_different(40, 50),
                             [&](const Grid& grid) { return ++calls > 0 && alphabet_size(grid) > 256; });
  EXPECT_EQ(alphabet_size(result), 257);
  EXPECT_LT(result.cells().size(), 300U);
  EXPECT_LT(calls, 4000);
}

TEST(Shrink, KeepsAGridThatAloneFails) {
  const Grid grid = all_different(3, 4);
  EXPECT_EQ(shrink(grid, [&](const Grid& candidate) { return candidate == grid; }), grid);
}

TEST(Shrink, MergesTwoSymbolsWhenNoLineCanGo) {
  const Grid result = shrink(all_different(1, 5),
                             [](const Grid& grid) { return grid.cols() == 5 && alphabet_size(grid) >= 4; });
  EXPECT_EQ(alphabet_size(result), 4);
}

TEST(Shrink, DropsLinesThatCanOnlyGoTogether) {
  const auto smallest_of = [](const std::vector<Symbol>& other) {
    const Grid start(1, 9, {0, 1, 2, 3, 4, 5, 6, 7, 8});
    const Grid smaller(1, static_cast<int>(other.size()), other);
    return shrink(start, [&](const Grid& grid) { return grid == start || grid == smaller; }) == smaller;
  };
  EXPECT_TRUE(smallest_of({0, 2, 3, 5, 6, 7, 8})) << "the same line of two halves";
  EXPECT_TRUE(smallest_of({0, 4, 5, 6, 7, 8})) << "a whole period";
}

TEST(Shrink, TriesOnlyShortPeriodsOnALongSide) {
  const Grid start(1, 600);
  int calls = 0;
  EXPECT_EQ(shrink(start, [&](const Grid& grid) { return ++calls > 0 && grid == start; }), start);
  EXPECT_LT(calls, 100);
}

}  // namespace
}  // namespace quartics::differential
