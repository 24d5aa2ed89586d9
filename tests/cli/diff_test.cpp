#include <algorithm>
#include <array>
#include <utility>

#include <quartics/quartics.hpp>

#include "cli/commands/commands.hpp"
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

DiffOptions on(std::vector<std::string> files, std::vector<Algorithm> contenders) {
  return {.source = {std::move(files)}, .contenders = std::move(contenders)};
}

Outcome diff(const DiffOptions& options, const CommonOptions& common = {}) {
  std::ostringstream out;
  std::ostringstream err;
  const Status status = run_diff(options, common, {out, err});
  return {static_cast<int>(status), out.str(), err.str()};
}

TEST_F(Cli, DiffGivesALineToEachFile) {
  const Outcome outcome = diff(on({"small", unary_file("2", "2")}, {slow(), right("a"), right("b")}));
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out,
            "small (3 x 6): slow, a and b agree on 2 quartics (2 thin, 0 thick)\n"
            "unary (2 x 2): slow, a and b agree on 1 quartic (1 thin, 0 thick)\n"
            "2 cases: 2 compared, 0 skipped, 0 with thick quartics, 0 with a mismatch\n");
}

TEST_F(Cli, DiffSaysWhoWasSkipped) {
  const Outcome outcome = diff(on({unary_file("6", "6")}, {slow(), right("a"), right("b")}));
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out,
            "unary (6 x 6): a and b agree on 9 quartics (8 thin, 1 thick); too large for slow\n");
}

TEST_F(Cli, DiffOfALoneAlgorithmIsALimitUnlessAnotherIsNamed) {
  const DiffOptions options = on({unary_file("6", "6")}, {slow(), right("a")});
  const Outcome outcome = diff(options);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.out,
            "unary (6 x 6): not compared, since that takes two algorithms; too large for slow\n");
  EXPECT_THAT(outcome.err, HasSubstr("--algorithm"));
  EXPECT_EQ(diff(options, {.algorithm = right("a")}).status, 2);
  EXPECT_THAT(diff(options, {.algorithm = slow()}).out, HasSubstr("slow and a agree"));
}

TEST_F(Cli, DiffSaysWhoMissedAndInventedWhat) {
  const Outcome outcome = diff(on({"small"}, {right("a"), stubborn(), backwards()}));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out,
            R"(small (3 x 6): a, stubborn and backwards disagree; a finds 2 quartics (2 thin, 0 thick)
  stubborn missed 2:
    2 x 2 at row 1, column 4, root 1 x 1
    2 x 4 at row 0, column 0, root 1 x 2
  stubborn invented 1:
    2 x 2 at row 0, column 1, root 1 x 1
  backwards lists the same quartics in another order
shrunk (1 x 1): a, stubborn and backwards disagree; a finds 0 quartics (0 thin, 0 thick)
  stubborn invented 1:
    2 x 2 at row 0, column 1, root 1 x 1
0
repeat with: quartics diff small
)");
}

TEST_F(Cli, DiffShortensALongList) {
  EXPECT_THAT(diff(on({unary_file("8", "8")}, {right("a"), stubborn()})).out,
              testing::AllOf(HasSubstr("missed 16:\n"), HasSubstr("    and 6 more\n")));
}

