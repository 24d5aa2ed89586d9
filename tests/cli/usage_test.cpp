#include <new>
#include <streambuf>

#include <quartics/quartics.hpp>

#include "core/lemma.hpp"
#include "tests/cli/fixture.hpp"

namespace quartics::cli {
namespace {

TEST_F(Cli, HelpNamesEveryCommandAndAlgorithm) {
  const std::string help = output_of({"--help"});
  for (const char* command : {"count", "list", "diff", "generate"}) EXPECT_THAT(help, HasSubstr(command));
  for (const Algorithm& entry : algorithms()) EXPECT_THAT(help, HasSubstr(entry.name));
  EXPECT_THAT(output_of({"count", "--help"}), testing::AllOf(HasSubstr("--stats"), HasSubstr("--pad")));
  for (const char* command : {"growth", "search"})
    EXPECT_THAT(output_of({command, "--help"}), testing::Not(HasSubstr("--algorithm")));
}

TEST_F(Cli, Version) {
  EXPECT_THAT(output_of({"--version"}), testing::MatchesRegex("quartics [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST_F(Cli, WrongUsageNamesItsCause) {
  EXPECT_THAT(complaint_of({}), HasSubstr("a command is required"));
  EXPECT_THAT(complaint_of({"tally"}), HasSubstr("tally"));
  EXPECT_THAT(complaint_of({"count"}), HasSubstr("FILE is required"));
  EXPECT_THAT(complaint_of({"count", "small", "second"}), HasSubstr("second"));
  EXPECT_THAT(complaint_of({"list", "small", "--stats"}), HasSubstr("--stats"));
  EXPECT_THAT(complaint_of({"count", "small", "--algorithm", "best"}), HasSubstr("takes oracle"));
  EXPECT_THAT(complaint_of({"count", "small", "--format", "xml"}), HasSubstr("takes text|json, not 'xml'"));
  EXPECT_THAT(complaint_of({"count", "small", "--input", "gif"}), HasSubstr("not 'gif'"));
}

TEST_F(Cli, NumbersAreWholeDecimalAndInRange) {
  for (const std::string bad : {"-1", "two", "2x", "1.5", "0x2", "99999999999"}) {
    EXPECT_THAT(complaint_of({"count", "small", "--threads=" + bad}), HasSubstr("not '" + bad + "'"));
  }
  EXPECT_THAT(complaint_of({"generate", "unary", "--seed=-1"}), HasSubstr("--seed takes a whole number"));
  EXPECT_EQ(output_of({"count", unary_file("010", "2")}), "5\n");
}

TEST_F(Cli, CommonOptionsMayPrecedeTheCommand) {
  EXPECT_THAT(output_of({"--format", "json", "--skip-rows", "1", "--threads", "1", "count", "small"}),
              testing::StartsWith(R"({"rows":2,)"));
}

TEST_F(Cli, AFileMayBeNamedLikeACommand) {
  EXPECT_EQ(output_of({"count", write("list", "aa\naa\n")}), "1\n");
}

TEST_F(Cli, BadFilesAreNamed) {
  EXPECT_THAT(complaint_of({"count", "absent"}), HasSubstr("absent"));
  EXPECT_THAT(complaint_of({"list", write("blank", "")}), HasSubstr("blank"));
  EXPECT_THAT(complaint_of({"diff", write("uneven", "ab\nabc\n")}), HasSubstr("uneven"));
}

TEST_F(Cli, InputOptionsReachTheReader) {
  const std::string spaced = write("spaced", "a a \na a \n");
  EXPECT_THAT(output_of({"list", spaced, "--input", "chars"}), testing::EndsWith("0\t0\t2\t4\t1\t2\tthin\n"));
  EXPECT_THAT(output_of({"list", spaced, "--input", "tokens"}),
              testing::EndsWith("0\t0\t2\t2\t1\t1\tthin\n"));
  EXPECT_THAT(complaint_of({"count", spaced, "--input", "png"}), HasSubstr("spaced"));
  EXPECT_EQ(output_of({"count", "small", "--skip-rows", "1"}), "1\n");
  EXPECT_EQ(output_of({"count", "small", "--skip-cols", "5"}), "0\n");
  EXPECT_EQ(output_of({"count", write("short", "aaaa\naa\n"), "--pad", "a"}), "2\n");
}

TEST_F(Cli, NotesOfTheReaderGoToStandardError) {
  const Outcome outcome = invoke({"count", write("titled", "# my own grid\n1 1\n1 1\n1 1\n")});
  EXPECT_EQ(outcome.out, "1\n");
  EXPECT_THAT(outcome.err, HasSubstr("titled"));
}

TEST_F(Cli, AFailedWriteIsTrouble) {
  for (const char* command : {"count", "list", "--help"}) {
    std::ofstream full("/dev/full");
    std::ostringstream err;
    EXPECT_EQ(run({command, "small"}, full, err), 2);
    EXPECT_EQ(err.str(), "quartics: cannot write the output: No space left on device\n");
  }
}

/// Runs `list` on an output stream that throws `failure` from within the command.
template <class Failure>
Outcome interrupted_by(const Failure& failure) {
  struct Throwing : std::streambuf {
    const Failure* thrown = nullptr;
    int_type overflow(int_type /*character*/) override { throw Failure(*thrown); }
  } buffer;
  buffer.thrown = &failure;
  std::ostream out(&buffer);
  out.exceptions(std::ios::badbit);
  std::ostringstream err;
  const int status = run({"list", "small"}, out, err);
  return {status, "", err.str()};
}

TEST_F(Cli, RunningOutOfMemoryIsTrouble) {
  const Outcome outcome = interrupted_by(std::bad_alloc());
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("out of memory"));
}

TEST_F(Cli, AViolatedStatementIsAFinding) {
  const Outcome outcome = interrupted_by(LemmaViolation("statement 3.2 fails"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.err, "quartics: statement 3.2 fails\n");
}

TEST_F(Cli, RefusesOptionsThatLackTheirPartner) {
  EXPECT_THAT(complaint_of({"count", "small", "--algorithm", "crrwz", "--erratum", "E1"}),
              HasSubstr("requires --algorithm paper"));
  EXPECT_THAT(complaint_of({"generate", "--case", "0", "--damage", "frame"}), HasSubstr("require --family"));
  EXPECT_THAT(complaint_of({"diff", "small", "--shrink-seconds", ""}), HasSubstr("--shrink-seconds takes"));
}

}  // namespace
}  // namespace quartics::cli
