#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

std::string explained(const std::string& file, const std::string& at, const std::string& shape,
                      const std::string& format = "text") {
  return output_of({"explain", file, "--at", at, "--shape", shape, "--format", format});
}

TEST_F(Cli, ExplainNamesTwoCellsThatDifferOrTheOddSide) {
  EXPECT_THAT(
      explained("small", "1,0", "2x2"),
      HasSubstr("The cells (1, 0) and (1, 1) have one place in their quarters, but hold 'a' and 'b'"));
  EXPECT_EQ(
      explained("small", "1,0", "2x2", "json"),
      R"({"quartic":false,"row":1,"col":0,"height":2,"width":2,"differing":[{"row":1,"col":0},{"row":1,"col":1}]})"
      "\n");
  EXPECT_THAT(explained("small", "0,4", "3x2"), HasSubstr("Its height is odd"));
  EXPECT_THAT(explained("small", "0,4", "2x1"), HasSubstr("Its width is odd"));
}

TEST_F(Cli, ExplainSaysWhereAQuarticIsListed) {
  EXPECT_EQ(
      explained(unary_file("7", "9"), "0,1", "6x6", "json"),
      R"({"quartic":true,"row":0,"col":1,"height":6,"width":6,"root_height":1,"root_width":1,"kind":"thick",)"
      R"("canonical_set":[2,2],"extreme":false,"also_at":{"row":1,"col":3},"listed_at":{"row":1,"col":3}})"
      "\n");
  EXPECT_THAT(explained(write("two", "abcc\nxxcc\nccxy\nccyx\n"), "0,2", "2x2"),
              AllOf(HasSubstr("extreme: yes"), HasSubstr("listed at: (2, 0)")));
}

TEST_F(Cli, ExplainRefusesAFragmentOutsideTheGrid) {
  EXPECT_THAT(complaint_of({"explain", "small", "--at", "2,0", "--shape", "2x2"}),
              HasSubstr("outside the grid of 3 x 6"));
  EXPECT_THAT(complaint_of({"explain", "small", "--at", "2147483647,0", "--shape", "2147483646x2"}),
              HasSubstr("outside"));
  EXPECT_THAT(complaint_of({"explain", "small", "--at", "0,0", "--shape", "0x2"}),
              HasSubstr("lengths from 1"));
  EXPECT_THAT(complaint_of({"explain", "small", "--at", "0,0"}), HasSubstr("--shape is required"));
}

TEST_F(Cli, ExplainNamesPixelsByTheirNumbers) {
  EXPECT_THAT(explained(write("picture", "P2 2 2 255 0 0 0 255\n"), "0,0", "2x2"),
              testing::ContainsRegex("but hold [0-9]+ and [0-9]+\\.\n"));
}

TEST_F(Cli, ExplainGivesNoOtherPlaceForAnExtremeOccurrence) {
  EXPECT_THAT(explained("small", "0,0", "2x4", "json"), HasSubstr(R"("extreme":true,"listed_at":)"));
}

}  // namespace
}  // namespace quartics::cli
