#include "harness/differential/campaign.hpp"

#include <new>
#include <set>
#include <sstream>
#include <stdexcept>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/lemma.hpp"
#include "harness/differential/batch.hpp"
#include "harness/differential/counterexample.hpp"
#include "harness/differential/report.hpp"
#include "tests/harness/differential/faulty.hpp"

namespace quartics::differential {
namespace {

using testing::HasSubstr;

template <class Thrown>
Algorithm throwing(const Thrown& thrown) {
  return {"thrower", [thrown](const Grid&, const Options&) -> Result { throw Thrown(thrown); }};
}

std::string report_on(const std::vector<Algorithm>& table) {
  std::ostringstream text;
  text << GridReport{"g", 2, 2, compare(Grid(2, 2), table)};
  return text.str();
}

TEST(Source, ExhaustiveGivesEveryGridOnceAndShardsPartitionIt) {
  const Source whole = exhaustive_source(2, 2, 3);
  std::multiset<std::string> grids;
  for (int shard = 0; shard < 7; ++shard) {
    const Source part = every_nth(whole, shard, 7);
    for (std::uint64_t k = 0; k < part.count; ++k) grids.insert(to_text(part.grid(k)));
  }
  EXPECT_EQ(grids.size(), 81U);
  EXPECT_EQ(std::set(grids.begin(), grids.end()).size(), 81U);
  EXPECT_EQ(whole.grid(5), Grid(2, 2, {0, 0, 1, 2}));
  EXPECT_EQ(every_nth(whole, 2, 7).label(3).name, "case 23");
  EXPECT_EQ(every_nth(whole, 81, 100).count, 0U);
  EXPECT_EQ(exhaustive_source(5, 8, 2).count, std::uint64_t{1} << 40);
  EXPECT_THROW(exhaustive_source(1, 41, 2), Error);
}

TEST(Campaign, StopsAtTheFirstMismatchOnAnyNumberOfThreads) {
  const Judge judge = [](const Grid& grid) {
    Comparison comparison{.eligible = {"a", "b"}, .thick = grid(0, 13)};
    if (grid(0, 1) == 1 && grid(0, 10) == 1) comparison.mismatches.push_back({"b"});
    return comparison;
  };
  for (const int threads : {1, 2, 5}) {
    const Campaign campaign = run_campaign(exhaustive_source(1, 14, 2), judge, threads);
    EXPECT_EQ(campaign.failure.value().label.name, "case 4104");
    EXPECT_EQ(campaign.summary.compared, 4105U);
    EXPECT_EQ(campaign.summary.with_thick, 2052U);
    EXPECT_EQ(campaign.summary.disagreed, 1U);
  }
}

Solver wrong_when(const std::function<bool(const Grid&)>& wrong) {
  return {"solver",
          [=](const Grid& grid, std::uint64_t count) -> Answer { return count + (wrong(grid) ? 1 : 0); }};
}

Counterexample shrunk_in(const Grid& grid, const Contest& contest) {
  return shrunk(grid, compare(grid, contest.algorithms, 1, contest.solver), contest);
}

TEST(Shrunk, KeepsTheSmallestGridSoFarWhenItIsStopped) {
  int failures = 0;
  const std::vector table = {algorithm("optimal")};
  const StopCondition late([&] { return failures == 1 + 8 + 3; });  // it is found and confirmed first
  const Counterexample result =
      shrunk_in(Grid(64, 64),
                {table, 1, wrong_when([&](const Grid& grid) { return grid.rows() > 1 && ++failures > 0; })});
  EXPECT_EQ(result.grid.cells().size(), 512U);
  std::ostringstream text;
  text << result;
  EXPECT_THAT(text.str(), testing::StartsWith("partly shrunk"));
}

TEST(Shrunk, AsksTheSlowAlgorithmsAboutALargeGridOnlyFirstAndLast) {
  int large_grids = 0;
  const Algorithm slow{"slow", [&](const Grid& grid, const Options&) {
                         large_grids += grid.cells().size() > 400 ? 1 : 0;
                         return find_quartics(grid);
                       }};
  const std::vector table = {slow, algorithm("optimal")};
  const Counterexample result = shrunk_in(
      Grid(50, 60),
      {table, 1, wrong_when([](const Grid& grid) { return std::min(grid.rows(), grid.cols()) > 30; })});
  EXPECT_EQ(result.grid, Grid(31, 31));
  EXPECT_TRUE(result.minimal);
  EXPECT_THAT(result.comparison.eligible, testing::ElementsAre("slow", "optimal", "solver"));
  EXPECT_EQ(large_grids, 2);
}

TEST(Shrunk, TakesNoAccusedAlgorithmForItsReferee) {
  const std::vector table = {algorithm("crrwz"), algorithm("optimal"), forgetting(22, 22)};
  EXPECT_EQ(shrunk_in(Grid(40, 40), {table, 1}).grid, Grid(22, 22));
}

TEST(Shrunk, ASolverAtTheEdgeOfItsTimeIsNotFlaky) {
  std::set<int> asked;
  const Solver slow{"solver", [&](const Grid& grid, std::uint64_t count) -> Answer {
                      const bool late =
                          grid.rows() > 3 || (grid.rows() == 3 && asked.insert(grid.cols()).second);
                      return late ? Answer(Breakdown{.cause = "timed out", .waited = Seconds(1)}) : count;
                    }};
  const std::vector table = {algorithm("optimal")};
  const Counterexample result = shrunk_in(Grid(8, 1), {table, 1, slow});
  EXPECT_EQ(result.grid, Grid(3, 1));
  EXPECT_FALSE(result.comparison.flaky());
}

TEST(Campaign, AThrowIsAMismatchAndTheNextAlgorithmIsTheReference) {
  EXPECT_THAT(report_on({throwing(LemmaViolation("3.2 fails")), algorithm("optimal")}),
              testing::EndsWith("optimal finds 1 quartic (1 thin, 0 thick)\n  thrower threw: 3.2 fails\n"));
  EXPECT_THAT(report_on({throwing(1), throwing(2)}), HasSubstr("give no result\n  thrower threw something"));
  EXPECT_THROW(report_on({throwing(std::bad_alloc()), algorithm("optimal")}), std::bad_alloc);
}

TEST(TestAlgorithm, PassesARightAlgorithmButNotOneThatNeverRan) {
  Algorithm right = algorithm("optimal");
  const TestReport report = test_algorithm(right, {.cases = 30});
  EXPECT_TRUE(report.passed);
  EXPECT_FALSE(report.counterexample);
  EXPECT_THAT(report.text, testing::StartsWith("30 cases: 30 compared, 0 skipped"));
  right.affords = [](const Grid&) { return false; };
  EXPECT_FALSE(test_algorithm(right).passed);
  EXPECT_THAT(test_algorithm(right).text, HasSubstr("0 compared, 200 skipped"));
  EXPECT_THROW(test_algorithm(right, {.family = "none"}), Error);
  EXPECT_THROW(test_algorithm(right, {.size = 0}), Error);
}

TEST(FuzzAlgorithm, ComparesOnTheGridOfAnyBytesWithinTheLongestSide) {
  int longest = 0, failures = 0;
  const Algorithm watched{"watched", [&](const Grid& grid, const Options& options) {
                            longest = std::max({longest, grid.rows(), grid.cols()});
                            return find_quartics(grid, options);
                          }};
  for (std::uint8_t byte = 0; byte < 40; ++byte) {
    const std::vector<std::uint8_t> input(byte % 5, byte);
    EXPECT_TRUE(fuzz_algorithm(watched, input, 17).passed);
    const TestReport report = fuzz_algorithm(forgetting(6, 6), input, 17);
    EXPECT_EQ(report.passed, !report.counterexample);
    failures += report.passed ? 0 : 1;
  }
  EXPECT_EQ(longest, 17);
  EXPECT_GT(failures, 0);
  EXPECT_TRUE(fuzz_algorithm(watched, {}, 1).passed);
  EXPECT_THROW(fuzz_algorithm(watched, {}, 0), Error);
}

TEST(TestAlgorithm, ShrinksEachFaultToAboutTheSmallestGridThatShowsIt) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    EXPECT_EQ(test_algorithm(forgetting(6, 6), {.seed = seed}).counterexample, Grid(6, 6));
    EXPECT_EQ(test_algorithm(forgetting(6, 10), {.seed = seed}).counterexample, Grid(6, 10));
    EXPECT_LE(test_algorithm(comparing_first_rows(), {.seed = seed}).counterexample.value().cells().size(),
              40U);
  }
  const TestReport report = test_algorithm(throwing(std::runtime_error("no")));
  EXPECT_FALSE(report.passed);
  EXPECT_THAT(report.text, HasSubstr("  thrower threw: no\n0\n1 case: "));
}

