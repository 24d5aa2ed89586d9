#include "cli/io/read.hpp"
#include "cli/render/canvas/formats.hpp"
#include "cli/render/canvas/tex_text.hpp"
#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

using testing::Not;

std::string svg_of(const std::string& file, std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"render", file, "-o", "-"});
  return output_of(options);
}

std::string refusal_to_draw(std::vector<std::string> options) {
  options.insert(options.begin(), {"render", "small", "-o", "out.svg"});
  std::string message = complaint_of(options);
  EXPECT_FALSE(std::filesystem::exists("out.svg"));
  return message;
}

TEST_F(Cli, RenderWritesTheFormatThatTheNameEndsIn) {
  EXPECT_EQ(output_of({"render", "small", "-o", "out.svg"}), "");
  EXPECT_EQ((std::ostringstream() << std::ifstream("out.svg").rdbuf()).str(), svg_of("small"));

  const std::string said = output_of({"render", "small", "--output", "./out.PNG", "--format", "json"});
  const Grid pixels = io::read_file("out.PNG", {io::Format::png}).grid;
  EXPECT_EQ(said, R"({"file":"./out.PNG","width":)" + std::to_string(pixels.cols()) + R"(,"height":)" +
                      std::to_string(pixels.rows()) + "}\n");
}

TEST_F(Cli, RenderGivesTheSameBytesForEveryAlgorithm) {
  for (const Algorithm& entry : algorithms())
    EXPECT_EQ(svg_of("small", {"--algorithm", entry.name}), svg_of("small"));
}

TEST_F(Cli, RenderDrawsEachView) {
  const std::string file = unary_file("8", "8");
  EXPECT_THAT(svg_of(file), HasSubstr("16 distinct quartics: 12 thin and 4 thick"));
  EXPECT_THAT(svg_of(file, {"--view", "runs"}), HasSubstr("8 × 8, thick, periods 1 × 1"));
  EXPECT_THAT(svg_of(file, {"--view", "heatmap"}), HasSubstr("16 distinct quartics by height and width"));
  EXPECT_THAT(svg_of(file, {"--at", "2,3", "--view", "anchor"}),
              HasSubstr("row 2, column 3 (the dot) has 1 root"));
}

TEST_F(Cli, RenderOutlinesTheUsersRectanglesAndCanBeBare) {
  const std::vector<std::string> marks = {"--top", "0", "--mark", "0,1,3,2", "--mark", "2,5,1,1"};
  EXPECT_THAT(svg_of("small", marks), AllOf(HasSubstr("3 × 2, marked"), HasSubstr("at row 2, column 5")));
  const std::string bare = svg_of("small", {"--bare"});
  EXPECT_THAT(bare, AllOf(Not(HasSubstr("small")), Not(HasSubstr("quartic")), HasSubstr("#e69f00")));
  EXPECT_GT(svg_of("small", {"--bare", "--mark", "0,1,3,2"}).size(), bare.size());
  EXPECT_THAT(refusal_to_draw({"--mark", "1,1,3,2"}), HasSubstr("--mark lies outside the grid"));
  EXPECT_THAT(refusal_to_draw({"--mark", "1,1,1,2", "--crop", "0,0,2,2"}), HasSubstr("outside --crop"));
  EXPECT_THAT(refusal_to_draw({"--mark", "1,1,1"}), HasSubstr("ROW,COL,H,W"));
  EXPECT_THAT(refusal_to_draw({"--mark", "1,1,1,1", "--view", "heatmap"}), HasSubstr("does not apply"));
}

TEST_F(Cli, RenderOptionsSelectQuartics) {
  const std::string file = unary_file("8", "8");
  const auto expect_first = [&](const std::string& shape, const std::vector<std::string>& options) {
    const std::string svg = svg_of(file, options);
    const std::size_t end = svg.find(", root ");
    const std::size_t start = svg.rfind('>', end) + 1;
    EXPECT_EQ(svg.substr(start, end - start), shape) << options[0];
  };
  expect_first("4 × 8, thin", {"--kind", "thin"});
  expect_first("2 × 6, thin", {"--shape", "2x6"});
  expect_first("6 × 2, thin", {"--max-shape", "7x3"});
  expect_first("6 × 8, thick", {"--skip", "1", "--overlapping"});
  expect_first("4 × 2, thin", {"--crop", "3,5,5,3"});
  EXPECT_THAT(svg_of(file, {"--at", "0,2"}), HasSubstr("The options select 2."));
  EXPECT_THAT(svg_of(file, {"--root", "1x2"}), HasSubstr("None is shown"));
  EXPECT_THAT(svg_of(file, {"--top", "3", "--overlapping"}), HasSubstr("the 3 largest"));
}

