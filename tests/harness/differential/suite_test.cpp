#include "harness/generators/suite.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "harness/differential/campaign.hpp"
#include "harness/generators/transforms.hpp"
#include "harness/generators/witnesses.hpp"
#include "tests/harness/differential/faulty.hpp"
#include "tests/support/cases.hpp"

namespace quartics::differential {
namespace {

using Hash = std::function<std::uint64_t(const Grid&, const Quartic&)>;

/// Σ cell · down^i · across^j over a quarter of the quartic, modulo 2^64 unless there is a modulus.
Hash polynomial(std::uint64_t down, std::uint64_t across, std::uint64_t modulus = 0) {
  return [=](const Grid& grid, const Quartic& q) {
    const auto reduced = [=](std::uint64_t value) { return modulus == 0 ? value : value % modulus; };
    std::uint64_t hash = 0;
    for (int row = q.row; row < q.row + q.height / 2; ++row) {
      std::uint64_t line = 0;
      for (int col = q.col; col < q.col + q.width / 2; ++col) line = reduced(line * across + grid(row, col));
      hash = reduced(hash * down + line);
    }
    return hash;
  };
}

/// Whether a case of this pattern has two quartics of one shape with one hash. Its symbols are renumbered
/// first.
bool collides(std::string_view pattern, const Hash& hash, int least_side = 0) {
  return std::ranges::any_of(generators::suite(), [&](const generators::Recipe& recipe) {
    if (recipe.pattern() != pattern || std::min(recipe.rows, recipe.cols) < least_side) return false;
    const Grid grid = generators::renumbered(recipe.grid());
    std::set<std::tuple<int, int, std::uint64_t>> seen;
    return std::ranges::any_of(find_quartics(grid).quartics, [&](const Quartic& q) {
      return !seen.emplace(q.height, q.width, hash(grid, q)).second;
    });
  });
}

TEST(SlowSuite, HasCollisionsForWeakHashes) {
  constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
  constexpr std::uint64_t other_odd = 0xbf58476d1ce4e5b9;
  EXPECT_TRUE(collides("complements", polynomial(odd, other_odd)));
  EXPECT_TRUE(collides("complements", polynomial(odd, other_odd), 256));
  EXPECT_TRUE(collides("lookalikes", polynomial(odd, odd)));
  EXPECT_TRUE(collides("lookalikes", polynomial(odd, other_odd + 1)));
  EXPECT_FALSE(collides("lookalikes", polynomial(odd, other_odd)));
  for (const std::uint64_t modulus : {1'000'000'007ULL, 4'294'967'291ULL})
    EXPECT_TRUE(collides("crowded", polynomial(911'382'323, 972'663'749, modulus))) << modulus;
}

TEST(Suite, ExposesCarelessReadingsOfSymbolsWithinASideOf20) {
  const std::map<std::string, Symbol (*)(Symbol)> readings = {
      {"byte", [](Symbol s) { return s & 0xff; }},
      {"short", [](Symbol s) { return s & 0xffff; }},
      {"sign", [](Symbol s) { return s & 0x7fff'ffff; }},
      {"saturated", [](Symbol s) { return std::min<Symbol>(s, 0x7fff'ffff); }},
      {"float", [](Symbol s) { return std::bit_cast<Symbol>(static_cast<float>(s)); }},
      {"remainder", [](Symbol s) { return s % 1'000'000'007; }}};
  for (const auto& reading : readings) {
    const auto careless = [&](const Grid& grid, const Options&) {
      std::vector<Symbol> cells(grid.cells().size());
      std::ranges::transform(grid.cells(), cells.begin(), reading.second);
      return find_quartics(Grid(grid.rows(), grid.cols(), cells));
    };
    EXPECT_FALSE(test_algorithm({reading.first, careless}, TestPlan::suite(20)).passed) << reading.first;
  }
}

TEST(Suite, PassesARightAlgorithmAndShrinksAWrongOne) {
  EXPECT_TRUE(test_algorithm(algorithm("crrwz"), TestPlan::suite(20)).passed);
  EXPECT_EQ(test_algorithm(forgetting(6, 10), TestPlan::suite()).counterexample, Grid(6, 10));
}

TEST(Suite, RunsSmallestFirstAndItsShardsPartitionIt) {
  const Source whole = suite_source(40);
  std::multiset<std::string> names;
  std::size_t cells = 0;
  for (std::uint64_t k = 0; k < whole.count; ++k) {
    const Grid grid = whole.grid(k);
    EXPECT_LE(std::max(grid.rows(), grid.cols()), 40);
    EXPECT_LE(std::exchange(cells, grid.cells().size()), grid.cells().size());
    EXPECT_EQ(grid, generators::suite()[std::stoi(whole.label(k).arguments.back())].grid());
    names.insert(whole.label(k).name);
  }
  std::multiset<std::string> of_shards;
  for (int shard = 0; shard < 3; ++shard) {
    const Source part = suite_source(40, shard, 3);
    for (std::uint64_t k = 0; k < part.count; ++k) of_shards.insert(part.label(k).name);
  }
  EXPECT_EQ(of_shards, names);
}

TEST(Suite, ItsWitnessesAreTheStoredGrids) {
  int stored = 0;
  for (const quartics::testing::Case& entry : quartics::testing::stored_cases()) {
    const generators::Witness* const witness = generators::find_witness(entry.name);
    if (witness == nullptr) continue;
    ++stored;
    EXPECT_EQ(witness->grid(), generators::renumbered(entry.grid)) << entry.name;
  }
  EXPECT_GT(stored, 15);
}

// A `repeat with:` line must keep its grid. New cases get a line of their own here.
TEST(SlowSuite, EveryCaseKeepsItsNumberAndItsGrid) {
  const std::map<std::size_t, std::uint64_t> digest_before_case = {
      {907, 5642235793053846081U}, {911, 13047524675233987174U}, {919, 709443676621332107U}};
  std::uint64_t digest = 0;
  for (std::size_t number = 1; number <= generators::suite().size(); ++number) {
    const generators::Recipe& recipe = generators::suite()[number - 1];
    const Grid grid = recipe.grid();
    ASSERT_EQ(std::pair(grid.rows(), grid.cols()), std::pair(recipe.rows, recipe.cols)) << recipe.words;
    digest += grid.rows();
    for (const Symbol cell : grid.cells()) digest = (digest ^ digest >> 29 ^ cell) * 0xbf58476d1ce4e5b9;
    if (digest_before_case.contains(number)) {
      EXPECT_EQ(digest, digest_before_case.at(number));
    }
  }
  EXPECT_EQ(digest_before_case.rbegin()->first, generators::suite().size()) << digest;
}

TEST(SlowSuite, TheAlgorithmsAgreeOnIt) {
  const std::vector<Algorithm> fast = {algorithm("crrwz"), algorithm("optimal")};
  const Campaign campaign = run_campaign(
      suite_source(Grid::max_cells), [&](const Grid& grid) { return compare(grid, fast, 1); }, 1);
  EXPECT_FALSE(campaign.failure) << campaign.failure.value_or(Failure{{}, Grid(1, 1)}).label.name;
  EXPECT_EQ(campaign.summary.compared, generators::suite().size());
}

TEST(Recipe, RefusesAnUnknownWord) {
  for (const char* words : {"none", "unary none", "witness:none", "fuzz-text:00"})
    EXPECT_THROW((generators::Recipe{4, 4, 1, words}.grid()), Error) << words;
}

}  // namespace
}  // namespace quartics::differential
