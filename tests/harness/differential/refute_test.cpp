#include "harness/differential/refute.hpp"

#include <gtest/gtest.h>

namespace quartics::differential {
namespace {

TEST(Refute, ShrinksForAsLongAsTheClaimFailsInOneWay) {
  bool failed = false;
  const auto claim = [&](const Grid& grid) -> std::string {
    failed = failed || grid.cols() > 6;
    return !failed ? "" : grid.cols() < 4 ? "another way" : "too wide";
  };
  EXPECT_EQ(refute(claim, {.size = 12}), Grid(1, 4));
}

TEST(Refute, FollowsTheSuiteWithVariedGridsOfThatSize) {
  const auto grids_seen = [](std::uint64_t tries) {
    std::uint64_t seen = 0;
    const auto claim = [&](const Grid& grid) {
      ++seen;
      return std::string(std::max(grid.rows(), grid.cols()) > 9 ? "too large" : "");
    };
    EXPECT_EQ(refute(claim, {.size = 9, .tries = tries}), std::nullopt);
    return seen;
  };
  EXPECT_EQ(grids_seen(50), grids_seen(0) + 50);
}

TEST(Refute, LetsAShieldedClaimFinishWhenTimeIsUp) {
  const StopCondition over(Seconds(0));
  {
    const StopShield shield;
    EXPECT_NO_THROW(stop_if_due());
  }
  EXPECT_ANY_THROW(stop_if_due());
}

}  // namespace
}  // namespace quartics::differential
