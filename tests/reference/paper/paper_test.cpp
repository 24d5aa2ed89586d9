#include "reference/paper/paper.hpp"

#include <gmock/gmock.h>

#include "core/grid.hpp"
#include "harness/generators/families.hpp"
#include "harness/generators/suite.hpp"
#include "oracle/oracle.hpp"
#include "reference/crrwz/crrwz.hpp"
#include "reference/paper/thick/intersections.hpp"
#include "reference/paper/thick/verification.hpp"
#include "tests/support/cases.hpp"

namespace quartics::paper {
namespace {

Result run(const Grid& grid, const Errata& printed = {}) { return algorithm(printed).find(grid, {}); }

void expect_right_on_the_suite(int least_cells, int most_cells) {
  for (const generators::Recipe& recipe : generators::suite()) {
    const int cells = recipe.rows * recipe.cols;
    if (cells < least_cells || cells > most_cells) continue;
    const Grid grid = recipe.grid();
    ASSERT_EQ(run(grid).quartics, crrwz::find(grid, {.threads = 1}).quartics)
        << recipe.rows << " x " << recipe.cols << ' ' << recipe.words;
  }
}

TEST(Paper, IsRightOnTheSmallCasesOfTheSuite) { expect_right_on_the_suite(1, 1000); }
TEST(SlowPaper, IsRightOnTheLargerCasesOfTheSuite) { expect_right_on_the_suite(1001, 120'000); }

TEST(SlowPaper, IsRightOnEveryBinaryGridOfSixteenCells) {
  for (const int rows : {2, 4}) {
    for (Symbol bits = 0; bits < 1 << 15; ++bits) {
      Grid grid(rows, 16 / rows);
      for (int k = 0; k < 16; ++k) grid(k % rows, k / rows) = bits >> k & 1;
      ASSERT_EQ(run(grid).quartics, oracle::find(grid).quartics) << grid;
    }
  }
}

TEST(Paper, VerifiesEveryCellOfTheFifthPower) {
  for_each_cell({0, 0, 9, 9}, [](int row, int col) {
    Grid grid(9, 9);
    grid(row, col) = 1;
    Context context;
    const MetaStrings horizontal(grid, context);
    const MetaStrings vertical(transposed(grid), context);
    const bool outside = std::abs(row - 4) > 2 || std::abs(col - 4) > 2;
    EXPECT_EQ(verified({horizontal, vertical, {4, 4}, context}, {0, 0}).has_value(), outside) << grid;
  });
}

TEST(Paper, StaysInsideTheGridWithAnyErratum) {
  for (int number = 1; number <= last_erratum; ++number) {
    if (!changes_a_step(number)) continue;
    for (const generators::Family& family : generators::families()) {
      const Grid grid = generators::generate(family.name, 21 + number % 9, 36 - number % 7, number);
      for (const Quartic& q : run(grid, {number, number % 11 + 1}).quartics) {
        ASSERT_TRUE(q.row >= 0 && q.col >= 0 && q.row + q.height <= grid.rows() &&
                    q.col + q.width <= grid.cols())
            << family.name << " with E" << number;
      }
    }
  }
}

TEST(Paper, TakesOtherStepsWithJustTheErrataThatChangeOne) {
  const Grid grid = testing::case_grid("thick_strict_cutoff");
  const Result corrected = run(grid);
  for (int number = 1; number <= last_erratum; ++number) {
    if (!changes_a_step(number)) {
      EXPECT_EQ(run(grid, {number}).steps, corrected.steps) << number;
    }
  }
  EXPECT_GT(run(grid, {10}).steps, corrected.steps);
  EXPECT_EQ(run(grid, {10, 11, 17, 20, 21, 31}).quartics, corrected.quartics);
}

TEST(Paper, NamesErrataByTheirIds) {
  EXPECT_EQ(erratum_number("E32"), 32);
  for (const char* id : {"E0", "E34", "7", "E07", ""}) EXPECT_THROW(erratum_number(id), Error) << id;
}

TEST(Paper, DecodesTheZerosBeforeEachOne) { EXPECT_EQ(decoded(0b1011001), (std::vector{0, 2, 2, 3})); }

TEST(Paper, MergesOverlappingOccurrencesOfAPatternThatIsNotPeriodic) {
  const std::vector<Symbol> letters = {0, 1, 0, 1, 0, 1, 0, 0, 1, 0};
  const Matches matches = Text(letters, suffix_ranks(letters)).matches({0, 3}, {0, 10});
  EXPECT_EQ(matches.count, 4);
  EXPECT_EQ(matches.period, 2);
  EXPECT_THAT(matches.progressions,
              ::testing::ElementsAre(::testing::FieldsAre(0, 4), ::testing::FieldsAre(7, 7)));
}

}  // namespace
}  // namespace quartics::paper
