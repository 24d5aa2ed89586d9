#include "bench/replay.hpp"

#include <gtest/gtest.h>

namespace quartics::bench {
namespace {

MeasuredTask around(int tasks, const MeasuredTask& each) { return {{1, 1}, {std::vector(tasks, each)}}; }

TEST(Replay, SharesOutLoopsAndNotWhatLiesBetweenThem) {
  const MeasuredTask whole = around(2, around(6, {{10}}));
  EXPECT_EQ(Replay::seconds(whole, 1), 126);
  EXPECT_EQ(Replay::seconds(whole, 4), 34);
  EXPECT_EQ(Replay::seconds(whole, 32), 14);
}

TEST(Replay, MeasuresLoopsWithinLoops) {
  int calls = 0;
  const MeasuredTask whole = measured(
      [&] { run_in_threads(2, 4, [&](int k) { run_in_threads(3 + k, 4, [&](int) { ++calls; }); }); });
  EXPECT_EQ(calls, 7);
  EXPECT_EQ(whole.seconds.size(), 2U);
  EXPECT_EQ(whole.loops.at(0).at(1).loops.at(0).size(), 4U);
}

}  // namespace
}  // namespace quartics::bench
