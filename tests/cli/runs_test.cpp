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

TEST_F(Cli, RunsOfOneRowAreNone) { EXPECT_EQ(output_of({"runs", write("row", "aaaa\n")}), runs_header); }

TEST_F(Cli, RunsOfAMissingFilePrintNothing) {
  EXPECT_THAT(complaint_of({"runs", "absent"}), HasSubstr("absent"));
}

}  // namespace
}  // namespace quartics::cli
