// The algorithms against each other on generated grids alone. scripts/mutate scores these tests on their own,
// so they read no witness and no corpus. The cheapest come first.
#include <gtest/gtest.h>

#include "harness/generators/sample.hpp"
#include "optimized/optimal.hpp"
#include "oracle/oracle.hpp"
#include "reference/crrwz/crrwz.hpp"
#include "reference/paper/paper.hpp"

namespace quartics {
namespace {

constexpr std::size_t most_cells_for_oracle = 1600;

void assert_agreement(const Grid& grid, const optimized::Tuning& tuning) {
  const Result expected = crrwz::find(grid);
  if (grid.cells().size() <= most_cells_for_oracle) {
    ASSERT_TRUE(oracle::find(grid).quartics == expected.quartics) << "the oracle and crrwz differ";
  }
  ASSERT_TRUE(optimized::find_tuned(grid, {.threads = 1}, tuning).quartics == expected.quartics)
      << "optimal and crrwz differ";
}

/// Compares `rounds` cases of the family, or of each family for "all". The rounds take the tunings in turn.
void assert_agreement(std::string_view family, int size, std::size_t rounds,
                      generators::Damage damage = generators::Damage::none) {
  const std::size_t per_round = family == "all" ? generators::numbered_families().size() : 1;
  for (std::size_t index = 0; index < rounds * per_round; ++index) {
    const auto [name, grid] = generators::sample(family, size, /*seed=*/size, index, damage);
    const std::size_t tuning = index / per_round % optimized::extreme_tunings.size();
    SCOPED_TRACE(::testing::Message()
                 << "case " << index << " of " << family << ", size and seed " << size << ", from " << name
                 << ", damage " << name_of(damage) << ", tuning " << tuning);
    ASSERT_NO_THROW(assert_agreement(grid, optimized::extreme_tunings[tuning]));
    if (::testing::Test::HasFailure()) return;
  }
}

/// The same for the families that aim at the thick half.
void assert_agreement_at_anchors(int size, std::size_t rounds) {
  for (const char* family : {"skyline", "intersection", "chains", "middle-strip", "closure"}) {
    ASSERT_NO_FATAL_FAILURE(assert_agreement(family, size, rounds));
  }
}

TEST(Generated, EveryFamilyUpTo12) { assert_agreement("all", 12, 40); }
TEST(Generated, EveryFamilyUpTo32) { assert_agreement("all", 32, 12); }
TEST(Generated, DamagedUpTo32) {
  for (const generators::Damage damage : generators::damages) assert_agreement("all", 32, 4, damage);
}
TEST(SlowGenerated, PaperUpTo48) {
  for (std::size_t index = 0; index < 12 * generators::numbered_families().size(); ++index) {
    const auto [name, grid] = generators::sample("all", 48, /*seed=*/48, index, generators::Damage::none);
    ASSERT_TRUE(paper::algorithm({}).find(grid, {}).quartics == crrwz::find(grid).quartics)
        << "case " << index << ", from " << name;
  }
}
TEST(SlowGenerated, DamagedProductsUpTo200) {
  for (const generators::Damage damage : generators::damages) {
    for (const char* family : {"fibonacci", "thue-morse", "square-rich", "sixth-powers", "product"}) {
      assert_agreement(family, 200, 4, damage);
    }
  }
}
TEST(SlowGenerated, AnchorsUpTo96) { assert_agreement_at_anchors(96, 40); }
TEST(SlowGenerated, EveryFamilyUpTo72) { assert_agreement("all", 72, 12); }
TEST(SlowGenerated, AnchorsUpTo200) { assert_agreement_at_anchors(200, 8); }
TEST(SlowGenerated, DeepIntersectionsUpTo250) { assert_agreement("deep-intersection", 250, 16); }
TEST(SlowGenerated, DeepIntersectionsUpTo420) { assert_agreement("deep-intersection", 420, 24); }
TEST(SlowGenerated, IntersectionsUpTo400) { assert_agreement("intersection", 400, 8); }

}  // namespace
}  // namespace quartics
