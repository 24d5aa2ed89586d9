#include "harness/generators/textures.hpp"

#include <numeric>
#include <set>

#include <gtest/gtest.h>

#include "core/grid.hpp"

namespace quartics::generators {
namespace {

TEST(Textures, OfEveryBaseHaveTheShapeAndADescriptionOfTheirOwn) {
  Random random(1);
  std::set<Texture::Base> bases;
  std::set<std::string> descriptions;
  for (int k = 0; k < 200; ++k) {
    const Texture texture = random_texture(random);
    const Grid grid = texture.build(9, 14, random);
    EXPECT_EQ(std::pair(grid.rows(), grid.cols()), std::pair(9, 14)) << to_text(texture);
    bases.insert(texture.base);
    descriptions.insert(to_text(texture));
  }
  EXPECT_EQ(bases.size(), 6U);
  EXPECT_GT(descriptions.size(), 170U);
}

TEST(Textures, ADitherKeepsTheMeanGreyOfItsSlope) {
  for (const Grid& grid : {diffused_dither(64, 64), ordered_dither(3, 64, 64)}) {
    const auto lit = [&](int first) {
      const Grid quarter = cropped(grid, {first, first, 32, 32});
      return std::reduce(quarter.cells().begin(), quarter.cells().end()) / 1024.0;
    };
    EXPECT_NEAR(lit(0), 0.25, 0.03);
    EXPECT_NEAR(lit(32), 0.75, 0.03);
  }
}

}  // namespace
}  // namespace quartics::generators
