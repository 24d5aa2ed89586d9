#include "harness/search/climb.hpp"

#include <gtest/gtest.h>

#include "harness/generators/transforms.hpp"
#include "harness/search/neighbours.hpp"

namespace quartics::search {
namespace {

/// A walk to the right along these heights, from the left end.
Landscape<int, int> walk_over(const std::vector<int>& heights) {
  return {.fresh = [](std::uint64_t age) { return age == 0 ? std::optional(0) : std::nullopt; },
          .neighbour = [=](int place) { return std::min<int>(place + 1, std::ssize(heights) - 1); },
          .score = [=](int place) { return heights[place]; }};
}

constexpr auto always = [](const auto&) { return true; };

TEST(Climb, CrossesAPlateauButNoDip) {
  const auto summit = climb(walk_over({0, 1, 1, 1, 2, 1, 9}), {.rounds = 50}, always);
  EXPECT_EQ(summit.state, 4);
  EXPECT_EQ(summit.rounds, 50U);
}

TEST(Climb, CrossesADipThatIsNoLowerThanWhatItRemembers) {
  Landscape<int, int> land = walk_over({0, 1, 2, 1, 9});
  land.memory = 3;
  EXPECT_EQ(climb(land, {.rounds = 50}, always).score, 9);
}

TEST(Climb, StartsAnewWithoutLosingTheSummit) {
  Landscape<int, int> land = walk_over({0, 5, 0, 1, 2, 0});
  std::vector<int> starts = {2, 2, 2, 0};
  land.fresh = [&](std::uint64_t age) -> std::optional<int> {
    if (age > 0) return std::nullopt;
    const int start = starts.back();
    starts.pop_back();
    return start;
  };
  land.patience = 4;
  EXPECT_EQ(climb(land, {.rounds = 15}, always).state, 1);
  EXPECT_EQ(starts.size(), 1U);
}

TEST(Climb, RunsOneRoundHoweverLittleTimeItHas) {
  EXPECT_EQ(climb(walk_over({3, 4}), {Seconds(-1)}, always).score, 3);
}

TEST(Climb, EndsWhenItIsToldTo) {
  EXPECT_EQ(climb(walk_over({0, 1, 2, 3}), {}, [](const auto& summit) { return summit.score < 2; }).rounds,
            3U);
}

TEST(Mutated, ChangesMostGridsAndKeepsToTheSize) {
  generators::Random random(1);
  const Grid grid(3, 3, {0, 1, 2, 3, 4, 5, 6, 7, 8});
  int changed = 0, longest = 0;
  for (int round = 0; round < 300; ++round) {
    const Grid next = mutated(grid, 5, random);
    changed += next != grid ? 1 : 0;
    longest = std::max({longest, next.rows(), next.cols()});
  }
  EXPECT_GT(changed, 200);
  EXPECT_EQ(longest, 5);
}

TEST(Mutated, InPlaceKeepsTheShapeAndTheAlphabet) {
  generators::Random random(1);
  for (const int alphabet : {1, 2, 3}) {
    for (const int rows : {1, 2, 7}) {
      Grid grid(rows, 5);
      Symbol greatest = 0;
      for (int round = 0; round < 300; ++round) {
        grid = mutated_in_place(grid, alphabet, random);
        ASSERT_EQ(std::pair(grid.rows(), grid.cols()), std::pair(rows, 5));
        greatest = std::max(greatest, generators::greatest_symbol(grid));
      }
      EXPECT_EQ(greatest + 1, Symbol(alphabet));
    }
  }
}

TEST(Mutated, ScriptsGiveAnotherTexture) {
  generators::Random random(1);
  const TextureScript script(random);
  for (int round = 0; round < 20; ++round)
    EXPECT_NE(to_text(script.mutated(random).texture()), to_text(script.texture()));
}

}  // namespace
}  // namespace quartics::search
