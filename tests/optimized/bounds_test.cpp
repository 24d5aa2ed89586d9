#include "optimized/bounds.hpp"

#include <gmock/gmock.h>

#include "core/lemma.hpp"
#include "harness/generators/closure.hpp"
#include "optimized/explain_anchor.hpp"
#include "optimized/optimal.hpp"
#include "tests/support/grids.hpp"

namespace quartics::optimized {
namespace {

class Assertions : public ::testing::Test {
  void SetUp() override {
    if (!checked_build) GTEST_SKIP() << "needs QUARTICS_CHECKED";
  }
};

TEST_F(Assertions, CatchFiveThinQuarticsInOneCanonicalSet) {
  std::vector<Quartic> extreme;
  for (int half = 16; half < 20; ++half) extreme.push_back({1, 2, 2 * half, 2, half, 1});
  check_extreme_occurrences(extreme, 64, 64);
  extreme.push_back({1, 2, 52, 2, 26, 1});
  EXPECT_THAT([&] { check_extreme_occurrences(extreme, 64, 64); },
              ::testing::ThrowsMessage<LemmaViolation>(::testing::HasSubstr("3.2 is violated at (1, 2)")));
}

TEST_F(Assertions, CatchTooManyCanonicalSetsAtOnePosition) {
  std::vector<Quartic> extreme;
  for (int a = 0; a < 4; ++a) {
    for (int b = 0; b < 4; ++b) extreme.push_back({0, 0, 2 << a, 2 << b, 1 << a, 1 << b});
  }
  EXPECT_THAT([&] { check_extreme_occurrences(extreme, 16, 16); },
              ::testing::ThrowsMessage<LemmaViolation>(::testing::HasSubstr("3.1 is violated")));
}

TEST_F(Assertions, CatchThreeChainsUnderOneRoot) {
  ClassSet roots;
  for (const RootClass root : {RootClass{0, 2}, {1, 1}, {2, 0}, {2, 3}, {3, 2}}) roots.add(root);
  check_two_chains(roots, 4, 5);
  roots.add({3, 3});
  EXPECT_THAT([&] { check_two_chains(roots, 4, 5); },
              ::testing::ThrowsMessage<LemmaViolation>(::testing::HasSubstr("3.12 is violated at (4, 5)")));
}

// The planted fault every-anchored-root-kept trips the assertion of two chains here.
TEST(SlowAssertions, HoldWhereThreeChainsAreAnchoredUnderOneRoot) {
  std::vector<generators::Region> regions;
  for (const Size root : {Size{1, 31}, {6, 6}, {31, 1}, {156, 156}})
    regions.push_back(generators::anchored_region(312, 312, root.height, root.width));
  const Grid grid = generators::closure(780, 780, regions);
  const std::vector<AnchoredRoot> anchored = explain_anchor(grid, Cell{312, 312}, 1).roots;
  for (const generators::Region& region : regions)
    EXPECT_EQ(std::ranges::count(anchored, Size{region.down, region.across}, &AnchoredRoot::size), 1);
  EXPECT_NO_THROW(find(grid));
}

TEST(Violations, NameTheCellOfTheGridThatIsPrinted) {
  const auto fail = []() -> int { throw LemmaViolation("4.3", 1, 2, "why"); };
  EXPECT_THAT([&] { on_the_transpose(fail); },
              ::testing::ThrowsMessage<LemmaViolation>("statement 4.3 is violated at (2, 1): why"));
  EXPECT_THAT([&] { on_the_transpose([&] { return on_the_transpose(fail); }); },
              ::testing::ThrowsMessage<LemmaViolation>("statement 4.3 is violated at (1, 2): why"));
}

TEST_F(Assertions, CatchAStageThatVisitsEveryPairOfClasses) {
  for (const Stage& stage : {runs_stage, thick_stage, thin_stage, equal_stage, sorting_stage}) {
    StepBound bound(512, 512, {});
    bound.charge(stage, stage.share * cells_log_n(512, 512));
    EXPECT_THAT([&] { bound.charge(stage, 512 * 512 * 9 * 9); },
                ::testing::ThrowsMessage<LemmaViolation>(::testing::HasSubstr("running-time")));
  }
}

TEST_F(Assertions, HaveInstancesOnTheWitnesses) {
  for (const testing::Case& witness : testing::cases()) find(testing::squared(witness.grid));
  for (const char* id : {"2.1",
                         "2.2",
                         "2.4",
                         "4.9",
                         "2.3",
                         "3.1",
                         "3.2",
                         "3.4",
                         "3.6",
                         "3.7",
                         "3.8",
                         "3.10",
                         "3.11",
                         "3.12",
                         "4.2",
                         "4.3",
                         "4.4",
                         "4.13",
                         "4.5",
                         "4.6",
                         "4.7",
                         "4.8",
                         "4.10",
                         "thick/middle-strip-rejects",
                         "thick/horizontal-chain",
                         "thick/vertical-chain",
                         "thick/intersection"}) {
    EXPECT_GT(probe_hits(id), 0U) << id;
  }
}

}  // namespace
}  // namespace quartics::optimized
