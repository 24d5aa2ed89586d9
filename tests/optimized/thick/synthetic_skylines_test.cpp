// The bit-level steps at an anchor, on skylines of as many points as a period has classes.
#include <gtest/gtest.h>

#include "optimized/thick/assign.hpp"
#include "tests/support/synthetic_anchor.hpp"

namespace quartics::optimized {
namespace {

using testing::SyntheticAnchor;
using testing::SyntheticForest;
using Points = std::set<testing::Classes>;

/// A period has 27 bits.
constexpr int classes_of_periods = 27;
constexpr int far_position = 1 << classes_of_periods;

/// Runs that all start at 0, and anchor a fifth power at `far_position`.
LineRuns runs_of(const SyntheticForest& forest) {
  std::vector<LevelRun> runs;
  for (const auto& entry : forest.paths()) {
    const int node = entry.first;
    runs.emplace_back(optimized::Run{0, far_position + (3 << node), 1 << node}, std::max(1, forest.low(node)),
                      forest.high(node));
  }
  Steps steps = 0;
  return {std::array{std::span<const LevelRun>(runs)}, /*length=*/2,
          steps};  // the length bounds only the starts
}

/// What one step gave, and what that cost.
struct Found {
  Points points;
  Steps steps = 0;
};

/// `step(anchor, skyline, classes, steps)` is one of those that fill G.
template <class Step>
Found found_by(const SyntheticAnchor& synthetic, Step step) {
  Work work;
  Steps set_up = 0;
  const Strips no_strips(Grid(2, 2), work);
  const ParallelSweeps unused(no_strips, 0, set_up);
  const LineRuns down = runs_of(synthetic.heights), across = runs_of(synthetic.widths);
  const CandidatePeriods heights(down, far_position, set_up), widths(across, far_position, set_up);
  Skyline skyline;
  for (const auto& [a, b] : synthetic.skyline) skyline.push_back({a, b});

  ClassSet classes;
  Found found;
  step(Anchor{far_position, far_position, unused, heights, widths}, skyline, classes, found.steps);
  classes.for_each([&](RootClass root) { found.points.insert({root.a, root.b}); });
  return found;
}

template <class Check>
void for_each_anchor(Check check) {
  testing::for_each_synthetic_anchor(classes_of_periods, [&](const SyntheticAnchor& anchor) {
    SCOPED_TRACE(::testing::PrintToString(anchor.skyline));
    if (!::testing::Test::HasFailure()) check(anchor, anchor.extent(), std::ssize(anchor.skyline));
  });
}

TEST(SyntheticSkylines, HaveAStaircaseOfOnePointADiagonal) {
  for_each_anchor([](const SyntheticAnchor& anchor, int extent, std::int64_t roots) {
    const Found found = found_by(anchor, add_staircase);
    Points expected = anchor.staircase();
    std::erase_if(expected,
                  [&](testing::Classes point) { return !anchor.heights.paths().contains(point.first); });
    EXPECT_EQ(found.points, expected);
    EXPECT_LE(std::ssize(found.points), extent + 1);
    EXPECT_LE(found.steps, extent + roots);
  });
}

Points defined_chains(const SyntheticAnchor& anchor) {
  Points points;
  for (std::size_t k = 0; k < anchor.skyline.size(); ++k) {
    const auto [top_a, top_b] = anchor.skyline[k];
    for (int a = k == 0 ? 0 : anchor.skyline[k - 1].first; a < top_a; ++a) {
      const int b = anchor.widths.ancestor(top_b, a + 1);
      if (anchor.heights.active(a, top_b + 1) && b < top_b) points.insert({a, b});
    }
    for (int b = k + 1 == anchor.skyline.size() ? 0 : anchor.skyline[k + 1].second; b < top_b; ++b) {
      const int a = anchor.heights.ancestor(top_a, b + 1);
      if (anchor.widths.active(b, top_a + 1) && a < top_a) points.insert({a, b});
    }
  }
  return points;
}

TEST(SyntheticSkylines, HaveChainsInDisjointRanges) {
  for_each_anchor([](const SyntheticAnchor& anchor, int extent, std::int64_t roots) {
    const Found found = found_by(anchor, add_chains);
    EXPECT_EQ(found.points, defined_chains(anchor));
    EXPECT_LE(std::ssize(found.points), extent);
    EXPECT_LE(found.steps, extent + roots);
  });
}

TEST(SyntheticSkylines, HaveIntersectionsOfLinearSizeAndWork) {
  Steps set_up = 0;
  const MeetingTable table(Grid::max_cells, set_up);
  for_each_anchor([&](const SyntheticAnchor& anchor, int extent, std::int64_t roots) {
    const Found found =
        found_by(anchor, [&](const Anchor& at, const Skyline& skyline, ClassSet& classes, Steps& steps) {
          add_intersections(at, skyline, table, classes, steps);
        });
    Points expected;
    for (std::size_t k = 1; k < anchor.skyline.size(); ++k) expected.merge(anchor.intersection(k));
    EXPECT_EQ(found.points, expected);
    EXPECT_LE(std::ssize(found.points), 2 * extent);
    // A step for each code and for each point. Two neighbours read pieces of 7 bits, and pass over at most
    // two points.
    EXPECT_LE(found.steps, extent + 2 + std::ssize(found.points) + (roots - 1) * (extent / 7 + 3));
  });
}

}  // namespace
}  // namespace quartics::optimized