TEST_F(Cli, RenderKeepsSymbolsAndNamesAsText) {
  const std::string svg = svg_of(write("<b>&", "<i>, ,[[]]>\n<i>,\"a\"\"\",[[]]>\n"));
  EXPECT_THAT(svg, AllOf(HasSubstr("&lt;b&gt;&amp; (2 × 3)"), HasSubstr(">&lt;i&gt;<"),
                         HasSubstr(">a&quot;<"), HasSubstr(">“”<")));
  EXPECT_THAT(svg, AllOf(Not(HasSubstr("<i>")), Not(HasSubstr("]]>"))));
}

TEST_F(Cli, RenderRefusesWhatItCannotWrite) {
  EXPECT_THAT(complaint_of({"render", "small"}), HasSubstr("--output is required"));
  EXPECT_THAT(complaint_of({"render", "small", "-o", "out.jpg"}), HasSubstr("ends in .svg, .png or .tex"));
  EXPECT_THAT(complaint_of({"render", "small", "-o", "small/out.png"}), HasSubstr("Not a directory"));
  EXPECT_THAT(complaint_of({"render", "small", "-o", "-", "--format", "json"}),
              HasSubstr("excludes --format json"));
  EXPECT_THAT(complaint_of({"render", write("in.png", "aa\naa\n"), "-o", "./in.png"}),
              HasSubstr("it is the input"));
  EXPECT_EQ(output_of({"count", "in.png"}), "1\n");
}

TEST_F(Cli, RenderRefusesOptionsThatMakeNoSense) {
  EXPECT_THAT(refusal_to_draw({"--at", "3,0"}), HasSubstr("--at lies outside the grid of 3 x 6"));
  EXPECT_THAT(refusal_to_draw({"--crop", "0,1,1,2147483647"}), HasSubstr("--crop lies outside"));
  for (const char* crop : {"0,0,0,1", "0,0,1", "0,0,1,1,", "0,-1,1,1", ""}) {
    EXPECT_THAT(refusal_to_draw({"--crop", crop}), HasSubstr("--crop takes ROW,COL,HEIGHT,WIDTH"));
  }
  EXPECT_THAT(refusal_to_draw({"--top", "501"}), HasSubstr("from 0 to 500"));
  EXPECT_THAT(refusal_to_draw({"--top", "3", "--view", "heatmap"}),
              HasSubstr("--top does not apply to --view heatmap"));
}

TEST_F(Cli, RenderOutlinesAMarkInsideTheCrop) {
  EXPECT_NE(svg_of("small", {"--crop", "0,0,2,4", "--mark", "0,0,1,1"}),
            svg_of("small", {"--crop", "0,0,2,4"}));
}

TEST_F(Cli, RenderLeavesTheScaleAndThePlotOutOfABarePicture) {
  const std::string grid = unary_file("6", "6");
  for (const char* view : {"heatmap", "anchor"})
    EXPECT_LT(svg_of(grid, {"--view", view, "--bare"}).size(), svg_of(grid, {"--view", view}).size()) << view;
}

TEST_F(Cli, RenderGivesTexOnlyTheAccentsThatItHas) {
  const std::string tex = render::tex_text("\u00e9\u0105\u0451");
  EXPECT_THAT(tex, AllOf(HasSubstr("\\'{e}"), HasSubstr("{U+0105}"), HasSubstr("{U+0451}")));
}

TEST(EncodePng, GivesTheCauseWhenTheLibraryRefuses) {
  EXPECT_THAT([] { render::encode_png(Grid(1, 1'000'001)); },
              testing::ThrowsMessage<Error>(HasSubstr("cannot make the PNG: ")));
}

}  // namespace
}  // namespace quartics::cli
