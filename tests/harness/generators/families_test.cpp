#include "harness/generators/families.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include <gmock/gmock.h>

#include "core/grid.hpp"
#include "harness/generators/ruler.hpp"
#include "oracle/oracle.hpp"

namespace quartics::generators {
namespace {

TEST(Families, FillEveryShape) {
  for (const Family& entry : families()) {
    for (const auto& [rows, cols] :
         {std::pair{1, 1}, {1, 9}, {9, 1}, {2, 2}, {37, 50}, {2, 5000}, {5000, 2}}) {
      for (int seed = 0; seed < 4; ++seed) {
        const Grid grid = generate(entry.name, rows, cols, seed);
        EXPECT_EQ(std::pair(grid.rows(), grid.cols()), std::pair(rows, cols)) << entry.name;
      }
    }
  }
}

TEST(Families, GiveTheSameGridsOnEveryPlatform) {
  const std::map<std::string_view, std::uint32_t> recorded = {
      {"automaton", 673749422},      {"chains", 3882266082},
      {"closure", 2356737696},       {"deep-intersection", 1453532048},
      {"dither", 2755350656},        {"dots", 785894588},
      {"dust", 1741401702},          {"fibonacci", 1916581056},
      {"intersection", 2690940736},  {"middle-strip", 3520552463},
      {"noise", 1362158770},         {"photo", 1200029171},
      {"product", 2382446400},       {"quasicrystal", 3500138632},
      {"ramp", 2153115872},          {"ramp-down", 553692544},
      {"ruler", 1086611768},         {"ruler7", 2782654136},
      {"sierpinski", 1308259736},    {"sixth-powers", 3912385984},
      {"skyline", 2045311859},       {"slanted", 280965072},
      {"sprinkled", 2706316469},     {"square-rich", 2348553216},
      {"staircase", 2547373216},     {"thue-morse", 2845454656},
      {"tiling", 1293602029},        {"unary", 0},
      {"antidiagonals", 3040045904}, {"binary-ruler", 2812747432},
  };
  std::map<std::string_view, std::uint32_t> checksums;
  for (const Family& entry : families()) {
    std::uint32_t& sum = checksums[entry.name];
    for (int seed = 0; seed < 8; ++seed) {
      const Grid grid = generate(entry.name, 40, 50, seed);
      for (const Symbol cell : grid.cells()) sum = sum * 31 + cell;
    }
  }
  EXPECT_EQ(checksums, recorded);
}

TEST(Families, OverTwoSymbolsAreCornersOfOnePattern) {
  for (const auto& [name, side] : {std::pair("binary-ruler", 78), {"antidiagonals", 64}}) {
    const Grid whole = generate(name, side, side, 1);
    EXPECT_EQ(alphabet_size(whole), 2);
    EXPECT_EQ(generate(name, 5, side - 7, 1), cropped(whole, {0, 0, 5, side - 7}));
    EXPECT_EQ(alphabet_size(generate(name, 9, 1'000'000, 1)), 2);
  }
}

TEST(Families, RandomOnesFollowTheSeed) {
  for (const char* name : {"noise", "photo", "dots", "product", "tiling", "closure"}) {
    EXPECT_NE(generate(name, 30, 30, 1), generate(name, 30, 30, 2)) << name;
  }
}

TEST(Families, RefuseUnknownNamesAndImpossibleShapes) {
  EXPECT_THAT([] { family("plaid"); },
              ::testing::ThrowsMessage<Error>(::testing::ContainsRegex("'plaid'.* unary, noise, .*closure")));
  EXPECT_THROW(generate("fibonacci", -1, 5, 0), Error);
  EXPECT_THROW(generate("closure", 1 << 20, 1 << 20, 0), Error);
}

TEST(Families, UnaryHasAQuarticOfEachEvenSize) {
  EXPECT_EQ(oracle::find(generate("unary", 13, 18, 0)).distinct(), 6 * 9);
}

TEST(Families, SmallPatternsAreAsDefined) {
  EXPECT_EQ(to_text(generate("staircase", 3, 3, 0)), "0 0 0\n0 0 1\n0 1 1\n");
  EXPECT_EQ(to_text(generate("sierpinski", 4, 4, 0)), "0 0 0 0\n0 1 0 1\n0 0 1 1\n0 1 1 1\n");
}

TEST(Families, DotsAreSparse) {
  const Grid grid = generate("dots", 20, 100, 1);
  EXPECT_THAT(std::ranges::count(grid.cells(), 1), ::testing::AllOf(::testing::Gt(20), ::testing::Le(25)));
  EXPECT_EQ(alphabet_size(grid), 2);
}

TEST(Families, PhotoHasALargeAlphabet) { EXPECT_GT(alphabet_size(generate("photo", 64, 64, 1)), 2000); }

TEST(Families, PeriodicOnesReachThickQuartics) {
  for (const char* name : {"product", "tiling", "closure"}) {
    int thick_grids = 0;
    for (int seed = 0; seed < 20; ++seed) thick_grids += oracle::find(generate(name, 24, 24, seed)).thick > 0;
    EXPECT_GE(thick_grids, 4) << name;
  }
}

TEST(Ruler, HasTheKnownCountsInBaseThree) {
  for (const auto& [side, count] : {std::pair{8, 19}, {26, 250}, {80, 2950}}) {
    EXPECT_EQ(oracle::find(generate("ruler", side, side, 0)).distinct(), count);
  }
}

TEST(Ruler, IsThickInBaseSeven) { EXPECT_GT(oracle::find(generate("ruler7", 48, 48, 0)).thick, 0); }

TEST(Ruler, OtherShapesAreCornersOfTheWholePattern) {
  const Grid corner = cropped(ruler(3, 26, 26), {0, 0, 11, 20});
  EXPECT_EQ(oracle::find(ruler(3, 11, 20)).quartics, oracle::find(corner).quartics);
}

TEST(Families, ALargeDeepIntersectionMayHaveThreeRootsOnItsSkyline) {
  std::set<std::pair<int, int>> roots;
  for (const Run2D& run : find_runs(generate("deep-intersection", 305, 305, 3))) {
    if (run.height >= 5 * run.vertical_period && run.width >= 5 * run.horizontal_period)
      roots.emplace(run.vertical_period, run.horizontal_period);
  }
  EXPECT_THAT(roots, ::testing::IsSupersetOf({std::pair(1, 1), {1, 61}, {6, 12}, {32, 2}}));
}

}  // namespace
}  // namespace quartics::generators
