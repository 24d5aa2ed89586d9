// Names are equal exactly when cells are, whatever the hashes do.
#include <map>

#include <gtest/gtest.h>

#include "harness/generators/transforms.hpp"
#include "optimized/distinct/first_equal.hpp"
#include "optimized/distinct/piece_names.hpp"
#include "optimized/distinct/root_names.hpp"
#include "proofs-notes/definitions/periods.hpp"
#include "tests/support/grids.hpp"

namespace quartics::optimized {
namespace {

std::vector<Fragment> random_fragments(const Grid& grid, int count, generators::Random& random) {
  std::vector<Fragment> fragments;
  for (int k = 0; k < count; ++k) {
    const bool same_shape = k > 0 && random.chance(7, 8);
    const int height = same_shape ? fragments.back().height : random.length(grid.rows());
    const int width = same_shape ? fragments.back().width : random.length(grid.cols());
    const int row = random.below(grid.rows() - height + 1);
    fragments.push_back({row, random.below(grid.cols() - width + 1), height, width});
  }
  return fragments;
}

TEST(FirstEqual, FindsTheFirstItemWithEachKey) {
  generators::Random random(5);
  for (const Tuning& tuning : extreme_tunings) {
    std::vector<Key> keys(20000);
    for (auto& key : keys) {
      for (int& number : key) number = static_cast<int>(random.below(24) * 0x0b504f33U);
    }
    Work work{tuning};
    const std::vector<int> first = first_equal(keys.size(), work, [&](int k, Steps&) { return keys[k]; });
    std::map<Key, int> first_with;
    for (int k = 0; k < std::ssize(keys); ++k)
      ASSERT_EQ(first[k], first_with.try_emplace(keys[k], k).first->second);
  }
}

TEST(PieceNames, AreEqualExactlyForEqualFragments) {
  generators::Random random(17);
  for (const auto& [name, plain] : testing::family_grids(40, 6)) {
    const Grid grid = generators::renamed(plain, random);
    const std::vector<Fragment> fragments = random_fragments(grid, random.length(600), random);
    Work work{extreme_tunings[random.below(extreme_tunings.size())]};
    const std::vector<int> names = first_same_piece(grid, fragments, work);
    std::map<std::string, int> first_with;
    for (int k = 0; k < std::ssize(fragments); ++k) {
      ASSERT_EQ(names[k], first_with.try_emplace(to_text(cropped(plain, fragments[k])), k).first->second)
          << name;
    }
  }
}

TEST(PieceNames, DoNotMultiplyMisledPiecesWhileALongOneIsHalved) {
  const Grid grid = generators::generate("photo", 2, 1 << 13, 1);
  std::vector<Fragment> pieces(2000);
  for (int col = 0; col < 2000; ++col) pieces[col] = {0, col, 2, 12};
  const auto steps_for = [&] {
    Work work{weak_hashes};
    first_same_piece(grid, pieces, work);
    return work.steps;
  };
  const Steps without = steps_for();
  pieces.push_back({0, 0, 2, grid.cols()});
  EXPECT_LT(steps_for(), 3 * without);
}

/// The root of every occurrence of a primitively rooted quartic.
std::vector<Fragment> all_roots(const Grid& grid) {
  const definitions::Periods periods(grid);
  std::vector<Fragment> roots;
  for_each_cell({0, 0, grid.rows(), grid.cols()}, [&](int row, int col) {
    for_each_cell({1, 1, (grid.rows() - row) / 2, (grid.cols() - col) / 2}, [&](int height, int width) {
      const Fragment quartic{row, col, 2 * height, 2 * width};
      if (periods.is_power(quartic, {height, width}) &&
          periods.primitive_root(quartic) == definitions::Root{height, width})
        roots.push_back({row, col, height, width});
    });
  });
  return roots;
}

TEST(RootNames, DifferWhenEqualHalvesAreStackedInAnotherPhase) {
  const std::string top = "aaaabaaaab|aaaabaaaab";
  const std::string bottom = "ccccdccccd|dccccdcccc";
  const Grid grid = Grid::from_rows({top, top, bottom, bottom, top, top, bottom, bottom});
  const std::vector<Fragment> roots = {{0, 0, 4, 5}, {0, 11, 4, 5}};
  Work work{no_shortcuts};
  const std::vector<RootName> names = name_roots(
      grid, Strips(grid, work), 2, [&](int k) { return roots[k]; }, work);
  EXPECT_NE(names[0].name, names[1].name);
}

// The halves have the periods 2 and 3, and the second run starts three columns before its root.
TEST(RootNames, AreEqualWhereverARunOfTwoCoprimePeriodsStarts) {
  const std::string top = "abababababab|bababababababab";
  const std::string bottom = "cdecdecdecde|cdecdecdecdecde";
  const Grid grid = Grid::from_rows({top, top, bottom, bottom, top, top, bottom, bottom});
  const std::vector<Fragment> roots = {{0, 0, 4, 6}, {0, 16, 4, 6}};
  Work work{no_shortcuts};
  const std::vector<RootName> names = name_roots(
      grid, Strips(grid, work), 2, [&](int k) { return roots[k]; }, work);
  EXPECT_EQ(names[0].name, names[1].name);
  EXPECT_EQ(names[0].phase, names[1].phase);
}

TEST(RootNames, AreEqualExactlyForEqualRoots) {
  generators::Random random(19);
  for (const auto& [name, grid] : testing::families_and_witnesses(26, 4, 700)) {
    std::vector<Fragment> roots = all_roots(grid);
    const int one_in = random.length(20);  // few roots leave runs without names
    std::erase_if(roots, [&](const Fragment&) { return !random.chance(1, one_in); });
    Work work{extreme_tunings[random.below(extreme_tunings.size())]};
    const std::vector<RootName> names = name_roots(
        grid, Strips(grid, work), roots.size(), [&](int k) { return roots[k]; }, work);
    std::map<std::string, int> first_with_cells;
    std::map<std::pair<int, int>, int> first_with_name;
    for (int k = 0; k < std::ssize(roots); ++k) {
      ASSERT_EQ(first_with_name.try_emplace({names[k].name, names[k].phase}, k).first->second,
                first_with_cells.try_emplace(to_text(cropped(grid, roots[k])), k).first->second)
          << name;
    }
  }
}

}  // namespace
}  // namespace quartics::optimized
