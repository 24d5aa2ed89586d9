// Properties that hold for every algorithm of the table, on grids that RapidCheck draws and shrinks.
#include <map>
#include <set>

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "harness/generators/transforms.hpp"
#include "harness/generators/words.hpp"
#include "harness/problem.hpp"
#include "tests/support/arbitrary_grid.hpp"
#include "tests/support/grids.hpp"

namespace quartics::testing {
namespace {

using Shapes = std::multiset<std::array<int, 4>>;

Shapes shapes_of(const Result& result) {
  Shapes shapes;
  for (const Quartic& q : result.quartics) shapes.insert({q.height, q.width, q.root_height, q.root_width});
  return shapes;
}

Grid content_of(const Grid& grid, const Quartic& q) {
  return cropped(grid, {q.row, q.col, q.height, q.width});
}

bool occurs_at(const Grid& grid, const Quartic& q, int row, int col) {
  for (int i = 0; i < q.height; ++i) {
    for (int j = 0; j < q.width; ++j) {
      if (grid(row + i, col + j) != grid(q.row + i, q.col + j)) return false;
    }
  }
  return true;
}

std::size_t distinct_squares(const generators::Word& word) {
  std::set<generators::Word> squares;
  for (auto start = word.begin(); start != word.end(); ++start) {
    for (int half = 1; 2 * half <= word.end() - start; ++half) {
      if (std::equal(start, start + half, start + half)) squares.emplace(start, start + half);
    }
  }
  return squares.size();
}

generators::Random any_random() { return generators::Random(*rc::gen::arbitrary<std::uint64_t>()); }

/// Runs `property(find)` through RapidCheck for each algorithm, where `find(grid)` gives its result.
template <class Property>
void check_each_algorithm(Property property) {
  for (const Algorithm& entry : algorithms()) {
    EXPECT_TRUE(
        rc::check(entry.name, [&] { property([&](const Grid& grid) { return entry.find(grid, {}); }); }));
  }
}

RC_GTEST_PROP(Properties, AllAlgorithmsAgree, ()) {
  const Grid grid = *arbitrary_grid(72);
  const Result expected = algorithm("oracle").find(grid, {});
  RC_TAG(expected.thick > 0 ? "thick" : "thin only", grid.cells().size() > 1000 ? "large" : "small");
  for (const Algorithm& entry : algorithms()) RC_ASSERT(entry.find(grid, {}).quartics == expected.quartics);
}

RC_GTEST_PROP(Properties, BothAlgorithmsFindTheSameRuns, ()) {
  const Grid grid = *arbitrary_grid(48);
  RC_ASSERT(runs_algorithm("oracle").find(grid) == find_runs(grid));
}

RC_GTEST_PROP(Properties, RunsTurnWithTheGrid, ()) {
  const Grid grid = *arbitrary_grid(48);
  std::vector<Run2D> expected;
  for (const auto& [row, col, height, width, down, across] : find_runs(grid))
    expected.push_back({grid.cols() - col - width, row, width, height, across, down});
  std::ranges::sort(expected);
  generators::Random random = any_random();
  RC_ASSERT(find_runs(generators::renamed(transposed(mirrored(grid)), random)) == expected);
}

RC_GTEST_PROP(Properties, EachQuarticLiesInARunWithItsRoot, ()) {
  const Grid grid = *arbitrary_grid(32);
  const std::vector<Run2D> runs = find_runs(grid);
  for (const Quartic& q : find_quartics(grid).quartics) {
    RC_ASSERT(std::ranges::any_of(runs, [&](const Run2D& run) {
      return run.vertical_period == q.root_height && run.horizontal_period == q.root_width &&
             run.row <= q.row && run.col <= q.col && q.row + q.height <= run.row + run.height &&
             q.col + q.width <= run.col + run.width;
    }));
  }
}

TEST(LowerBounds, HoldOverTwoSymbols) {
  for (const auto& [side, quartics] : {std::pair(24, 119U), {78, 1477U}, {240, 18131U}})
    EXPECT_EQ(find_quartics(generators::generate("binary-ruler", side, side, 1)).distinct(), quartics);
  for (const auto& [side, runs] : {std::pair(16, 61U), {64, 1149U}, {256, 21691U}})
    EXPECT_EQ(find_runs(generators::generate("antidiagonals", side, side, 1)).size(), runs);
}

TEST(Properties, TransposingExchangesHeightsAndWidths) {
  check_each_algorithm([](auto find) {
    const Grid grid = *arbitrary_grid(32);
    Shapes expected;
    for (const auto& shape : shapes_of(find(grid))) expected.insert({shape[1], shape[0], shape[3], shape[2]});
    RC_ASSERT(shapes_of(find(transposed(grid))) == expected);
  });
}

TEST(Properties, MirroringKeepsTheShapes) {
  check_each_algorithm([](auto find) {
    const Grid grid = *arbitrary_grid(32);
    RC_ASSERT(shapes_of(find(mirrored(grid))) == shapes_of(find(grid)));
  });
}

TEST(Properties, RenamingSymbolsKeepsTheList) {
  check_each_algorithm([](auto find) {
    const Grid grid = *arbitrary_grid(32);
    generators::Random random = any_random();
    RC_ASSERT(find(generators::renamed(grid, random)).quartics == find(grid).quartics);
  });
}

TEST(Properties, CroppingAddsNoQuartic) {
  check_each_algorithm([](auto find) {
    const Grid grid = *arbitrary_grid(24);
    generators::Random random = any_random();
    Fragment kept{random.length(grid.rows()) - 1, random.length(grid.cols()) - 1};
    kept.height = grid.rows() - kept.row + 1 - random.length(grid.rows() - kept.row);
    kept.width = grid.cols() - kept.col + 1 - random.length(grid.cols() - kept.col);
    const Grid part = cropped(grid, kept);
    std::set<std::string> in_whole;
    for (const Quartic& q : find(grid).quartics) in_whole.insert(to_text(content_of(grid, q)));
    for (const Quartic& q : find(part).quartics) RC_ASSERT(in_whole.contains(to_text(content_of(part, q))));
  });
}

TEST(Properties, AProductHasTheProductOfTheSquares) {
  check_each_algorithm([](auto find) {
    generators::Random random = any_random();
    const auto word = [&] { return generators::periodic_word(*rc::gen::inRange(1, 50), random); };
    const generators::Word down = word();
    const generators::Word across = word();
    RC_ASSERT(find(generators::product(down, across)).distinct() ==
              distinct_squares(down) * distinct_squares(across));
  });
}

TEST(Properties, EachReportIsAQuarticOnceAtItsLastOccurrence) {
  check_each_algorithm([](auto find) {
    const Grid grid = *arbitrary_grid(24);
    std::set<std::string> seen;
    for (const Quartic& q : find(grid).quartics) {
      const Quartic block{q.row, q.col, q.height / 2, q.width / 2};
      RC_ASSERT(q.height % 2 + q.width % 2 == 0);
      RC_ASSERT(occurs_at(grid, block, q.row, q.col + block.width));
      RC_ASSERT(occurs_at(grid, block, q.row + block.height, q.col));
      RC_ASSERT(occurs_at(grid, block, q.row + block.height, q.col + block.width));
      RC_ASSERT(seen.insert(to_text(content_of(grid, q))).second);
      int later = 0;
      for (int row = q.row; row + q.height <= grid.rows(); ++row) {
        for (int col = row == q.row ? q.col + 1 : 0; col + q.width <= grid.cols(); ++col) {
          later += occurs_at(grid, q, row, col) ? 1 : 0;
        }
      }
      RC_ASSERT(later == 0);
    }
  });
}

TEST(Properties, AFailureShrinksToASmallGrid) {
  Grid last_failure(1, 1);
  const auto no_thick_quartic = [&] {
    const Grid grid = *arbitrary_grid(32);
    const bool holds = find_quartics(grid).thick == 0;
    if (!holds) last_failure = grid;
    return holds;
  };
  EXPECT_FALSE(rc::check("false on purpose", no_thick_quartic));
  EXPECT_EQ(last_failure.cells().size(), 36U) << last_failure;
}

}  // namespace
}  // namespace quartics::testing
