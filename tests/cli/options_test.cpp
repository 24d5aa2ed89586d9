// Options that no other test of the command gives.
#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

TEST_F(Cli, ShowPrintsTheGridAsItWasRead) {
  write("matrix", "\\begin{pmatrix} 1 & 2 \\\\ 3 & 1.0 \\end{pmatrix}");
  EXPECT_EQ(output_of({"show", "matrix"}), "1 2\n3 1\n");
  EXPECT_EQ(output_of({"show", "matrix", "--size-line", "--skip-rows", "1"}), "1 2\n3 1\n");
  EXPECT_EQ(output_of({"show", "matrix", "--format", "json"}), "[\n[1,2],\n[3,1]\n]\n");
  EXPECT_THAT(complaint_of({"show", "matrix", "--size-line", "--format", "json"}), HasSubstr("excludes"));
}

TEST_F(Cli, TheSeparatorIsOneCharacterOrTab) {
  write("sheet", "a b\ta b\na b\ta b\n");
  for (const char* tab : {"tab", "\\t", "\t"})
    EXPECT_EQ(output_of({"count", "sheet", "--separator", tab}), "1\n");
  EXPECT_EQ(output_of({"count", "sheet", "--separator", " ", "--input", "tokens"}), "0\n");
  for (const char* bad : {"", ",;", "\"", "\n"})
    EXPECT_THAT(complaint_of({"count", "sheet", "--separator", bad}), HasSubstr("--separator"));
}

TEST_F(Cli, ShrinkingTakesANumberOfSeconds) {
  for (const char* bad : {"soon", "-1", "0x1"})
    EXPECT_THAT(complaint_of({"diff", "small", "--shrink-seconds", bad}),
                HasSubstr("--shrink-seconds takes"));
}

TEST_F(Cli, AShardOfASearchIsNotCalledExact) {
  const std::vector<std::string> shard = {"search", "runs",         "--rows",  "3",  "--cols",
                                          "3",      "--exhaustive", "--shard", "1/2"};
  EXPECT_THAT(output_of(shard), HasSubstr("the maximum of shard 1/2"));
  std::vector<std::string> json = shard;
  json.insert(json.end(), {"--format", "json"});
  EXPECT_THAT(output_of(json), HasSubstr(R"("exact":false)"));
  EXPECT_THAT(
      output_of({"search", "runs", "--rows", "2", "--cols", "2", "--rounds", "1", "--seconds", "900"}),
      HasSubstr("a lower bound, after 1 grid\n"));
  EXPECT_THAT(complaint_of({"search", "runs", "--rows", "2", "--cols", "2", "--algorithm", "oracle"}),
              HasSubstr("no --algorithm"));
}

TEST_F(Cli, TheSuiteForRunsEndsWhereTheOracleDoes) {
  EXPECT_THAT(output_of({"diff", "--problem", "runs", "--suite", "--shard", "0/100"}),
              HasSubstr(" 0 skipped"));
}

TEST_F(Cli, TheAuditsPageNamesItsCommand) {
  const auto page_of = [](std::vector<std::string> args) {
    args.insert(args.begin(), {"audit", "--only", "2.1", "--html", "-"});
    return invoke(args).out;
  };
  EXPECT_THAT(page_of({"--exhaustive", "2x3", "--shard", "1/2"}),
              HasSubstr("--exhaustive 2x3 --alphabet 2 --shard 1/2"));
  EXPECT_THAT(page_of({"--suite", "--case", "3"}), HasSubstr("--suite --case 3"));
  EXPECT_THAT(page_of({"--family", "unary", "--damage", "frame", "--case", "3"}),
              AllOf(HasSubstr("--damage frame --case 3"), Not(HasSubstr("--cases"))));
}

TEST_F(Cli, TikzKeepsSymbolsAsTextAndCoarsensAFineGrid) {
  const auto tex_of = [](const std::string& file) {
    output_of({"render", file, "-o", "out.tex"});
    return (std::ostringstream() << std::ifstream("out.tex").rdbuf()).str();
  };
  const std::string tex = tex_of(write("signs", "%éí漢ø\n%éí漢ø\n"));
  EXPECT_THAT(tex, AllOf(HasSubstr("\\symbol{37}"), HasSubstr("\\'{e}"), HasSubstr("\\'{\\i}"),
                         HasSubstr("{U+6F22}"), HasSubstr("{U+00F8}"), Not(HasSubstr("too fine"))));
  EXPECT_THAT(tex_of(write("noise", output_of({"generate", "noise", "--rows", "230", "--cols", "230"}))),
              HasSubstr("too fine"));
}

}  // namespace
}  // namespace quartics::cli
