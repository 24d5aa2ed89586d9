// A case of the suite is the grid that each release exported under its number. More cases may follow.
#include "harness/generators/suite.hpp"

#include <cstdint>
#include <fstream>
#include <string>
#include <tuple>

#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "tests/release/tables.hpp"

namespace quartics::generators {
namespace {

TEST(Release, ItsSuiteKeepsItsCaseNumbers) {
  std::size_t cases = 0;
  for (const auto& file : release::tables("suite.tsv")) {
    std::ifstream table(file);
    std::string pattern;
    std::getline(table, pattern);
    std::size_t number = 0;
    int rows = 0, cols = 0;
    for (std::uint64_t checksum = 0; table >> number >> pattern >> rows >> cols >> checksum; ++cases) {
      ASSERT_LT(number, suite().size());
      const Recipe& recipe = suite()[number];
      const Grid grid = recipe.grid();
      EXPECT_EQ(std::tuple(recipe.pattern(), grid.rows(), grid.cols(), release::checksum(to_text(grid))),
                std::tuple(pattern, rows, cols, checksum))
          << "case " << number;
    }
    EXPECT_TRUE(table.eof()) << file;
  }
  EXPECT_GE(cases, 911U);
}

}  // namespace
}  // namespace quartics::generators
