#include "harness/generators/recipe.hpp"

#include <array>

#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "harness/generators/scripted.hpp"

namespace quartics::generators {
namespace {

TEST(Recipe, AnInsetLiesAmongCellsThatOccurNowhereElse) {
  const Grid grid = Recipe{9, 11, 1, "unary inset:4"}.grid();
  EXPECT_EQ(alphabet_size(grid), 9 * 11 - 4 * 4 + 1);
  EXPECT_EQ(find_quartics(grid).distinct(), 4U);
}

TEST(Recipe, AFuzzedPatternIsTheGridOfItsTarget) {
  constexpr std::array<std::uint8_t, 6> bytes = {1, 2, 3, 4, 5, 6};
  EXPECT_EQ(fuzzed_grid("cells", bytes), raw_grid(bytes));
  EXPECT_EQ(fuzzed_grid("recipe", bytes), recipe_grid(bytes, 96));
  EXPECT_EQ(fuzzed_grid("antichain", bytes), antichain_grid(bytes));
  EXPECT_EQ(fuzzed_grid("damaged", bytes), damaged_grid(bytes));
  EXPECT_EQ(fuzzed_grid("varied", bytes), varied_grid(bytes, 120));
  EXPECT_THROW((Recipe{2, 2, 1, "fuzz-png:00"}.grid()), Error);
}

}  // namespace
}  // namespace quartics::generators
