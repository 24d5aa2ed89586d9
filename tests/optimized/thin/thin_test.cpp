#include <algorithm>
#include <set>
#include <tuple>

#include <gtest/gtest.h>

#include "optimized/thin/canonical_sets.hpp"
#include "optimized/thin/thin_quartics.hpp"
#include "proofs-notes/definitions/extreme.hpp"
#include "proofs-notes/definitions/periods.hpp"
#include "proofs-notes/definitions/strings.hpp"
#include "tests/support/grids.hpp"

namespace quartics::optimized {
namespace {

/// The length of the longest square at `position`, or 0.
int longest_square(std::span<const Symbol> text, int position) {
  int half = (static_cast<int>(text.size()) - position) / 2;
  while (!std::ranges::equal(text.subspan(position, half), text.subspan(position + half, half))) --half;
  return 2 * half;
}

/// The meta-strings of a grid, with every shortcut off.
struct BothWays {
  explicit BothWays(const Grid& grid) : across(grid, work), down(transposed(grid), work) {}

  std::vector<CandidateWidth> candidate_widths(int level, int row) {
    std::vector<CandidateWidth> candidates;
    add_candidate_widths(across, down, level, row, candidates, work.steps);
    return candidates;
  }

  Work work{no_shortcuts};
  MetaStrings across;
  MetaStrings down;
};

TEST(CanonicalSets, HoldEveryExtremeNarrowQuartic) {
  int seen = 0;
  for (const auto& [name, grid] : testing::families_and_witnesses(30, 6, 1000)) {
    BothWays meta(grid);
    for (const Quartic& q : definitions::extreme_occurrences(grid)) {
      if (q.width > 4 * q.root_width) continue;
      ++seen;
      const auto is_its_width = [&](const CandidateWidth& candidate) {
        return candidate.col == q.col && candidate.width == q.width && candidate.root_width == q.root_width;
      };
      ASSERT_TRUE(std::ranges::any_of(meta.candidate_widths(floor_log(q.height), q.row), is_its_width))
          << name << ": " << ::testing::PrintToString(q);
    }
  }
  EXPECT_GT(seen, 1000);
}

TEST(CanonicalSets, LieAlongTheStaircaseOfLongestSquares) {
  int seen = 0;
  for (const auto& [name, grid] : testing::families_and_witnesses(40, 4, 1000)) {
    BothWays meta(grid);
    for (int a = 1; a < meta.across.top_level(0); ++a) {
      const definitions::MetaStrings strips = definitions::horizontal_meta_strings(grid, a);
      const definitions::MetaStrings taller = definitions::horizontal_meta_strings(grid, a + 1);
      for (int row = 0; row < std::ssize(taller); ++row) {
        for (const CandidateWidth& candidate : meta.candidate_widths(a, row)) {
          ++seen;
          ASSERT_LE(candidate.width, longest_square(strips[row], candidate.col)) << name;
          ASSERT_GT(2 * candidate.width, longest_square(taller[row], candidate.col)) << name;
        }
      }
    }
  }
  EXPECT_GT(seen, 1000);
}

TEST(ThinOccurrences, AreThinQuarticsAndIncludeAllExtremeOnes) {
  for (const auto& [name, grid] : testing::families_and_witnesses(36, 8, 3000)) {
    BothWays meta(grid);
    const definitions::Periods periods(grid);
    std::set<Fragment> found;
    for (const Quartic& q : thin_occurrences(grid, meta.across, meta.down, meta.work)) {
      const Fragment part{q.row, q.col, q.height, q.width};
      ASSERT_TRUE(found.insert(part).second) << name;
      ASSERT_TRUE(periods.is_power(part, {q.height / 2, q.width / 2})) << name;
      ASSERT_EQ(periods.primitive_root(part), (definitions::Root{q.root_height, q.root_width})) << name;
      ASSERT_FALSE(q.thick()) << name;
    }
    for (const Quartic& q : definitions::extreme_occurrences(grid)) {
      ASSERT_TRUE(q.thick() || found.contains({q.row, q.col, q.height, q.width}))
          << name << ": " << ::testing::PrintToString(q);
    }
  }
}

}  // namespace
}  // namespace quartics::optimized
