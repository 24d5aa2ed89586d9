#include "core/numbering.hpp"

#include <gtest/gtest.h>

namespace quartics {
namespace {

TEST(Numbering, GivesEachValueTheNumberOfItsFirstAppearance) {
  Numbering numbering;
  for (int pass = 0; pass < 2; ++pass) {
    for (std::uint32_t k = 0; k < 5000; ++k) {
      const std::uint64_t value = std::uint64_t{k / 2} << (k % 2 == 0 ? 50 : 1) | k % 2;
      ASSERT_EQ(numbering.number_of(value), k);
      ASSERT_EQ(numbering.value_of(k), value);
    }
  }
}

}  // namespace
}  // namespace quartics
