// The 2D runs against their definition. The distinct quartics are tested with the whole table of algorithms.
#include "reference/crrwz/runs_2d.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/lemma.hpp"
#include "core/progress.hpp"
#include "oracle/oracle.hpp"
#include "reference/crrwz/crrwz.hpp"
#include "tests/support/grids.hpp"

namespace quartics::crrwz {
namespace {

bool has_period(const Grid& grid, const Fragment& part, int down, int right) {
  for (int i = part.row; i + down < part.row + part.height; ++i) {
    for (int j = part.col; j + right < part.col + part.width; ++j) {
      if (grid(i, j) != grid(i + down, j + right)) return false;
    }
  }
  return true;
}

std::pair<int, int> smallest_periods(const Grid& grid, const Fragment& part) {
  int p = 1;
  int q = 1;
  while (!has_period(grid, part, p, 0)) ++p;
  while (!has_period(grid, part, 0, q)) ++q;
  return {p, q};
}

void add_if_run(const Grid& grid, int i, int j, int h, int w, std::vector<Run2D>& runs) {
  const auto periods = smallest_periods(grid, {i, j, h, w});
  if (2 * periods.first > h || 2 * periods.second > w) return;
  for (const Fragment& grown :
       {Fragment{i - 1, j, h + 1, w}, {i, j - 1, h, w + 1}, {i, j, h + 1, w}, {i, j, h, w + 1}}) {
    const bool inside = grown.row >= 0 && grown.col >= 0 && grown.row + grown.height <= grid.rows() &&
                        grown.col + grown.width <= grid.cols();
    if (inside && smallest_periods(grid, grown) == periods) return;
  }
  runs.push_back({i, j, h, w, periods.first, periods.second});
}

std::vector<Run2D> naive_runs(const Grid& grid) {
  std::vector<Run2D> runs;
  for (int i = 0; i < grid.rows(); ++i) {
    for (int j = 0; j < grid.cols(); ++j) {
      for (int h = 2; i + h <= grid.rows(); ++h) {
        for (int w = 2; j + w <= grid.cols(); ++w) add_if_run(grid, i, j, h, w, runs);
      }
    }
  }
  return runs;
}

bool both_match_the_definition(const Grid& grid) {
  const std::vector<Run2D> expected = naive_runs(grid);
  return runs_2d(grid) == expected && oracle::runs_2d(grid) == expected;
}

TEST(Runs2D, MatchTheDefinitionOnEveryBinaryGridOf12Cells) {
  for (const int rows : {1, 2, 3, 4, 6, 12}) {
    for (unsigned bits = 0; bits < 1U << 12; ++bits) {
      const Grid grid = testing::binary_grid(rows, 12 / rows, bits);
      ASSERT_TRUE(both_match_the_definition(grid)) << grid;
    }
  }
}

TEST(Runs2D, MatchTheDefinitionOnEveryFamily) {
  for (const auto& [name, grid] : testing::family_grids(18, 8)) {
    EXPECT_TRUE(both_match_the_definition(grid)) << name;
  }
}

TEST(SlowRuns2D, MatchTheDefinitionOnLargerGridsAndWitnesses) {
  for (const auto& [name, grid] : testing::families_and_witnesses(26, 3, 500)) {
    EXPECT_TRUE(both_match_the_definition(grid)) << name;
  }
}

TEST(Runs2D, TakeTheLeastCommonMultipleOfTheRowsPeriods) {
  const Grid grid = Grid::from_rows({"abababababab", "cdecdecdecde", "abababababab", "cdecdecdecde"});
  EXPECT_TRUE(runs_2d(grid) == (std::vector<Run2D>{{0, 0, 4, 12, 2, 6}}));
}

TEST(Runs2D, OfALongUnaryGridAreOne) {
  EXPECT_TRUE(runs_2d(Grid(2, 70000)) == (std::vector<Run2D>{{0, 0, 2, 70000, 1, 1}}));
}

TEST(Run2D, IsOrderedAsTheColumnsOfItsList) {
  Run2D zeros;
  EXPECT_EQ(zeros, (Run2D{0, 0, 0, 0, 0, 0}));
  Run2D before = zeros;
  for (int Run2D::*field : {&Run2D::horizontal_period, &Run2D::vertical_period, &Run2D::width, &Run2D::height,
                            &Run2D::col, &Run2D::row}) {
    Run2D run;
    run.*field = 1;
    EXPECT_NE(run, zeros);
    EXPECT_LT(before, run);
    EXPECT_LE(run, run);
    before = run;
  }
}

TEST(Crrwz, AddsTheGridToAViolationInAnyStep) {
  const ProgressListener in_a_step([](const Progress&) { throw LemmaViolation("planted"); });
  const auto with_the_grid =
      ::testing::ThrowsMessage<LemmaViolation>("planted\nin a grid of 2 x 2:\n0 0\n0 0\n");
  EXPECT_THAT([] { runs_2d(Grid(2, 2)); }, with_the_grid);
  EXPECT_THAT([] { crrwz::find(Grid(2, 2), {}); }, with_the_grid);
}

TEST(OracleForRuns, AffordsOnlySoManyCellsAndRows) {
  EXPECT_TRUE(oracle::affords_runs(Grid(2048, 8)));
  EXPECT_FALSE(oracle::affords_runs(Grid(2048, 9)));
  EXPECT_FALSE(oracle::affords_runs(Grid(2049, 1)));
}

}  // namespace
}  // namespace quartics::crrwz
