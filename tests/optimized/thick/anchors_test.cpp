// Each step at an anchor against its definition. Final answers hide most faults here, because a quartic
// that one anchor loses is usually found through another occurrence.
#include "proofs-notes/definitions/anchors.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include <gtest/gtest.h>

#include "optimized/thick/assign.hpp"
#include "proofs-notes/definitions/assign.hpp"
#include "proofs-notes/definitions/dominance.hpp"
#include "proofs-notes/definitions/extreme.hpp"
#include "tests/support/grids.hpp"

namespace quartics::optimized {
namespace {

using definitions::Periods;
using definitions::Root;
using Classes = std::set<RootClass>;

RootClass class_of(Root root) { return {floor_log(root.height), floor_log(root.width)}; }
bool strictly_below(RootClass lower, RootClass upper) { return lower.a < upper.a && lower.b < upper.b; }

Classes members(const ClassSet& set) {
  Classes classes;
  set.for_each([&](RootClass root) { classes.insert(root); });
  return classes;
}

/// An anchor as the algorithm sees it, beside the means to evaluate definitions there.
struct Scene {
  const Anchor& anchor;
  const Periods& periods;

  definitions::Position at() const { return {anchor.row, anchor.col}; }

  ClassSet anchored() const {
    ClassSet found;
    Steps steps = 0;
    find_anchored(anchor, found, steps);
    return found;
  }

  Skyline skyline() const {
    Skyline found;
    Steps steps = 0;
    find_skyline(anchored(), found, steps);
    return found;
  }

  /// The class of the horizontal period of the 2^(a+1) rows from the anchor, across the fifth power of `top`.
  int width_class(int a, RootClass top) const {
    const int width = anchor.widths.period(top.b);
    return floor_log(periods.primitive_root({anchor.row, anchor.col - 2 * width, 2 << a, 5 * width}).width);
  }
  int height_class(int b, RootClass top) const {
    const int height = anchor.heights.period(top.a);
    return floor_log(
        periods.primitive_root({anchor.row - 2 * height, anchor.col, 5 * height, 2 << b}).height);
  }