TEST_F(Cli, DiffAsJsonAndADisagreementOutranksALimit) {
  const Outcome outcome = diff(on({write("pair", "aa\naa\n"), unary_file("4", "2")}, {slow(), stubborn()}),
                               {.format = OutputFormat::json});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(
      outcome.out,
      R"({"grids":[{"file":"pair","rows":2,"cols":2,"verdict":"disagree","compared":["slow","stubborn"],)"
      R"("skipped":[],"distinct":1,"thin":1,"thick":0,"mismatches":[{"algorithm":"stubborn","missed":)"
      R"([{"row":0,"col":0,"height":2,"width":2,"root_height":1,"root_width":1,"kind":"thin"}],)"
      R"("invented":[{"row":0,"col":1,"height":2,"width":2,"root_height":1,"root_width":1,)"
      R"("kind":"thin"}],"cause":""}]},{"file":"unary","rows":4,"cols":2,"verdict":"not_compared",)"
      R"("compared":[],"skipped":["slow"]}],"summary":{"cases":2,"compared":1,"skipped":1,)"
      R"("with_thick":0,"disagreed":1,"too_large_for":{"slow":1}},"shrunk":{"rows":1,"cols":1,)"
      R"("verdict":"disagree","compared":["slow","stubborn"],"skipped":[],"distinct":0,"thin":0,"thick":0,)"
      R"("mismatches":[{"algorithm":"stubborn","missed":[],"invented":[{"row":0,"col":1,"height":2,)"
      R"("width":2,"root_height":1,"root_width":1,"kind":"thin"}],"cause":""}],"minimal":true,)"
      R"("grid":[[0]]},"repeat":"quartics diff pair"})"
      "\n");
}

TEST_F(Cli, DiffKeepsAFileNameTextInJson) {
  const Outcome outcome =
      diff(on({write("\"a\\\n\xff", "ab\n")}, {right("a"), right("b")}), {.format = OutputFormat::json});
  EXPECT_THAT(outcome.out, HasSubstr(R"("file":"\"a\\\n)"
                                     "\uFFFD"
                                     R"(","rows":1,"cols":2,"verdict":"agree")"));
}

TEST_F(Cli, DiffRunsTheWholeTableOnTheBundledExample) {
  const std::string line = output_of({"diff", QUARTICS_SOURCE_DIR "/examples/courtyard.txt"});
  EXPECT_THAT(line, testing::EndsWith(" agree on 52 quartics (50 thin, 2 thick)\n"));
  for (const Algorithm& entry : algorithms()) EXPECT_THAT(line, HasSubstr(' ' + entry.name));
}

TEST_F(Cli, DiffSumsUpGeneratedCases) {
  EXPECT_EQ(output_of({"diff", "--exhaustive", "2x3", "--alphabet", "3", "--threads", "3"}),
            "729 cases: 729 compared, 0 skipped, 0 with thick quartics, 0 with a mismatch\n");
  EXPECT_THAT(output_of({"diff", "--exhaustive", "6x6", "--case", "0"}),
              HasSubstr("1 case: 1 compared, 0 skipped, 1 with thick"));
  EXPECT_THAT(output_of({"diff", "--family", "all", "--size", "8", "--cases", "10", "--shard", "1/3"}),
              HasSubstr("3 cases: 3 compared"));
  const Outcome outcome = diff({.source = {.exhaustive = "4x1"}, .contenders = {{slow(), right("a")}}});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out,
              testing::AllOf(HasSubstr("0 compared, 16 skipped"), HasSubstr("; 16 too large for slow")));
}

TEST_F(Cli, DiffShrinksSavesAndRepeatsAFailureOfAProgram) {
  const Outcome first = invoke({"diff", "--family", "all", "--seed", "5", "--against", "echo '0'", "--save",
                                "saved", "--timeout", "60.5", "--algorithm", "oracle"});
  EXPECT_EQ(first.status, 1);
  EXPECT_THAT(first.out,
              HasSubstr("  solver counts 0, not 1\n0 0\n0 0\nrepeat with: quartics diff --family all "
                        "--size 20 --seed 5 --case "));
  EXPECT_THAT(first.out, HasSubstr(R"( --algorithm oracle --against 'echo '\''0'\''' --timeout 60.5)"));
  std::ostringstream saved;
  saved << std::ifstream("saved").rdbuf();
  EXPECT_EQ(saved.str(), "0 0\n0 0\n");

  const auto before_summary = [](const std::string& text) {
    return text.substr(0, text.rfind('\n', text.size() - 2));
  };
  const std::string number = std::to_string(std::stoi(first.out.substr(std::string("case ").size())));
  const Outcome again = invoke({"diff", "--family", "all", "--seed", "5", "--against", "echo '0'", "--case",
                                number, "--timeout", "60.5", "--algorithm", "oracle"});
  EXPECT_EQ(before_summary(again.out), before_summary(first.out));
}

