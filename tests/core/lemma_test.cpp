#include "core/lemma.hpp"

#include <gmock/gmock.h>

namespace quartics {
namespace {

auto violates(const std::string& text) {
  return ::testing::ThrowsMessage<LemmaViolation>(::testing::HasSubstr(text));
}

TEST(Lemma, CountsInstancesOnlyInCheckedBuilds) {
  const std::uint64_t before = probe_hits("0.1") + probe_hits("test/even");
  for (int k = 0; k < 4; ++k) {
    QUARTICS_LEMMA("0.1", k < 4);
    QUARTICS_BRANCH("test/even", k % 2 == 0);
  }
  EXPECT_EQ(probe_hits("0.1") + probe_hits("test/even") - before, checked_build ? 6U : 0U);
}

TEST(Lemma, AFailureNamesTheStatementAndThePosition) {
  static Probe probe(Probe::Kind::lemma, "0.2");
  EXPECT_THAT([] { probe.require("x", false, 3, 4); }, violates("statement 0.2 is violated at (3, 4): x"));
  EXPECT_THAT([] { probe.require("x", false, 3); }, violates("violated at index 3: x"));
  EXPECT_THAT([] { probe.require_at_most("x", 11, 10); }, violates("violated: 11 is above 10 in x"));
  probe.require_at_most("x", 10, 10);
  EXPECT_EQ(probe.peak(), 11);
  probe.reset();
  EXPECT_EQ(probe.peak(), 0);
}

TEST(Lemma, AFailureShowsTheGridUnlessItIsHuge) {
  const LemmaViolation violation("wrong");
  EXPECT_THAT([&] { rethrow_with_grid(violation, Grid(1, 2)); },
              violates("wrong\nin a grid of 1 x 2:\n0 0\n"));
  EXPECT_THAT([&] { rethrow_with_grid(violation, Grid(200, 200)); },
              ::testing::ThrowsMessage<LemmaViolation>(::testing::EndsWith("200 x 200")));
}

TEST(LemmaViolation, StaysAsItIsUnderTransposingWhenItNamesNoCell) {
  EXPECT_STREQ(LemmaViolation("at index 3").transposed().what(), "at index 3");
}

}  // namespace
}  // namespace quartics
