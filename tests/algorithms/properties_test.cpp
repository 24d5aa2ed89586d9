// Properties that hold for every algorithm, on grids that RapidCheck draws and shrinks.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "tests/support/grids.hpp"

namespace quartics::testing {
namespace {

Grid any_grid() {
  const auto& family = generators::families()[*rc::gen::resize(
      100, rc::gen::inRange<std::size_t>(0, generators::families().size()))];
  const int rows = *rc::gen::resize(100, rc::gen::inRange(1, 40));
  const int cols = *rc::gen::resize(100, rc::gen::inRange(1, 40));
  return generators::generate(family.name, rows, cols, *rc::gen::arbitrary<std::uint64_t>());
}

RC_GTEST_PROP(Properties, AllAlgorithmsAgree, ()) {
  const Grid grid = any_grid();
  const Result expected = algorithm("oracle").find(grid, {});
  for (const Algorithm& entry : algorithms()) RC_ASSERT(entry.find(grid, {}).quartics == expected.quartics);
}

}  // namespace
}  // namespace quartics::testing