  /// Whether the five rows of blocks of `root` keep their periods across the fifth power of `top`.
  bool spans_across(Root root, RootClass top) const {
    const int width = anchor.widths.period(top.b);
    return periods.is_power(
        {anchor.row - 2 * root.height, anchor.col - 2 * width, 5 * root.height, 5 * width}, root);
  }
  bool spans_down(Root root, RootClass top) const {
    const int height = anchor.heights.period(top.a);
    return periods.is_power(
        {anchor.row - 2 * height, anchor.col - 2 * root.width, 5 * height, 5 * root.width}, root);
  }
};

/// Calls `check(scene)` at each position of the grid.
template <class Check>
void for_each_scene(const testing::NamedGrid& input, Check check) {
  Work work;
  Steps steps = 0;
  const Strips across(input.grid, work);
  const Strips down(transposed(input.grid), work);
  const Periods periods(input.grid);
  std::optional<ParallelSweeps> rows;
  for (int col = 0; col < down.lines(); ++col) {
    if (col == 0 || col % 7 == 3) rows.emplace(across, col, steps);  // as a new task starts
    rows->advance_to(col, steps);
    CandidatePeriods heights(down.at(col), 0, steps);
    for (int row = 0; row < across.lines(); ++row) {
      heights.advance_to(row, steps);
      check(Scene{{row, col, *rows, heights, (*rows)[row]}, periods});
      ASSERT_FALSE(::testing::Test::HasFailure()) << input.name << " at (" << row << ", " << col << ")";
    }
  }
}

/// The same for small grids of every family and the witnesses of up to `most_cells` cells.
template <class Check>
void for_each_scene(std::size_t most_cells, Check check) {
  for (const testing::NamedGrid& input : testing::families_and_witnesses(48, 3, most_cells)) {
    for_each_scene(input, check);
    if (::testing::Test::HasFailure()) return;
  }
}

constexpr std::size_t all_witnesses = 1 << 20;

TEST(CandidateHeights, AreThePrimitiveFifthPowersDownEachLevel) {
  for_each_scene(3000, [](const Scene& scene) {
    const auto [row, col] = scene.at();
    const Grid& grid = scene.periods.grid();
    std::map<int, Bits> expected;
    for (int height = 1; 2 * height <= row && row + 3 * height <= grid.rows(); ++height) {
      for (int b = 1; col + (1 << b) <= grid.cols(); ++b) {
        const Fragment power{row - 2 * height, col, 5 * height, 1 << b};
        if (!scene.periods.has_vertical_period(power, height)) break;
        if (scene.periods.primitive_root(power).height == height) expected[height] |= bit(b);
      }
    }
    std::map<int, Bits> found;
    for (Bits classes = scene.anchor.heights.classes(); classes != 0;) {
      const int a = pop_least(classes);
      const Bits whole = scene.anchor.heights.levels(a) & bits_between(1, floor_log(grid.cols() - col) + 1);
      if (whole != 0) found[scene.anchor.heights.period(a)] = whole;
    }
    EXPECT_EQ(found, expected);
  });
}

TEST(Skyline, AndTheAnchoredRootsMatchTheirDefinitions) {
  for_each_scene(5000, [](const Scene& scene) {
    std::vector<Root> anchored;
    scene.anchored().for_each([&](RootClass root) {
      anchored.push_back({scene.anchor.heights.period(root.a), scene.anchor.widths.period(root.b)});
    });
    EXPECT_EQ(anchored, definitions::anchored_roots(scene.periods, scene.at()));
    Skyline expected;
    for (const Root root : definitions::skyline(scene.periods, scene.at()))
      expected.push_back(class_of(root));
    EXPECT_EQ(scene.skyline(), expected);
  });
}

TEST(Staircase, IsWhatTheSkylineDominatesButNotStrictly) {
  for_each_scene(all_witnesses, [](const Scene& scene) {
    const Skyline skyline = scene.skyline();
    Classes expected;
    for (const RootClass top : skyline) {
      for (int a = 0; a <= top.a; ++a) {
        for (int b = 0; b <= top.b && has(scene.anchor.heights.classes(), a); ++b) expected.insert({a, b});
      }
    }
    for (const RootClass top : skyline)
      std::erase_if(expected, [&](RootClass root) { return strictly_below(root, top); });
    ClassSet found;
    Steps steps = 0;
    add_staircase(scene.anchor, skyline, found, steps);
    EXPECT_EQ(members(found), expected);
  });
}

TEST(Chains, HoldEachRootThatSpansItsWidestDominatorAcrossOrItsTallestDown) {
  int seen = 0;
  for_each_scene(all_witnesses, [&](const Scene& scene) {
    const Skyline skyline = scene.skyline();
    ClassSet found;
    Steps steps = 0;
    add_chains(scene.anchor, skyline, found, steps);
    const auto dominators = [&](RootClass root) {
      Skyline above = skyline;
      std::erase_if(above, [&](RootClass top) { return !strictly_below(root, top); });
      return above;
    };
    for (const RootClass root : members(found)) {
      const Skyline above = dominators(root);
      ASSERT_FALSE(above.empty());
      EXPECT_TRUE(scene.width_class(root.a, above.front()) == root.b ||
                  scene.height_class(root.b, above.back()) == root.a);
    }
    if (std::ranges::none_of(skyline, [](RootClass top) { return strictly_below({0, 0}, top); })) return;
    for (const Root root : definitions::anchored_roots(scene.periods, scene.at())) {
      const Skyline above = dominators(class_of(root));
      if (above.empty() || !(scene.spans_across(root, above.front()) || scene.spans_down(root, above.back())))
        continue;
      ++seen;
      EXPECT_TRUE(found.contains(class_of(root)));
    }
  });
  EXPECT_GT(seen, 0);
}

TEST(Intersections, AreTheClassesWhereBothPeriodsMeet) {
  int seen = 0;
  Steps steps = 0;
  const std::vector tables = {MeetingTable(36, steps), MeetingTable(1 << 12, steps),
                              MeetingTable(1 << 28, steps)};
  for_each_scene(all_witnesses, [&](const Scene& scene) {
    const Skyline skyline = scene.skyline();
    Classes expected;
    for (std::size_t k = 1; k < skyline.size(); ++k) {
      for (int a = 0; a < skyline[k - 1].a; ++a) {
        const int b = scene.width_class(a, skyline[k]);
        if (b < skyline[k].b && scene.height_class(b, skyline[k - 1]) == a) expected.insert({a, b});
      }
    }
    seen += static_cast<int>(expected.size());
    for (const MeetingTable& table : tables) {
      ClassSet found;
      add_intersections(scene.anchor, skyline, table, found, steps);
      EXPECT_EQ(members(found), expected);
    }
  });
  EXPECT_GT(seen, 0);
}

TEST(MeetingTable, FindsWhereTwoMonotoneFunctionsInvertEachOther) {
  generators::Random random(11);
  Steps steps = 0;
  for (const int log_cells : {5, 9, 14, 28}) {
    const MeetingTable table(std::int64_t{1} << log_cells, steps);
    for (int round = 0; round < 2000; ++round) {
      std::array<int, 14> f{};
      std::array<int, 14> g{};
      std::uint64_t f_code = 0;
      std::uint64_t g_code = 0;
      for (int k = 0; k < 14; ++k) {
        f[k] = std::min(13, f[std::max(k - 1, 0)] + random.length(4) - 1);
        g[k] = std::min(13, g[std::max(k - 1, 0)] + random.length(4) - 1);
        f_code |= std::uint64_t{1} << (k + f[k]);
        g_code |= std::uint64_t{1} << (k + g[k]);
      }
      const int limit = random.below(28);
      std::uint64_t expected = 0;
      for (int a = 0; a < 14; ++a) expected |= std::uint64_t{g[f[a]] == a && a + f[a] < limit} << (a + f[a]);
      ASSERT_EQ(table.meetings(f_code, g_code, limit, steps), expected);
    }
  }
}

/// Checks the finder at each anchor, and returns the size of the largest assign(i, j).
std::size_t expect_superset_of_assign(const testing::NamedGrid& input) {
  const auto assign = definitions::assign(input.grid, definitions::extreme_occurrences(input.grid));
  Steps steps = 0;
  const MeetingTable table(std::ssize(input.grid.cells()), steps);
  AssignFinder finder(table, no_shortcuts);
  std::size_t largest = 0;
  for_each_scene(input, [&](const Scene& scene) {
    const auto [row, col] = scene.at();
    const Classes found = members(finder.roots_at(scene.anchor, steps));
    for (const Root root : assign[row][col]) EXPECT_TRUE(found.contains(class_of(root)));
    for (const RootClass point : found) {
      const Root root{scene.anchor.heights.period(point.a), scene.anchor.widths.period(point.b)};
      const Fragment power{row - 2 * root.height, col - 2 * root.width, 5 * root.height, 5 * root.width};
      EXPECT_EQ(scene.periods.primitive_root(power), root);
    }
    largest = std::max(largest, assign[row][col].size());
  });
  return largest;
}

TEST(Assign, IsWithinTheRootsFoundWhichAreAllAnchored) {
  for (const testing::NamedGrid& input : testing::families_and_witnesses(40, 4, 5000))
    expect_superset_of_assign(input);
}

TEST(SlowAssign, IsFoundOnTheLargeWitnesses) {
  EXPECT_EQ(expect_superset_of_assign({"four", testing::case_grid("thick_assign_four")}), 4U);
  for (const char* name : {"thick_intersection_skyline3", "thick_two_chains_under_one_root"}) {
    EXPECT_GT(expect_superset_of_assign({name, testing::case_grid(name)}), 0U);
  }
}

}  // namespace
}  // namespace quartics::optimized
