#include "harness/search/records.hpp"

#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "harness/differential/grid_source.hpp"

namespace quartics::search {
namespace {

void ignore(const Record&) {}

Record maximum(const Contest& contest, int threads = 1) {
  return enumerate_for_record(contest, {}, threads, ignore).value();
}

TEST(Enumerate, FindsWhatCountingInEveryGridDoes) {
  for (const Problem problem : {Problem::quartics, Problem::runs}) {
    for (const Contest contest : {Contest{problem, 3, 4, 2},
                                  {problem, 2, 4, 3},
                                  {problem, 5, 2, 2},
                                  {problem, 2, 2, 7},
                                  {problem, 1, 1, 2},
                                  {problem, 4, 4, 1}}) {
      const differential::Source all =
          differential::exhaustive_source(contest.rows, contest.cols, contest.alphabet);
      Record first{all.grid(0), count_of(problem, all.grid(0))};
      for (std::uint64_t k = 1; k < all.count; ++k) {
        if (const std::uint64_t value = count_of(problem, all.grid(k)); value > first.value)
          first = {all.grid(k), value};
      }
      const Record found = maximum(contest);
      EXPECT_EQ(found.value, first.value);
      EXPECT_EQ(found.grid, first.grid);
    }
  }
}

// Both numbers follow from Burnside's lemma.
TEST(Enumerate, CountsOneGridOfEachClass) {
  EXPECT_EQ(maximum({Problem::quartics, 3, 3, 2}).grids, 51U);
  EXPECT_EQ(maximum({Problem::quartics, 2, 2, 4}).grids, 7U);
}

TEST(Enumerate, GivesOneResultOnAnyThreadsAndShards) {
  const Contest contest{Problem::runs, 4, 4, 2};
  const Record whole = maximum(contest);
  EXPECT_EQ(whole.value, 4U);
  EXPECT_EQ(maximum(contest, 5).grid, whole.grid);
  Record merged{Grid(1, 1)};
  for (int index = 0; index < 3; ++index) {
    const Record part = enumerate_for_record(contest, {index, 3}, 1, ignore).value();
    merged = {part.grid, std::max(merged.value, part.value), merged.grids + part.grids};
    EXPECT_GT(part.grids, whole.grids / 6);
  }
  EXPECT_EQ(merged.value, whole.value);
  EXPECT_EQ(merged.grids, whole.grids);
}

TEST(Enumerate, RefusesAHopelessShape) {
  EXPECT_THROW(maximum({Problem::quartics, 7, 7, 2}), Error);
  EXPECT_THROW(maximum({Problem::quartics, 10000, 10000, 1000}), Error);
}

TEST(ClimbForRecord, KeepsTheShapeAndTheAlphabetAndRepeats) {
  const Contest contest{Problem::runs, 5, 7, 3};
  const Record record = climb_for_record(contest, {.rounds = 500}, 4, ignore);
  EXPECT_EQ(std::pair(record.grid.rows(), record.grid.cols()), std::pair(5, 7));
  EXPECT_LE(alphabet_size(record.grid), 3);
  EXPECT_EQ(find_runs(record.grid).size(), record.value);
  EXPECT_EQ(record.grids, 500U);
  EXPECT_EQ(climb_for_record(contest, {.rounds = 500}, 4, ignore).grid, record.grid);
}

// OEIS A248958.
TEST(SlowClimbForRecord, ReachesTheMostSquaresOnTwoRows) {
  for (const auto& [length, most] : {std::pair(11, 7U), {17, 12U}, {22, 15U}, {26, 19U}})
    EXPECT_EQ(climb_for_record({Problem::quartics, 2, length, 2}, {.rounds = 100'000}, 1, ignore).value, most)
        << length;
}

TEST(ClimbForRecord, StartsAnewWhenItGainsNothingAndKeepsItsRecord) {
  const Record record = climb_for_record({Problem::runs, 2, 2, 2}, {.rounds = 2000}, 1, ignore);
  EXPECT_EQ(std::pair(record.value, record.grids), (std::pair<std::uint64_t, std::uint64_t>(1, 2000)));
}

}  // namespace
}  // namespace quartics::search