TEST(Compare, RunningOutOfMemoryIsNoMismatch) {
  EXPECT_THROW(outcome_of(throwing(std::bad_alloc()), Grid(2, 2), {}), std::bad_alloc);
  EXPECT_THROW(outcome_of(throwing(Stopped{}), Grid(2, 2), {}), Stopped);
}

Solver counting_in_batches(int& asked) {
  return {.name = "solver", .solve_batch = [&asked](std::span<const Question> questions) {
            std::vector<Answer> answers;
            answers.reserve(questions.size());
            for (const Question& question : questions) answers.emplace_back(question.distinct);
            asked += static_cast<int>(questions.size());
            return answers;
          }};
}

TEST(Batch, EndsAtTheFirstGridOnWhichTheAlgorithmsDisagree) {
  int asked = 0;
  const std::vector<Grid> grids = {Grid(1, 1), Grid(2, 2), Grid(1, 1)};
  const std::vector<Algorithm> table = {algorithm("oracle"), forgetting(2, 2)};
  const std::vector<Comparison> comparisons = compare_batch(grids, table, 1, counting_in_batches(asked));
  ASSERT_EQ(comparisons.size(), 2U);
  EXPECT_EQ(comparisons.back().mismatches.front().algorithm, "forgetful");
  EXPECT_EQ(asked, 2);
}

