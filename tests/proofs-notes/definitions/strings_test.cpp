#include "proofs-notes/definitions/strings.hpp"

#include <vector>

#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "core/stop.hpp"
#include "harness/generators/families.hpp"

namespace quartics::definitions {
namespace {

/// The runs, by trying each fragment against the words of the definition.
std::vector<Run> runs_by_fragments(std::span<const Symbol> text) {
  const int length = static_cast<int>(text.size());
  const auto period_of = [&](int start, int end) { return period(text.subspan(start, end - start)); };
  std::vector<Run> found;
  for (int start = 0; start < length; ++start) {
    for (int end = start + 2; end <= length; ++end) {
      const int least = period_of(start, end);
      const bool extends = (start > 0 && period_of(start - 1, end) == least) ||
                           (end < length && period_of(start, end + 1) == least);
      if (2 * least <= end - start && !extends) found.push_back({start, end, least});
    }
  }
  return found;
}

TEST(DefinedStrings, ThePeriodIsTheLeast) {
  EXPECT_EQ(period(std::vector<Symbol>{7}), 1);
  EXPECT_EQ(period(std::vector<Symbol>{0, 1, 0, 0, 1, 0}), 3);
  EXPECT_EQ(period(std::vector<Symbol>{0, 0, 1}), 3);
}

TEST(DefinedStrings, RunsAreTheMaximalPeriodicFragments) {
  for (int seed = 0; seed < 200; ++seed) {
    const Grid word = generators::generate(seed % 2 == 0 ? "noise" : "product", 1, 1 + seed % 29, seed);
    EXPECT_EQ(runs(word.cells()), runs_by_fragments(word.cells())) << word;
  }
}

TEST(DefinedStrings, MetaLettersAreEqualWhenTheirColumnsAre) {
  const Grid grid = generators::generate("noise", 8, 5, 1);
  for (int a = 0; a <= 3; ++a) {
    const MetaStrings strings = horizontal_meta_strings(grid, a);
    ASSERT_EQ(strings.size(), 8 - (1 << a) + 1);
    const auto letter = [&](int at) { return strings[at / 5][at % 5]; };
    const auto column = [&](int at) { return cropped(grid, {at / 5, at % 5, 1 << a, 1}); };
    for (int x = 0; x < 5 * std::ssize(strings); ++x) {
      for (int y = 0; y < x; ++y) EXPECT_EQ(letter(x) == letter(y), column(x) == column(y));
    }
  }
}

TEST(Run, IsOrderedByStartEndAndPeriod) {
  const std::vector<definitions::Run> rising = {{}, {0, 0, 1}, {0, 1, 0}, {1, 0, 0}};
  for (std::size_t k = 0; k < rising.size(); ++k) {
    for (std::size_t other = 0; other < rising.size(); ++other) {
      EXPECT_TRUE((rising[k] <=> rising[other]) == (k <=> other));
      EXPECT_EQ(rising[k] == rising[other], k == other);
    }
  }
  EXPECT_EQ(definitions::Run(), rising.front());
}

TEST(Runs, CanBeStoppedInALongText) {
  const StopCondition at_once([] { return true; });
  EXPECT_THROW(runs(std::vector<Symbol>(600)), Stopped);
}

}  // namespace
}  // namespace quartics::definitions
