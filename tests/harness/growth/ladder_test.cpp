// The verdicts on solvers whose times are formulas, under a clock that only their runs move.
#include "harness/growth/ladder.hpp"

#include <cmath>

#include <gmock/gmock.h>

#include "harness/generators/random.hpp"
#include "harness/growth/meter.hpp"

namespace quartics::growth {
namespace {

using testing::HasSubstr;

struct Model {
  /// Nanoseconds for each n² log n, and for each n³.
  double quadratic = 0;
  double cubic = 0;
  double start_up = 0.002;
  /// Each run takes up to this much longer.
  int percent_of_noise = 0;
};

struct Climbed {
  Curve curve;
  Seconds took;
};

Climbed climbed(const Model& model, const Rules& rules = {}, std::uint64_t seed = 1) {
  generators::Random random(seed);
  Seconds now{0};
  const auto measure = [&](int side) {
    const double n = side;
    const double seconds =
        (model.start_up + 1e-9 * n * n * (model.quadratic * std::log2(n) + model.cubic * n)) *
        (1 + random.below(model.percent_of_noise + 1) / 100.0);
    const double optimal = 5e-9 * n * n * std::log2(n);
    now += Seconds(seconds + optimal);
    return Point{side, seconds, 0, optimal};
  };
  StartUp start_up;
  Curve curve = climb_ladder({measure, [&] { return now; }, [](const Curve&) {}}, rules, start_up);
  return {std::move(curve), now};
}

TEST(Ladder, FindsTheExponentsOfExactTimes) {
  EXPECT_NEAR(climbed({.quadratic = 10}).curve.exponent.value(), 2.13, 0.03);
  EXPECT_NEAR(climbed({.cubic = 1}).curve.exponent.value(), 3, 0.01);
  EXPECT_NEAR(climbed({.cubic = 1, .start_up = 1}).curve.exponent.value(), 3, 0.01);
}

TEST(Ladder, GivesOneVerdictUnderAnyNoise) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    for (const double start_up : {0.002, 1.0}) {
      const int noise = start_up < 1 ? 40 : 10;
      for (const double quadratic : {4, 50, 300})
        EXPECT_LT(climbed({quadratic, 0, start_up, noise}, {}, seed).curve.exponent.value_or(9), 2.6)
            << seed << ' ' << start_up << ' ' << quadratic;
      for (const double cubic : {0.1, 1.0, 100.0})
        EXPECT_GT(climbed({2, cubic, start_up, noise}, {}, seed).curve.exponent.value_or(0), 2.6)
            << seed << ' ' << start_up << ' ' << cubic;
    }
  }
}

TEST(Ladder, PassesNoSolverOnSmallGridsAlone) {
  const Curve slow = climbed({.quadratic = 20'000}).curve;
  EXPECT_FALSE(slow.exponent);
  EXPECT_THAT(slow.doubt, HasSubstr("a pass takes 512; a larger grid would come near the --timeout"));
  EXPECT_THAT(climbed({.quadratic = 1000}, {.largest_side = 300}).curve.doubt, HasSubstr("--size"));
}

TEST(Ladder, FailsASolverOnSmallGrids) {
  const Curve curve = climbed({.cubic = 3000}).curve;
  EXPECT_NEAR(curve.exponent.value(), 3, 0.01);
  EXPECT_LT(curve.points.back().side, 512);
}

TEST(Ladder, HasNoExponentForASolverThatUsesNoProcessorTime) {
  const Curve curve = climbed({}).curve;
  EXPECT_FALSE(curve.exponent);
  EXPECT_THAT(curve.doubt, HasSubstr("too few runs stand out"));
}

TEST(Ladder, KeepsToItsTime) {
  for (const double seconds : {3, 10, 30}) {
    const Climbed run = climbed({.quadratic = 100, .start_up = 0.3}, {.time = Seconds(seconds)});
    EXPECT_LE(run.took.count(), 1.1 * seconds);
  }
  EXPECT_THAT(climbed({.quadratic = 1, .start_up = 1}, {.time = Seconds(3)}).curve.doubt,
              HasSubstr("--minutes"));
}

TEST(Meter, LeavesTheSolversOwnErrors) {
  std::string errors = "oops\nquartics meter: 1 1\n\nquartics meter: 2500000 4096\nlate";
  const Usage usage = take_usage(errors).value();
  EXPECT_EQ(usage.seconds, 2.5);
  EXPECT_EQ(usage.peak_bytes, 4096U);
  EXPECT_EQ(errors, "oops\nquartics meter: 1 1\nlate");
  errors = "oops";
  EXPECT_FALSE(take_usage(errors));
}

}  // namespace
}  // namespace quartics::growth
