// Real solvers that report made-up times, in the words of the meter.
#include <csignal>

#include <gmock/gmock.h>

#include "harness/growth/growth.hpp"

namespace quartics::growth {
namespace {

/// Is right on `unary`. The expression gives its microseconds for the side n.
std::string unary_solver_taking(const std::string& expression) {
  return R"(read -r n _; echo $((n / 2 * (n / 2))); printf '\nquartics meter: %s 4096\n' $(()" + expression +
         ")) >&2";
}

/// Counts by the definition. The expression gives its microseconds for the count.
std::string naive_solver_taking(const std::string& expression) {
  return R"awk(awk 'NR == 1 { n = $1; next }
    { for (j = 1; j <= NF; ++j) { if (!($j in id)) id[$j] = 100 + ids++; row[NR - 2] = row[NR - 2] id[$j] } }
    END {
      for (h = 1; 2 * h <= n; ++h) for (w = 1; 2 * w <= n; ++w)
        for (i = 0; i + 2 * h <= n; ++i) for (j = 0; j + 2 * w <= n; ++j) {
          block = ""
          for (k = 0; k < h; ++k) {
            part = substr(row[i + k], 3 * j + 1, 3 * w)
            if (substr(row[i + k], 3 * j + 1, 6 * w) != (part part)) break
            if (substr(row[i + k + h], 3 * j + 1, 6 * w) != (part part)) break
            block = block " " part
          }
          if (k == h && !seen[block]++) ++count
        }
      print count + 0
      printf "\nquartics meter: %d 4096\n", )awk" +
         expression + R"( | "cat >&2" }')";
}

Outcome examined(const std::string& command, const Rules& rules) {
  return Examiner(command, rules, 1).examine(Series("unary"), 1, [](const Outcome&) {});
}

constexpr Seconds ample{1e6};

TEST(Examiner, PassesAQuadraticSolverAndFailsACubicOne) {
  const Outcome quadratic = examined(unary_solver_taking("n * n"), {2.6, 512, ample, ample});
  EXPECT_EQ(quadratic.verdict, Verdict::passes);
  EXPECT_NEAR(quadratic.curve.exponent.value_or(0), 2, 0.01);
  const Outcome cubic = examined(unary_solver_taking("n * n * n"), {2.6, 128, ample, ample});
  EXPECT_EQ(cubic.verdict, Verdict::too_steep);
  EXPECT_NEAR(cubic.curve.exponent.value_or(0), 3, 0.01);
  EXPECT_EQ(cubic.curve.points.back().peak_bytes, 4096U);
}

TEST(Examiner, IsUndecidedWithoutTimeOrRoom) {
  EXPECT_EQ(examined("exit 1", {.time = Seconds(0)}).curve.doubt, "the --minutes were used up");
  const Outcome cramped = examined(unary_solver_taking("n"), {2.6, 9, ample, ample});
  EXPECT_EQ(cramped.verdict, Verdict::undecided);
  EXPECT_THAT(cramped.curve.doubt, testing::StartsWith("up to side 9, too few runs"));
}

TEST(Examiner, MakesUpNoTimeThatTheMeterDidNotReport) {
  for (const char* command : {"echo 4", R"(echo 4; printf '\nquartics meter: soon\n' >&2)"}) {
    EXPECT_THAT([&] { examined(command, {}); },
                testing::ThrowsMessage<Error>("the solver's processor time was not reported"));
  }
}

/// What the search has after so many rounds, on the side 16.
Slowest slowest_after(std::uint64_t rounds, const std::string& command) {
  const Outcome start{Series("unary"), {.points = {{16, 0.5}, {32, 4}}}};
  Slowest slowest{.grid = Grid(1, 1)};
  const auto observe = [&](const Slowest& so_far) {
    EXPECT_GE(so_far.seconds, slowest.seconds);
    slowest = so_far;
    if (slowest.rounds == rounds) throw Stopped{};
  };
  EXPECT_THROW(Examiner(command, {.timeout = ample}, 1).find_slowest({start}, ample, observe), Stopped);
  return slowest;
}

TEST(Examiner, ClimbsToTheGridOnWhichTheSolverIsSlowest) {
  const Slowest slowest = slowest_after(38, naive_solver_taking("1000 * (200 - count)"));
  EXPECT_EQ(slowest.grid.rows(), 16);
  EXPECT_EQ(find_quartics(slowest.grid).distinct(), 0U);
  EXPECT_DOUBLE_EQ(slowest.seconds, 0.2);
}

TEST(Examiner, KeepsAFamilyThatNoTextureOrEditBeats) {
  const Slowest slowest = slowest_after(38, naive_solver_taking("(ids == 1 ? 9000 : 1000)"));
  EXPECT_THAT(slowest.description, testing::StartsWith("unary"));
  EXPECT_EQ(find_quartics(slowest.grid).distinct(), 64U);
}

TEST(Meter, SaysSoWhenItCannotWaitForTheSolver) {
  const auto before = std::signal(SIGCHLD, SIG_IGN);
  testing::internal::CaptureStderr();
  EXPECT_EQ(run_meter("true"), 126);
  EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::StartsWith("cannot run the solver"));
  std::signal(SIGCHLD, before);
}

TEST(StartUp, IsZeroBeforeTheFirstReading) {
  EXPECT_EQ(StartUp().seconds(), 0);
  EXPECT_EQ(StartUp().spread(), 0);
}

}  // namespace
}  // namespace quartics::growth
