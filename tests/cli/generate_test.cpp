#include "core/grid.hpp"
#include "harness/generators/families.hpp"
#include "harness/generators/suite.hpp"
#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

TEST_F(Cli, GenerateListsEachFamilyNameFirst) {
  std::istringstream lines(output_of({"generate", "--list"}));
  const std::string json = output_of({"generate", "--list", "--format", "json"});
  std::string line;
  for (const generators::Family& family : generators::families()) {
    std::getline(lines, line);
    EXPECT_EQ(line, std::string(family.name) + '\t' + std::string(family.description));
    EXPECT_THAT(json, HasSubstr(R"({"name":")" + std::string(family.name) + R"(","description":")"));
  }
  EXPECT_FALSE(std::getline(lines, line));
}

TEST_F(Cli, GeneratePassesOnShapeAndSeed) {
  for (const generators::Family& family : generators::families()) {
    const std::string name(family.name);
    EXPECT_EQ(output_of({"generate", name, "--rows", "5", "--cols", "7", "--seed", "18446744073709551615"}),
              to_text(generators::generate(name, 5, 7, UINT64_MAX)));
    EXPECT_EQ(output_of({"generate", name, "--rows", "5", "--cols", "7"}),
              to_text(generators::generate(name, 5, 7, 1)));
  }
}

TEST_F(Cli, DamageReachesGenerateDiffAndAuditAndTheirRepeatingLines) {
  EXPECT_EQ(output_of({"generate", "unary", "--rows", "2", "--cols", "3", "--damage", "diagonal"}),
            "1 0 0\n0 1 0\n");
  EXPECT_THAT(
      invoke({"diff", "--family", "unary", "--size", "5", "--damage", "frame", "--against", "echo 0"}).out,
      testing::AllOf(HasSubstr("unary, frame (5 x 5)"), HasSubstr("finds 4 quartics"),
                     HasSubstr("--case 0 --damage frame")));
  EXPECT_THAT(output_of({"audit", "--family", "unary", "--size", "5", "--case", "0", "--damage", "frame",
                         "--only", "4.9"}),
              HasSubstr("vacuous"));
  EXPECT_THAT(complaint_of({"diff", "small", "--damage", "frame"}), HasSubstr("--family"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--damage", "rust"}),
              HasSubstr("diagonal|frame|flecks|mixed"));
}

TEST_F(Cli, GenerateTakesACaseOfTheSuiteAndASizeLine) {
  EXPECT_EQ(output_of({"generate", "--case", "300"}), to_text(generators::suite()[300].grid()));
  EXPECT_EQ(output_of({"generate", "unary", "--rows", "1", "--cols", "2", "--size-line"}), "1 2\n0 0\n");
  EXPECT_THAT(complaint_of({"generate", "--case", "99999"}), HasSubstr("must be below"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--case", "0"}), HasSubstr("excludes"));
  EXPECT_THAT(complaint_of({"generate", "--case", "0", "--seed", "2"}), HasSubstr("require --family"));
  EXPECT_THAT(complaint_of({"generate", "--case", "0", "--size-line", "--format", "json"}),
              HasSubstr("excludes"));
}

TEST_F(Cli, GenerateAsJson) {
  EXPECT_EQ(output_of({"generate", "unary", "--rows", "2", "--cols", "3", "--format", "json"}),
            "[\n[0,0,0],\n[0,0,0]\n]\n");
}

TEST_F(Cli, GenerateNamesWhatIsWrong) {
  EXPECT_THAT(complaint_of({"generate"}), HasSubstr("needs a FAMILY"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--list"}), HasSubstr("excludes"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--rows", "2"}), HasSubstr("needs --rows and --cols"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--cols", "2"}), HasSubstr("needs --rows and --cols"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--rows", "0", "--cols", "2"}), HasSubstr("from 1 to"));
  EXPECT_THAT(complaint_of({"generate", "plaid", "--rows", "2", "--cols", "2"}), HasSubstr("plaid"));
  EXPECT_THAT(complaint_of({"generate", "unary", "--rows", "99999", "--cols", "99999"}), HasSubstr("limit"));
}

}  // namespace
}  // namespace quartics::cli