TEST_F(Cli, DiffRepeatsFromTheShrunkGridWhenTheFileNameIsNotEnough) {
  EXPECT_THAT(
      invoke({"diff", "small", "--skip-cols", "1", "--against", "true"}).out,
      HasSubstr(R"(repeat with: printf '%s\n' '0 0' '0 0' | quartics diff - --input tokens --against true)"));
}

TEST_F(Cli, DiffGivesNoRootToWhatAProgramInvents) {
  EXPECT_THAT(invoke({"diff", "small", "--against", "echo 0 0 2 2", "--format", "json"}).out,
              HasSubstr(R"("invented":[{"row":0,"col":0,"height":2,"width":2}])"));
}

TEST_F(Cli, DiffSavesOnlyAFailureAndSaysWhenItCannot) {
  output_of({"diff", "small", "--save", "saved"});
  EXPECT_FALSE(std::filesystem::exists("saved"));
  const Outcome outcome = invoke({"diff", "small", "--against", "false", "--save", "/dev/full"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, HasSubstr("repeat with"));
  EXPECT_THAT(outcome.err, HasSubstr("cannot write /dev/full"));
}

TEST_F(Cli, DiffRepeatsACaseOfTheSuiteByItsNumber) {
  const Outcome outcome = invoke({"diff", "--suite", "--size", "9", "--shard", "1/2", "--against", "echo 0"});
  EXPECT_THAT(outcome.out,
              HasSubstr("repeat with: quartics diff --suite --case 3 --against 'echo 0' --timeout 10\n"));
  EXPECT_EQ(invoke({"diff", "--suite", "--case", "3", "--against", "echo 0"}).status, 1);
  EXPECT_THAT(output_of({"audit", "--suite", "--size", "6", "--only", "3.2"}), HasSubstr("holds"));
}

TEST_F(Cli, DiffRefusesWrongUsage) {
  EXPECT_THAT(complaint_of({"diff", "--suite", "--family", "all"}), HasSubstr("excludes"));
  EXPECT_THAT(complaint_of({"diff", "--suite", "--seed", "2"}), HasSubstr("requires --family"));
  EXPECT_THAT(complaint_of({"diff", "--suite", "--case", "99999"}), HasSubstr("must be below"));
  EXPECT_THAT(complaint_of({"diff", "--suite", "--case", "300", "--size", "2"}), HasSubstr("--size"));
  EXPECT_THAT(complaint_of({"diff", "small", "--batch"}), HasSubstr("requires --against or --export"));
  EXPECT_THAT(complaint_of({"diff"}), HasSubstr("--family"));
  EXPECT_THAT(complaint_of({"diff", "small", "--family", "all"}), HasSubstr("excludes"));
  EXPECT_THAT(complaint_of({"diff", "small", "--size", "4"}), HasSubstr("requires --family"));
  EXPECT_THAT(complaint_of({"diff", "--family", "none"}), HasSubstr("none"));
  EXPECT_THAT(complaint_of({"diff", "--exhaustive", "9x9"}), HasSubstr("2^40"));
  EXPECT_THAT(complaint_of({"diff", "--exhaustive", "2x2", "--case", "16"}), HasSubstr("below 16"));
  for (const char* shape : {"4", "0x2", "2x", "2x2x2"}) {
    EXPECT_THAT(complaint_of({"diff", "--exhaustive", shape}), HasSubstr("such as 4x6"));
  }
  for (const char* shard : {"2/2", "-1/2", "0/0", "1"}) {
    EXPECT_THAT(complaint_of({"diff", "small", "--shard", shard}), HasSubstr("I/N"));
  }
  for (const char* seconds : {"0", "1s", "nan"}) {
    EXPECT_THAT(complaint_of({"diff", "small", "--against", "true", "--timeout", seconds}),
                HasSubstr("positive"));
  }
}

TEST_F(Cli, DiffRefusesAnOutputThatAnotherNeedsAsAFolder) {
  EXPECT_THAT(complaint_of({"diff", "small", "--save", "a", "--junit", "a/b"}),
              HasSubstr("--save cannot write a: --junit needs it as a folder"));
  EXPECT_THAT(complaint_of({"diff", "small", "--save", "a/b/c", "--junit", "./a"}),
              HasSubstr("--junit cannot write ./a: --save needs it as a folder"));
  EXPECT_THAT(complaint_of({"diff", "small", "--export", "a", "--junit", "a"}),
              HasSubstr("--export needs it as a folder"));
  EXPECT_FALSE(std::filesystem::exists("a"));
  output_of({"diff", "small", "--save", "a", "--junit", "ab/c"});
}

TEST_F(Cli, DiffRefusesAnOutputThatItWouldAlsoExport) {
  EXPECT_THAT(complaint_of({"diff", "small", "--export", "d", "--save", "d/small.in"}),
              HasSubstr("--save and --export cannot both write d/small.in"));
  EXPECT_THAT(
      complaint_of({"diff", "--exhaustive", "1x2", "--export", "d", "--junit", "d/1x2-alphabet2-000003.out"}),
      HasSubstr("cannot both write"));
  output_of({"diff", "--exhaustive", "1x2", "--export", "d", "--save", "d/failure.in", "--junit", "d/r.xml"});
}

TEST_F(Cli, DiffRefusesAnUnknownFamilyBeforeItMakesFolders) {
  EXPECT_THAT(complaint_of({"diff", "--family", "nope", "--junit", "new/r.xml"}),
              HasSubstr("unknown family"));
  EXPECT_FALSE(std::filesystem::exists("new"));
}

TEST_F(Cli, DiffCallsASkippedGridSkippedInJunit) {
  DiffOptions options = on({unary_file("4", "4")}, {right("right"), slow()});
  options.junit = "-";
  options.export_folder = "cases";
  std::ostringstream xml;
  std::ostringstream report;
  EXPECT_EQ(run_diff(options, {}, {xml, report}), Status::trouble);
  EXPECT_THAT(xml.str(), HasSubstr(R"(<skipped message="not every grid was compared"/>)"));
  EXPECT_TRUE(std::filesystem::is_empty("cases"));
}

TEST_F(Cli, DiffExportsNoCountOnWhichItsOwnAlgorithmsDisagree) {
  DiffOptions options = on({"small"}, {right("right"), stubborn()});
  options.junit = "-";
  options.export_folder = "cases";
  std::ostringstream xml;
  std::ostringstream report;
  EXPECT_EQ(run_diff(options, {}, {xml, report}), Status::finding);
  EXPECT_THAT(xml.str(), HasSubstr(R"(message="stubborn missed 0 and invented 1")"));
  EXPECT_TRUE(std::filesystem::is_empty("cases"));
}

TEST_F(Cli, DiffEndsAnExportAtACountThatItCannotWrite) {
  std::filesystem::create_directories("cases/0-small.out");
  const Outcome outcome = invoke({"diff", "small", "small", "--export", "cases"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write cases/0-small.out"));
  EXPECT_FALSE(std::filesystem::exists("cases/1-small.in"));
}

TEST_F(Cli, DiffTakesFilesWhileThereIsTime) {
  EXPECT_THAT(output_of({"diff", "small", "small", "--minutes", "600"}), HasSubstr("\n2 cases: "));
  EXPECT_THAT(invoke({"diff", "small", "small", "--minutes", "1e-300"}).err,
              HasSubstr("the time was up after 1 of 2 cases"));
}

TEST_F(Cli, DiffReportsEachFailingFileOfAFailedRunInJunit) {
  const Outcome outcome = invoke({"diff", "small", unary_file("2", "2"), "absent", "--against", "echo 0",
                                  "--junit", "r.xml", "--format", "json"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, testing::ContainsRegex(R"("disagreed":2.*"unfinished":"[^"]*absent)"));
  EXPECT_THAT((std::ostringstream() << std::ifstream("r.xml").rdbuf()).str(), HasSubstr(R"(failures="2")"));
}

TEST_F(Cli, DiffCallsASolverFlakyInJunit) {
  const Outcome outcome = invoke({"diff", "small", "--junit", "-", "--save", "saved", "--against",
                                  "if [ -e called ]; then echo 2; else touch called; echo 0; fi"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr(R"(message="solver is flaky, and counts 0, not 2")"));
}

TEST_F(Cli, DiffRepeatsAFailureOnAPipeWithTheGridItself) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  ASSERT_EQ(::write(ends[1], "aa\naa\n", 6), 6);
  close(ends[1]);
  const Outcome outcome =
      invoke({"diff", "/dev/fd/" + std::to_string(ends[0]), "--against", "echo 0", "--save", "saved"});
  close(ends[0]);
  EXPECT_THAT(outcome.out, HasSubstr(R"(repeat with: printf '%s\n' '0 0' '0 0' | quartics diff - )"));
}

TEST_F(Cli, DiffPrintsALargeGridThatWentToADevice) {
  const Outcome outcome = invoke({"diff", unary_file("1", "2501"), "--against", "echo 1", "--save",
                                  "/dev/null", "--shrink-seconds", "0"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_GT(outcome.out.size(), 5000U);
}

TEST_F(Cli, DiffSendsOneFileToStandardOutputAndAnotherToDisk) {
  const Outcome outcome = invoke({"diff", "small", "--against", "echo 0", "--save", "-", "--junit", "r.xml"});
  EXPECT_EQ(outcome.out, "0 0\n0 0\n");
  EXPECT_TRUE(std::filesystem::exists("r.xml"));
  output_of({"diff", "small", "--save", "/dev/null", "--junit", "/dev/null"});
}

TEST_F(Cli, DiffRefusesALoopOfLinks) {
  std::filesystem::create_symlink("loop", "loop");
  EXPECT_THAT(complaint_of({"diff", "small", "--save", "loop", "--junit", "r.xml"}),
              HasSubstr("cannot write loop: Too many levels"));
}

TEST_F(Cli, DiffRunsASolverSideBySideWhenAsked) {
  EXPECT_THAT(output_of({"diff", "--exhaustive", "1x2", "--threads", "2", "--against", "echo 0"}),
              HasSubstr("4 cases: 4 compared"));
}

TEST_F(Cli, DiffKeepsLargeCasesOfRunsWhenTheyAreAskedFor) {
  const std::string wide = "874";  // 256 x 256, too large for the oracle
  EXPECT_THAT(invoke({"diff", "--problem", "runs", "--suite", "--case", wide}).out,
              HasSubstr("1 too large for oracle"));
  EXPECT_THAT(
      invoke({"diff", "--problem", "runs", "--suite", "--shard", wide + "/99999", "--algorithm", "crrwz"})
          .out,
      HasSubstr("1 too large for oracle"));
  EXPECT_THAT(invoke({"diff", "--problem", "runs", "--suite", "--shard", wide + "/99999"}).out,
              HasSubstr("0 cases"));
}

TEST_F(Cli, DiffSaysThatAFragmentIsNoRun) {
  EXPECT_THAT(
      invoke({"diff", "small", "--problem", "runs", "--against", "echo 0 0 2 2", "--shrink-seconds", "0"})
          .out,
      HasSubstr("which is not a 2D run"));
}

}  // namespace
}  // namespace quartics::cli
