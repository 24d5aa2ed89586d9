#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

const std::string runs_header = "row\tcol\theight\twidth\tvertical_period\thorizontal_period\n";

TEST_F(Cli, RunsAreTabSeparatedAndSorted) {
  EXPECT_EQ(output_of({"runs", "small"}), runs_header + "0\t0\t2\t4\t1\t2\n0\t4\t3\t2\t1\t1\n");
}

TEST_F(Cli, RunsAsJson) {
  EXPECT_EQ(output_of({"runs", write("stripes", "ababa\nababa\n"), "--format", "json"}),
            "[\n"
            R"({"row":0,"col":0,"height":2,"width":5,"vertical_period":1,"horizontal_period":2})"
            "\n]\n");
}

TEST_F(Cli, RunsAreCountedByEitherAlgorithm) {
  EXPECT_EQ(output_of({"runs", "small", "--count"}), "2\n");
  EXPECT_EQ(output_of({"runs", "small", "--algorithm", "oracle"}),
            output_of({"runs", "small", "--algorithm", "optimal"}));
  EXPECT_EQ(output_of({"runs", "small", "--count", "--format", "json"}),
            R"({"rows":3,"cols":6,"alphabet":3,"runs":2})"
            "\n");
}

TEST_F(Cli, DiffComparesRuns) {
  EXPECT_EQ(output_of({"diff", "--problem", "runs", "small", "--against", "printf '0 4 3 2\\n0 0 2 4\\n'"}),
            "small (3 x 6): oracle, crrwz and solver agree on 2 runs\n");
  EXPECT_THAT(output_of({"diff", "--problem", "runs", "--suite", "--size", "12"}),
              HasSubstr(" 0 skipped, 0 with a mismatch"));
  EXPECT_THAT(complaint_of({"diff", "--problem", "runs", "small", "--algorithm", "optimal"}),
              HasSubstr("finds no 2D runs"));
}

TEST_F(Cli, DiffTellsEqualRunsApartByTheirPlaces) {
  write("twins", "aabaa\naabaa\n");
  std::vector<std::string> args = {"diff",
                                   "--problem",
                                   "runs",
                                   "twins",
                                   "--shrink-seconds",
                                   "0",
                                   "--against",
                                   "printf '0 0 2 2\\n0 0 2 2\\n'"};
  const Outcome outcome = invoke(args);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("missed 1:\n    2 x 2 at row 0, column 3, periods 1 x 1\n"));
  EXPECT_THAT(outcome.out, HasSubstr("which it reported before"));
  EXPECT_THAT(outcome.out, HasSubstr("repeat with: quartics diff twins --problem runs --against"));
  args.insert(args.end(), {"--format", "json"});
  EXPECT_THAT(
      invoke(args).out,
      HasSubstr(
          R"("missed":[{"row":0,"col":3,"height":2,"width":2,"vertical_period":1,"horizontal_period":1}])"));
}

TEST_F(Cli, DiffShrinksAGridForRuns) {
  EXPECT_THAT(invoke({"diff", "--problem", "runs", "small", "--against", "echo 0"}).out,
              HasSubstr("shrunk (2 x 2): oracle, crrwz and solver disagree; oracle finds 1 run\n"));
}

TEST_F(Cli, RunsOfOneRowAreNone) { EXPECT_EQ(output_of({"runs", write("row", "aaaa\n")}), runs_header); }

TEST_F(Cli, RunsOfAMissingFilePrintNothing) {
  EXPECT_THAT(complaint_of({"runs", "absent"}), HasSubstr("absent"));
}

}  // namespace
}  // namespace quartics::cli
