// What `explain` says of every fragment, against the oracle and the definition of an extreme occurrence.
#include "proofs-notes/audit/explain.hpp"

#include <gtest/gtest.h>

#include "harness/generators/sample.hpp"
#include "oracle/oracle.hpp"
#include "proofs-notes/definitions/extreme.hpp"

namespace quartics::audit {
namespace {

void expect_right_explanation(const Grid& grid, const Fragment& part, const std::vector<Quartic>& listed,
                              const std::vector<Quartic>& extreme) {
  const Explanation found = explain(grid, part);
  const auto entry = std::ranges::find_if(listed, [&](const Quartic& q) {
    return q.height == part.height && q.width == part.width && same_cells(grid, part, q.row, q.col);
  });
  ASSERT_EQ(found.quartic.has_value(), entry != listed.end());
  if (found.quartic) {
    const QuarticFacts& facts = *found.quartic;
    EXPECT_EQ(facts.occurrence,
              (Quartic{part.row, part.col, part.height, part.width, entry->root_height, entry->root_width}));
    EXPECT_EQ(facts.listed_at, (Cell{entry->row, entry->col}));
    EXPECT_EQ(!facts.dominated_by, std::ranges::count(extreme, facts.occurrence) == 1);
    return;
  }
  ASSERT_TRUE(found.differing);
  const auto [one, other] = found.differing.value_or(std::pair<Cell, Cell>{});
  EXPECT_NE(grid(one.row, one.col), grid(other.row, other.col));
  EXPECT_EQ((Cell{(other.row - one.row) % (part.height / 2), (other.col - one.col) % (part.width / 2)}),
            Cell{});
}

TEST(Explain, AgreesWithTheDefinitionsOnEveryEvenFragment) {
  std::size_t quartics = 0;
  for (std::size_t index = 0; index < 60; ++index) {
    const Grid grid = generators::sample("all", 12, 5, index, generators::Damage::none).grid;
    SCOPED_TRACE(to_text(grid));
    const std::vector<Quartic> listed = oracle::find(grid).quartics;
    const std::vector<Quartic> extreme = definitions::extreme_occurrences(grid);
    quartics += listed.size();
    for_each_cell({0, 0, grid.rows(), grid.cols()}, [&](int row, int col) {
      for_each_cell({1, 1, (grid.rows() - row) / 2, (grid.cols() - col) / 2}, [&](int down, int across) {
        expect_right_explanation(grid, {row, col, 2 * down, 2 * across}, listed, extreme);
      });
    });
  }
  EXPECT_GT(quartics, 100U);
}

}  // namespace
}  // namespace quartics::audit
