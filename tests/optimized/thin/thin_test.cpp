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

  /// Calls `visit(row, col, level, candidate)` for each position and level of each candidate width.
  template <class Visit>
  void for_each_candidate(Visit visit) {
    WidthFinder widths(across, down, work.tuning);
    for (int row = 0; row + 1 < across.lines(); ++row) {
      for (const CandidateWidth& c : widths.at(row, bits_between(1, across.top_level(0) + 1), work.steps)) {
        for (Bits levels = c.levels; levels != 0;) {
          const int level = pop_least(levels);
          for (int col = c.first_col; col < c.end_col; ++col) visit(row, col, level, c);
        }
      }
    }
  }

  Work work{no_shortcuts};
  Strips across;
  Strips down;
};

TEST(CanonicalSets, HoldEveryExtremeQuarticOfTheirPass) {
  int seen = 0;
  for (const auto& [name, grid] : testing::families_and_witnesses(30, 6, 1000)) {
    std::set<std::tuple<int, int, int, int, int>> candidates;
    BothWays(grid).for_each_candidate([&](int row, int col, int level, const CandidateWidth& candidate) {
      candidates.emplace(row, col, level, candidate.width, candidate.root_width);
    });
    for (const Quartic& q : definitions::extreme_occurrences(grid)) {
      if (q.width > 4 * q.root_width || (q.height < 6 * q.root_height && q.root_height > q.root_width))
        continue;
      ++seen;
      ASSERT_TRUE(candidates.contains({q.row, q.col, floor_log(q.height), q.width, q.root_width}))
          << name << ": " << ::testing::PrintToString(q);
    }
  }
  EXPECT_GT(seen, 1000);
}

TEST(CanonicalSets, LieAlongTheStaircaseOfLongestSquares) {
  int seen = 0;
  for (const auto& [name, grid] : testing::families_and_witnesses(40, 4, 1000)) {
    std::vector<definitions::MetaStrings> strips;
    for (int a = 0; a <= floor_log(grid.rows()); ++a)
      strips.push_back(definitions::horizontal_meta_strings(grid, a));
    BothWays(grid).for_each_candidate(
        [&, rows = grid.rows()](int row, int col, int level, const CandidateWidth& candidate) {
          if (row + (2 << level) > rows) return;
          ++seen;
          EXPECT_LE(candidate.width, longest_square(strips[level][row], col));
          EXPECT_GT(2 * candidate.width, longest_square(strips[level + 1][row], col));
        });
    ASSERT_FALSE(HasFailure()) << name;
  }
  EXPECT_GT(seen, 1000);
}

/// Each quartic of each pillar, at its foot.
std::vector<Quartic> occurrences_of_both_passes(const Grid& grid) {
  BothWays strips(grid);
  std::vector<Quartic> all;
  for (const Pass pass : {Pass::upright, Pass::transposed}) {
    const bool upright = pass == Pass::upright;
    for (const auto& [root, copies, across, count] :
         upright ? thin_pillars(grid, strips.across, strips.down, pass, strips.work)
                 : thin_pillars(transposed(grid), strips.down, strips.across, pass, strips.work)) {
      EXPECT_LE(count, root.width);
      EXPECT_GE(copies, least_exponent(root, pass));
      for (int down = least_exponent(root, pass); down <= copies; down += 2) {
        for (int col = root.col; col < root.col + count; ++col) {
          const Quartic q{root.row + (copies - down) * root.height,
                          col,
                          down * root.height,
                          across * root.width,
                          root.height,
                          root.width};
          all.push_back(upright ? q : Quartic{q.col, q.row, q.width, q.height, q.root_width, q.root_height});
        }
      }
    }
  }
  return all;
}

TEST(Pillars, AreFewAlongASlantedSeam) {
  const Grid grid = generators::generate("ramp", 256, 256, 1);
  BothWays strips(grid);
  EXPECT_LT(thin_pillars(grid, strips.across, strips.down, Pass::upright, strips.work).size(),
            grid.cells().size() / 16);
}

// The first four columns repeat the top two rows three rows down, and the last four columns four rows down.
TEST(Pillars, AreKeptWhenTheirTwoStripsRepeatThemAtDifferentDistances) {
  const Grid grid =
      Grid::from_rows({"abcabc", "abcabc", "xxcayy", "abcazz", "abcabc", "xxcabc", "uucayy", "vvcazz"});
  EXPECT_EQ(std::ranges::count(occurrences_of_both_passes(grid), Quartic{0, 0, 2, 6, 1, 3}), 1);
}

TEST(ThinOccurrences, AreThinQuarticsAndIncludeAllExtremeOnes) {
  for (const auto& [name, grid] : testing::families_and_witnesses(36, 8, 3000)) {
    const definitions::Periods periods(grid);
    std::set<Fragment> found;
    for (const Quartic& q : occurrences_of_both_passes(grid)) {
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
