#include "core/system/lanes.hpp"

#include <algorithm>
#include <random>
#include <vector>

#include <gtest/gtest.h>

namespace quartics {
namespace {

TEST(Lanes, FindEachEqualLane) {
  for (const bool quickest : {false, true}) {
    std::vector<std::uint32_t> x(lanes, 0xffffffff);
    for (int k = 0; k < lanes; ++k) {
      std::vector<std::uint32_t> y = x;
      y[k] ^= 1U << k;
      EXPECT_EQ(Lanes::chosen(quickest).equal(x.data(), y.data()), ~(1U << k));
    }
  }
}

TEST(Lanes, KeepARunningMaximumAboveItsFloors) {
  std::mt19937 random(1);
  for (int count = 0; count < 70; ++count) {
    std::vector<int> values(count), floors(count), expected;
    for (int k = 0, greatest = 0; k < count; ++k) {
      values[k] = static_cast<int>(random() % (k + 9));
      floors[k] = static_cast<int>(random() % (k + 9));
      greatest = std::max(greatest, values[k]);
      expected.push_back(std::max(greatest, floors[k]));
    }
    for (const bool quickest : {false, true}) {
      std::vector<int> raised = values;
      Lanes::chosen(quickest).running_maximum(raised.data(), floors.data(), count);
      EXPECT_EQ(raised, expected);
    }
  }
}

}  // namespace
}  // namespace quartics
