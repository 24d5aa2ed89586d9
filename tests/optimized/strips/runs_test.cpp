// The runs of strings and meta-strings, and the questions that a sweep over them answers.
#include <algorithm>

#include <gtest/gtest.h>

#include "harness/generators/tabulated.hpp"
#include "optimized/strips/square_sweep.hpp"
#include "optimized/strips/strips.hpp"
#include "proofs-notes/definitions/strings.hpp"
#include "tests/optimized/words.hpp"
#include "tests/support/grids.hpp"

namespace quartics::optimized {
namespace {

std::vector<Run> runs_by_definition(std::span<const Symbol> text) {
  std::vector<Run> runs;
  for (const auto& [start, end, period] : definitions::runs(text)) runs.push_back({start, end, period});
  return runs;
}

std::vector<Run> sorted_runs(std::span<const Run> by_start) {
  EXPECT_TRUE(std::ranges::is_sorted(by_start, {}, &Run::start));
  std::vector<Run> runs(by_start.begin(), by_start.end());
  std::ranges::sort(runs);
  return runs;
}

std::vector<Run> by_period(std::vector<Run> runs) {
  std::ranges::sort(runs, {}, period_and_start);
  return runs;
}

std::vector<Run> runs_at(const LineRuns& line, int level) {
  std::vector<Run> runs;
  for (const LevelRun& each : line.runs()) {
    if (has(each.levels(), level)) runs.push_back(each.run());
  }
  return runs;
}

/// Returns the classes in which an open run is young.
Bits expect_answers(const SquareSweep& sweep, const Strips& strips, int kind, int level, int position) {
  int repeated = position;
  for (const LevelRun& each : strips.kinds()[kind].runs()) {
    if (each.highest() >= level && each.run().start <= position)
      repeated = std::max(repeated, each.run().end - each.run().period);
  }
  EXPECT_EQ(std::max(sweep.repeats(level)[kind].until, position), repeated);

  const std::vector<Run> runs = runs_at(strips.kinds()[kind], level);
  Bits young = 0;
  for (int k = 1; k <= sweep.highest_class(); ++k) {
    std::vector<Run> expected, visited;
    for (const Run& run : runs) {
      if (run.start <= position && run.period < 1 << k &&
          position + std::max(2 * run.period, 1 << k) <= run.end &&
          (run.period < 1 << level || run.length() >= 6 * run.period))
        expected.push_back(run);
    }
    sweep.for_each_open(kind, level, k, [&](const Run& run) { visited.push_back(run); });
    EXPECT_TRUE(std::ranges::is_permutation(visited, expected)) << "class " << k << " at " << position;
    for (const Run& run : expected) young |= position < run.start + run.period ? bit(k) : 0;
  }
  return young;
}

TEST(Runs, MatchTheirDefinition) {
  for (const generators::Word& word : testing::sample_words()) {
    Steps steps = 0;
    ASSERT_EQ(lyndon_runs(word, word, steps), by_period(runs_by_definition(word)))
        << ::testing::PrintToString(word);
  }
}

TEST(Runs, AreTheSameByShiftsWithAndWithoutVectors) {
  int long_periods = 0;
  for (const auto& family : generators::families()) {
    for (const int cols : {31, 64, 97, 700}) {
      const Grid grid = generators::generate(family.name, 12, cols, cols, generators::Damage::flecks);
      for (int row = 0; row + 1 < grid.rows(); ++row) {
        Steps steps = 0;
        const std::vector<optimized::Run> expected =
            lyndon_runs(row_of(grid, row), row_of(grid, row + 1), steps);
        const Tuning patient{.comparisons_of_shifts = 1 << 20, .use_vectors = row % 2 == 0};
        const auto runs = shifted_runs(row_of(grid, row), row_of(grid, row + 1), patient, steps);
        if (!runs) continue;
        ASSERT_EQ(*runs, expected) << family.name << ", " << cols << ", " << row;
        long_periods +=
            std::ranges::count_if(expected, [](const optimized::Run& run) { return run.period >= 64; });
      }
    }
  }
  EXPECT_GT(long_periods, 100);
}

TEST(Runs, AreLeftToLyndonRootsWhenShiftsWouldBeWrongOrSlow) {
  Steps steps = 0;
  for (const Symbol large : {0xffffU, 0x10000U, 0xffffffffU}) {
    const generators::Word word = {large, 0, large, 0};
    EXPECT_FALSE(shifted_runs(word, word, {}, steps));
  }
  generators::Word turning(8000);  // (01)^k (10)^k, whose periods sum to Θ(n²)
  for (int k = 0; k < 8000; ++k) turning[k] = (k + k / 4000) % 2;
  EXPECT_FALSE(shifted_runs(turning, turning, {}, steps));
  EXPECT_LT(steps, 8 * turning.size());
}

TEST(Runs, TakeLinearlyManyComparisonsOnAPeriodicRow) {
  for (const int period : {1, 2, 7}) {
    generators::Word word(4000);
    for (int k = 0; k < 4000; ++k) word[k] = k % period;
    Steps steps = 0;
    lyndon_runs(word, word, steps);
    EXPECT_GT(steps, 5 * word.size()) << "the matches are counted";
    EXPECT_LT(steps, 9 * word.size());
  }
}

TEST(Runs, HaveTheirLeastRotationsFound) {
  for (const generators::Word& word : testing::sample_words()) {
    Steps steps = 0;
    const auto runs = runs_by_definition(word);
    if (runs.empty()) continue;
    std::vector<int> expected;
    for (const auto& run : runs) {
      const auto rotation = [&](int start) {
        return generators::Word(word.begin() + start, word.begin() + start + run.period);
      };
      int& least = expected.emplace_back(run.start);
      for (int start = run.start; start < run.start + run.period; ++start)
        least = rotation(start) < rotation(least) ? start : least;
    }
    ASSERT_EQ(least_rotations(word, word, runs, steps), expected) << ::testing::PrintToString(word);
  }
}

TEST(SquareSweep, AnswersAsAScanOfAllRunsDoesWhereverItStartsAndHoweverItMoves) {
  generators::Random random(3);
  for (const auto& family : generators::families()) {
    Work work;
    const Strips meta(generators::generate(family.name, 9, 200, 1, generators::Damage::mixed), work);
    for (const auto& [start, end] : {std::pair(0, 200), std::pair(1, 120), std::pair(90, 200)}) {
      SquareSweep sweep(meta.kinds(), start, end, work.steps);
      for (int position = start; position < end; position += random.chance(1, 20) ? random.below(50) : 1) {
        sweep.advance_to(position, work.steps);
        Bits young = 0;
        for (int kind = 0; kind < std::ssize(meta.kinds()); ++kind) {
          for (int level = 1; level <= sweep.highest_level(); ++level)
            young |= expect_answers(sweep, meta, kind, level, position);
        }
        EXPECT_EQ(sweep.young_classes(work.steps), young) << "at " << position;
        ASSERT_FALSE(HasFailure()) << family.name << " from " << start;
      }
    }
  }
}

TEST(Strips, HoldARunOnceForAllItsLevelsAndEqualLinesOnce) {
  Work work;
  const Strips framed(generators::generate("fibonacci", 64, 100, 1, generators::Damage::frame), work);
  EXPECT_EQ(framed.at(0).runs().size(), runs_by_definition(generators::fibonacci_word(99)).size());
  EXPECT_LE(framed.kinds().size(), 7U);  // one for each level at which a line reaches the frame
}

TEST(Strips, StackABareFourthPowerOnASquare) {
  for (const Grid& grid : {Grid::from_rows({"aaaa", "aaaa", "abab", "abab"}),
                           Grid::from_rows({"abab", "abab", "aaaa", "aaaa"})}) {
    Work work;
    EXPECT_EQ(runs_at(Strips(grid, work).at(0), 2), (std::vector<optimized::Run>{{0, 4, 2}}));
  }
}

TEST(Strips, HaveTheRunsOfEachStripAtEachLevel) {
  for (const auto& [name, grid] : testing::families_and_witnesses(40, 6, 2000)) {
    Work work;
    const Strips meta(grid, work);
    const Grid extended = generators::tabulated(  // a repeated last row changes no run of a strip that has it
        3 * grid.rows(), grid.cols(),
        [&rows = grid](int i, int j) { return rows(std::min(i, rows.rows() - 1), j); });
    for (int level = 1; level <= meta.top_level(0) + 1; ++level) {
      const definitions::MetaStrings strips = definitions::horizontal_meta_strings(extended, level);
      for (int line = 0; line + 1 < grid.rows(); ++line) {
        ASSERT_EQ(sorted_runs(runs_at(meta.at(line), level)), runs_by_definition(strips[line]))
            << name << ", level " << level << ", line " << line;
      }
    }
  }
}

}  // namespace
}  // namespace quartics::optimized
