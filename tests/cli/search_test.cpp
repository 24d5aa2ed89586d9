#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"
#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

using testing::StartsWith;

TEST_F(Cli, SearchProvesAMaximumAndSavesItsGrid) {
  EXPECT_THAT(
      output_of({"search", "quartics", "--rows", "4", "--cols", "4", "--exhaustive", "--save", "best"}),
      StartsWith("4 quartics: the maximum, after 4324 grids up to symmetry\n"));
  EXPECT_EQ(output_of({"count", "best"}), "4\n");
  EXPECT_EQ(
      output_of({"search", "runs", "--rows", "2", "--cols", "2", "--exhaustive", "--format", "json"}),
      R"({"problem":"runs","rows":2,"cols":2,"alphabet":2,"value":1,"exact":true,"grids":4,"grid":[[0,0],[0,0]]})"
      "\n");
}

TEST_F(Cli, SearchCallsNeitherAShardNorAClimbExact) {
  EXPECT_THAT(output_of({"search", "runs", "--rows", "3", "--cols", "4", "--exhaustive", "--shard", "1/2",
                         "--format", "json"}),
              HasSubstr(R"("exact":false)"));
  EXPECT_THAT(output_of({"search", "runs", "--rows", "3", "--cols", "4", "--rounds", "900"}),
              StartsWith("3 runs: a lower bound, after 900 grids\n"));
}

TEST_F(Cli, SearchRefusesWrongUsage) {
  EXPECT_THAT(complaint_of({"search", "cubes", "--rows", "2", "--cols", "2"}), HasSubstr("quartics|runs"));
  EXPECT_THAT(complaint_of({"search", "runs", "--rows", "2"}), HasSubstr("--cols"));
  EXPECT_THAT(complaint_of({"search", "runs", "--rows", "99999", "--cols", "99999"}), HasSubstr("cells"));
  EXPECT_THAT(complaint_of({"search", "runs", "--rows", "9", "--cols", "9", "--exhaustive"}),
              HasSubstr("2^44"));
  EXPECT_THAT(
      complaint_of({"search", "runs", "--rows", "1", "--cols", "1", "--exhaustive", "--shard", "1/2"}),
      HasSubstr("leaves none"));
}

TEST_F(Cli, MaximizeKeepsToAnExhaustiveShape) {
  EXPECT_THAT(output_of({"audit", "--maximize", "3.3", "--exhaustive", "3x4", "--rounds", "9999", "--format",
                         "json"}),
              HasSubstr(R"("rows":3,"cols":4)"));
  EXPECT_THAT(output_of({"audit", "--maximize", "3.3", "--exhaustive", "2x2"}), HasSubstr(", on 2 x 2\n"));
}

TEST_F(Cli, SearchShowsItsRecordOnATerminal) {
  std::ostringstream out;
  std::ostringstream err;
  const SearchOptions options{.contest = {Problem::quartics, 2, 2}, .rounds = 2};
  EXPECT_EQ(run_search(options, {}, {out, err, true, std::chrono::milliseconds(0)}), Status::fine);
  EXPECT_THAT(err.str(), HasSubstr("1 quartic after 2 grids"));
}

TEST(SearchJson, SaysWhatCutTheSearchShort) {
  std::ostringstream out;
  write_record_json(out, {}, {Grid(1, 1)}, false, "stopped by SIGINT");
  EXPECT_THAT(out.str(), HasSubstr(R"("grid":[[0]],"unfinished":"stopped by SIGINT"})"));
}

}  // namespace
}  // namespace quartics::cli
