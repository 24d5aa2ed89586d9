#include "optimized/distinct/fragment_names.hpp"

#include <map>

#include <gtest/gtest.h>

#include "generators/transforms.hpp"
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

TEST(FragmentNames, AreEqualExactlyForEqualFragments) {
  generators::Random random(17);
  for (const auto& [name, plain] : testing::family_grids(40, 6)) {
    const Grid grid = generators::renamed(plain, random);
    const std::vector<Fragment> fragments = random_fragments(grid, random.length(600), random);
    Steps steps = 0;
    const DenseNames names = name_fragments(grid, fragments, steps);
    std::map<std::string, int> name_of;
    std::map<int, std::string> content_of;
    for (std::size_t k = 0; k < fragments.size(); ++k) {
      const std::string content = to_text(cropped(plain, fragments[k]));
      ASSERT_EQ(name_of.try_emplace(content, names.of[k]).first->second, names.of[k]) << name;
      ASSERT_EQ(content_of.try_emplace(names.of[k], content).first->second, content) << name;
    }
    EXPECT_EQ(content_of.rbegin()->first + 1, names.count);
    EXPECT_EQ(std::ssize(content_of), names.count);
  }
}

}  // namespace
}  // namespace quartics::optimized