TEST(Batch, DoesNotStartASolverThatAffordsNoGrid) {
  int asked = 0;
  Solver solver = counting_in_batches(asked);
  solver.affords = [](const Grid&) { return false; };
  const std::vector<Grid> grids = {Grid(2, 2)};
  EXPECT_EQ(compare_batch(grids, algorithms(), 1, solver).front().verdict(), Verdict::not_compared);
  EXPECT_EQ(asked, 0);
}

TEST(Batch, ForgivesASolverThatOnlyRanOutOfTimeForAllGridsTogether) {
  const Solver solver{.name = "solver", .solve_batch = [](std::span<const Question> questions) {
                        if (questions.size() == 1) return std::vector<Answer>{questions.front().distinct};
                        return std::vector<Answer>{Breakdown{"timed out", "timed out", Seconds(1e-300)}};
                      }};
  const std::vector<Grid> grids(2, Grid(2, 2));
  EXPECT_EQ(compare_batch(grids, algorithms(), 1, solver).back().verdict(), Verdict::agree);
}

TEST(Batch, HoldsAtMostSoManyGridsAndCells) {
  const auto sizes_of = [](std::uint64_t count, int side) {
    std::vector<std::size_t> sizes;
    const BatchJudge judge = [&](std::span<const Grid> grids) {
      sizes.push_back(grids.size());
      return std::vector<Comparison>(grids.size());
    };
    run_campaign({count, [=](std::uint64_t) { return Grid(side, side); }}, judge, {});
    return sizes;
  };
  EXPECT_THAT(sizes_of(1030, 1), testing::ElementsAre(1024, 6));
  EXPECT_THAT(sizes_of(5, 1024), testing::ElementsAre(4, 1));
}

TEST(Campaign, EndsWithWhatAJudgeThrows) {
  const Judge judge = [](const Grid&) -> Comparison { throw Error("no room"); };
  EXPECT_THROW(run_campaign(exhaustive_source(1, 2, 2), judge, 1, {}), Error);
}

TEST(Counterexample, KeepsItsComparisonWhenALargeGridCannotShrink) {
  const Grid grid(1, 401);
  const Algorithm picky{"picky", [&](const Grid& asked, const Options&) {
                          return asked == grid ? throw Error("that one") : Result();
                        }};
  const std::vector<Algorithm> table = {
      algorithm("oracle"), picky, {"absent", find_quartics, [](const Grid&) { return false; }}};
  const Solver solver = as_solver({"solver", find_quartics});
  const Counterexample smallest = shrunk(grid, compare(grid, table, 1, solver), {table, 1, solver});
  EXPECT_TRUE(smallest.minimal);
  EXPECT_EQ(smallest.grid, grid);
  EXPECT_THAT(smallest.comparison.eligible, testing::ElementsAre("oracle", "picky", "solver"));
}

TEST(Counterexample, IsFoundWhenNoAlgorithmIsRight) {
  const std::vector<Algorithm> table(2, throwing(Error("always")));
  EXPECT_EQ(shrunk(Grid(3, 3), compare(Grid(3, 3), table), {table}).grid, Grid(1, 1));
}

}  // namespace
}  // namespace quartics::differential
