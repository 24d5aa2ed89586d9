// The report of `growth` on made-up times, since no test may rest on a clock.
#include "cli/output/growth_report.hpp"

#include <cmath>

#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

growth::Outcome growing_like(const std::string& name, double exponent) {
  growth::Outcome outcome{growth::Series(name)};
  outcome.verdict = exponent > 2.6 ? growth::Verdict::too_steep : growth::Verdict::passes;
  outcome.curve.exponent = exponent;
  outcome.curve.first_side = 512;
  for (const int side : {256, 512, 1024, 2048})
    outcome.curve.points.push_back({side, std::pow(side / 512.0, exponent), 1 << 30, side / 2048.0});
  return outcome;
}

Outcome report_on(const std::vector<growth::Outcome>& outcomes, const GrowthOptions& options,
                  const CommonOptions& common = {}, const std::optional<growth::Slowest>& slowest = {},
                  const Unfinished& unfinished = {}) {
  std::ostringstream out;
  std::ostringstream err;
  const Console console{.out = out, .err = err};
  std::vector<growth::Series> all;
  all.reserve(outcomes.size());
  for (const growth::Outcome& outcome : outcomes) all.push_back(outcome.series);
  GrowthReport report(options, all, common, console);
  for (std::size_t k = 0; k < outcomes.size(); ++k) report.finish(k, outcomes[k]);
  if (slowest) report.update(*slowest);
  const int status = static_cast<int>(report.conclude(unfinished));
  return {status, out.str(), err.str()};
}

std::string bytes_in(const std::string& file) {
  return (std::ostringstream() << std::ifstream(file).rdbuf()).str();
}

TEST_F(Cli, GrowthPassesWhenEachFamilyDoes) {
  const Outcome outcome =
      report_on({growing_like("unary", 2), growing_like("noise", 1.5)}, {.plot = "plot.png"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, AllOf(testing::ContainsRegex("unary +2.00 +512-2048 +16.0 +1.00 +256 +passes"),
                                 HasSubstr("2 families: 2 within n^2.6")));
  EXPECT_THAT(bytes_in("plot.png"), testing::StartsWith("\x89PNG"));
}

TEST_F(Cli, GrowthFailsOnOneSteepFamily) {
  const Outcome outcome = report_on({growing_like("unary", 2), growing_like("ruler+frame", 3)},
                                    {.plot = "plot.tex", .junit = "junit.xml"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("1 too steep"));
  EXPECT_THAT(bytes_in("junit.xml"),
              AllOf(HasSubstr("failures=\"1\""), HasSubstr("grows like n^3.00, and the limit")));
  EXPECT_THAT(bytes_in("plot.tex"), AllOf(HasSubstr("\\draw["), HasSubstr("\\end{tikzpicture}")));
}

TEST_F(Cli, GrowthTellsOfWrongAnswersInJson) {
  const differential::Mismatch mismatch{.algorithm = "solver", .cause = "counts 4, not 1"};
  growth::Outcome wrong{growth::Series("noise+flecks")};
  wrong.verdict = growth::Verdict::wrong;
  wrong.fault = {Grid(2, 2), mismatch};
  const Outcome outcome =
      report_on({growing_like("unary", 2), wrong}, {.junit = "junit.xml"}, {.format = OutputFormat::json},
                growth::Slowest{"dither", Grid(3, 3), 2, 1, 7, mismatch}, {"stopped by SIGINT"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, AllOf(HasSubstr(R"("exponent":2.0)"), HasSubstr(R"("first_side":512)"),
                                 HasSubstr(R"("cause":"solver counts 4, not 1")"), HasSubstr(R"("rounds":7)"),
                                 HasSubstr(R"("unfinished":"stopped by SIGINT")")));
  EXPECT_THAT(bytes_in("junit.xml"),
              AllOf(HasSubstr("--damage flecks"), HasSubstr("the search for the slowest grid")));
}

TEST_F(Cli, GrowthSavesTheFirstWrongGridAtOnceAndSaysWhere) {
  std::ostringstream out;
  const Console console{.out = out, .err = out};
  const GrowthOptions options{.save = "saved"};
  const std::vector<growth::Series> all = {growth::Series("unary"), growth::Series("noise")};
  GrowthReport report(options, all, {}, console);
  for (const int k : {0, 1}) {
    growth::Outcome wrong{all[k]};
    wrong.verdict = growth::Verdict::wrong;
    wrong.fault = {Grid(1, k + 1), {.algorithm = "solver", .cause = "counts 4, not 0"}};
    report.finish(k, wrong);
    EXPECT_EQ(bytes_in("saved"), "0\n");
  }
  EXPECT_EQ(report.conclude({}), Status::finding);
  EXPECT_EQ(bytes_in("saved"), "0\n");
  EXPECT_THAT(out.str(), HasSubstr("\nthe grid is in saved\nnoise: "));
}

TEST_F(Cli, GrowthSendsItsSlowestGridToStandardOutput) {
  const Outcome outcome = report_on({growing_like("unary", 2)}, {.save = "-"}, {},
                                    growth::Slowest{"dither", Grid(1, 2), 2, 1, 7});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "0 0\n");
  EXPECT_THAT(outcome.err, HasSubstr("the grid is in the standard output\n"));
}

TEST_F(Cli, GrowthRefusesWhatItCannotDo) {
  EXPECT_THAT(complaint_of({"growth", "--against", "true", "--plot", "new/plot.gif"}), HasSubstr("ends in"));
  EXPECT_FALSE(std::filesystem::exists("new"));
  EXPECT_THAT(complaint_of({"growth", "--against", "true", "--algorithm", "crrwz"}),
              HasSubstr("no --algorithm"));
  EXPECT_THAT(complaint_of({"growth", "--against", "true"}), HasSubstr("needs the path"));
  EXPECT_THAT(complaint_of({"growth", "--against", "true", "--max-exponent", "inf"}), HasSubstr("positive"));
}

TEST_F(Cli, GrowthKeepsTheLatestSlowestGridOnDisk) {
  std::ostringstream out;
  const Console console{.out = out, .err = out};
  const GrowthOptions options{.save = "saved", .plot = "plot.svg", .junit = "junit.xml"};
  GrowthReport report(options, {growth::Series("unary")}, {.format = OutputFormat::json}, console);
  growth::Outcome so_far{growth::Series("unary")};
  so_far.curve.points = {{16, 0.0001, 1, 0.0001}};  // too short to plot
  report.update(0, so_far);
  for (const int cols : {1, 1, 2}) {
    report.update(growth::Slowest{"dither", Grid(1, cols), 2, 1, 7});
    EXPECT_EQ(bytes_in("saved").size(), 2U * cols);
  }
  EXPECT_EQ(report.conclude({"stopped by SIGINT"}), Status::trouble);
  EXPECT_THAT(out.str(), testing::EndsWith(R"("rounds":7},"unfinished":"stopped by SIGINT"})"
                                           "\n"));
  EXPECT_THAT(bytes_in("junit.xml"), HasSubstr(R"(tests="1" failures="0" errors="1")"));
  EXPECT_THAT(bytes_in("plot.svg"), HasSubstr(">unary: undecided<"));
}

}  // namespace
}  // namespace quartics::cli
