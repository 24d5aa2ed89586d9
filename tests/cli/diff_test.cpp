#include <algorithm>
#include <utility>

#include <quartics/quartics.hpp>

#include "cli/commands.hpp"
#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

Algorithm right(std::string name) { return {std::move(name), find_quartics}; }

/// Affords grids of up to three rows.
Algorithm slow() {
  return {"slow", find_quartics, [](const Grid& grid) { return grid.rows() <= 3; }};
}

Algorithm stubborn() {
  return {"stubborn", [](const Grid&, const Options&) { return std::vector<Quartic>{{0, 1, 2, 2, 1, 1}}; }};
}

Algorithm backwards() {
  return {"backwards", [](const Grid& grid, const Options& options) {
            Result result = find_quartics(grid, options);
            std::ranges::reverse(result.quartics);
            return result;
          }};
}

Outcome diff(const DiffOptions& options, const CommonOptions& common = {}) {
  std::ostringstream out;
  std::ostringstream err;
  const Status status = run_diff(options, common, {out, err});
  return {static_cast<int>(status), out.str(), err.str()};
}

TEST_F(Cli, DiffGivesALineToEachFile) {
  const Outcome outcome = diff({{"small", unary_file("2", "2")}, {slow(), right("a"), right("b")}});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out,
            "small (3 x 6): slow, a and b agree on 2 quartics (2 thin, 0 thick)\n"
            "unary (2 x 2): slow, a and b agree on 1 quartic (1 thin, 0 thick)\n");
}

TEST_F(Cli, DiffSaysWhoWasSkipped) {
  const Outcome outcome = diff({{unary_file("6", "6")}, {slow(), right("a"), right("b")}});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out,
            "unary (6 x 6): a and b agree on 9 quartics (8 thin, 1 thick); too large for slow\n");
}

TEST_F(Cli, DiffOfALoneAlgorithmIsALimitUnlessAnotherIsNamed) {
  const DiffOptions options{{unary_file("6", "6")}, {slow(), right("a")}};
  const Outcome outcome = diff(options);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.out,
            "unary (6 x 6): not compared, since that takes two algorithms; too large for slow\n");
  EXPECT_THAT(outcome.err, HasSubstr("--algorithm"));
  EXPECT_EQ(diff(options, {.algorithm = right("a")}).status, 2);
  EXPECT_THAT(diff(options, {.algorithm = slow()}).out, HasSubstr("slow and a agree"));
}

TEST_F(Cli, DiffSaysWhoMissedAndInventedWhat) {
  const Outcome outcome = diff({{"small"}, {right("a"), stubborn(), backwards()}});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out,
            R"(small (3 x 6): a, stubborn and backwards disagree; a finds 2 quartics (2 thin, 0 thick)
  stubborn missed 2:
    2 x 2 at row 1, column 4, root 1 x 1
    2 x 4 at row 0, column 0, root 1 x 2
  stubborn invented 1:
    2 x 2 at row 0, column 1, root 1 x 1
  backwards lists the same quartics in another order
)");
}

TEST_F(Cli, DiffShortensALongList) {
  EXPECT_THAT(diff({{unary_file("8", "8")}, {right("a"), stubborn()}}).out,
              testing::AllOf(HasSubstr("missed 16:\n"), HasSubstr("    and 6 more\n")));
}

TEST_F(Cli, DiffAsJsonAndADisagreementOutranksALimit) {
  const Outcome outcome = diff({{write("pair", "aa\naa\n"), unary_file("4", "2")}, {slow(), stubborn()}},
                               {.format = OutputFormat::json});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(
      outcome.out,
      R"({"grids":[{"file":"pair","rows":2,"cols":2,"verdict":"disagree","compared":["slow","stubborn"],)"
      R"("skipped":[],"distinct":1,"thin":1,"thick":0,"mismatches":[{"algorithm":"stubborn","missed":)"
      R"([{"row":0,"col":0,"height":2,"width":2,"root_height":1,"root_width":1,"kind":"thin"}],)"
      R"("invented":[{"row":0,"col":1,"height":2,"width":2,"root_height":1,"root_width":1,)"
      R"("kind":"thin"}],"cause":""}]},{"file":"unary","rows":4,"cols":2,"verdict":"not_compared",)"
      R"("compared":[],"skipped":["slow"]}]})"
      "\n");
}

TEST_F(Cli, DiffKeepsAFileNameTextInJson) {
  const Outcome outcome =
      diff({{write("\"a\\\n\xff", "ab\n")}, {right("a"), right("b")}}, {.format = OutputFormat::json});
  EXPECT_THAT(outcome.out, HasSubstr(R"("file":"\"a\\\n)"
                                     "\uFFFD"
                                     R"(","rows":1,"cols":2,"verdict":"agree")"));
}

TEST_F(Cli, DiffRunsTheWholeTableOnTheBundledExample) {
  const std::string line = output_of({"diff", QUARTICS_SOURCE_DIR "/examples/courtyard.txt"});
  EXPECT_THAT(line, testing::EndsWith(" agree on 52 quartics (50 thin, 2 thick)\n"));
  for (const Algorithm& entry : algorithms()) EXPECT_THAT(line, HasSubstr(' ' + entry.name));
}

}  // namespace
}  // namespace quartics::cli
