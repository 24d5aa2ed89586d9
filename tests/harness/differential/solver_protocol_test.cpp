#include "harness/differential/solver_protocol.hpp"

#include <array>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include "harness/differential/answers.hpp"
#include "harness/differential/mismatch.hpp"
#include "harness/differential/process.hpp"
#include "harness/differential/program_text.hpp"

namespace quartics::differential {
namespace {

using testing::HasSubstr;

/// Judges an output for a grid whose quartics are 2 × 2 at (0, 4) and (1, 4), and 2 × 4 at (0, 0).
std::optional<Mismatch> judged(std::string_view output) {
  const Grid grid = Grid::from_rows({"ababcc", "ababcc", "bbaacc"});
  return mismatch_of("solver", parse_answer(output), find_quartics(grid), grid);
}

std::string breakdown_cause(const std::string& command, double seconds = 60) {
  const auto breakdown =
      std::get<Breakdown>(program_solver(command, Seconds(seconds)).solve(Grid(300, 300), 0));
  return breakdown.cause + breakdown.detail;
}

TEST(Answer, ACountOrAnyOccurrencesInAnyOrderAreRight) {
  for (const char* output : {"2", "\n 2\r\n\n", "0 0 2 4\n0 4 2 2", "1\t4  2 2\r\n\n0 0 2 4\r\n"}) {
    EXPECT_FALSE(judged(output)) << output;
  }
}

TEST(Answer, WhatIsLackingIsMissed) {
  EXPECT_EQ(judged("3").value().cause, "counts 3, not 2");
  EXPECT_EQ(judged("").value().missed.size(), 2U);
  EXPECT_THAT(judged("0 0 2 4").value().missed, testing::ElementsAre(Quartic{1, 4, 2, 2, 1, 1}));
}

TEST(Answer, EachOccurrenceIsValidated) {
  const std::string right = "0 0 2 4\n0 4 2 2\n";
  for (const char* outside : {"-1 0 2 2", "0 -1 2 2", "0 0 0 2", "0 0 2 0", "2 0 2 2", "0 2147483647 2 2"}) {
    EXPECT_THAT(judged(right + outside).value().cause, HasSubstr("is not inside the grid")) << outside;
  }
  EXPECT_THAT(judged(right + "1 4 2 2").value().cause, HasSubstr("reported before"));
  const Mismatch two = judged(right + "0 0 2 2\n0 4 3 2").value();
  EXPECT_EQ(two.cause, "reports 2 x 2 at row 0, column 0, which is not a quartic");
  EXPECT_EQ(two.invented.size(), 2U);
}

TEST(Answer, AnythingElseIsUnreadable) {
  for (const char* output : {"-2", "2.0", "0 0 2", "0 0 2 4 1", "0 0 2 99999999999", "took 1 s\n2"}) {
    EXPECT_THAT(judged(output).value().cause, HasSubstr("unreadable output: line 1")) << output;
  }
  for (const std::string stray : {"2", "0 0 2 4", "took 1 s"})
    EXPECT_THAT(judged("2\n" + stray).value().cause, HasSubstr("line 2, '" + stray + "', follows the count"));
  EXPECT_THAT(judged("0 0 2 4\n\033[2J\tx\xff").value().cause, HasSubstr("line 2, '?[2J x?'"));
}

TEST(Answer, TheMarksOfRuntimesArePassedOver) {
  using namespace std::string_view_literals;
  for (const std::string_view output : {"\uFEFF2\r\n"sv, "\uFEFF0 0 2 4\n\uFEFF0 4 2 2\n\x1a"sv,
                                        "\xff\xfe"
                                        "2\0\r\0\n\0"sv,
                                        "\xfe\xff\0"
                                        "2"sv}) {
    EXPECT_FALSE(judged(output)) << output;
  }
  EXPECT_THAT(judged("\xff\xfe"
                     "2\x01"sv)
                  .value()
                  .cause,
              HasSubstr("'?'"));
}

TEST(Answer, ABatchHasACountAndPerhapsAListForEachGrid) {
  const std::vector<Answer> answers = parse_batch("1\n0 0 2 2\n\n0\n5\n", 3);
  ASSERT_EQ(answers.size(), 3U);
  EXPECT_THAT(std::get<std::vector<Fragment>>(answers[0]), testing::ElementsAre(Fragment{0, 0, 2, 2}));
  EXPECT_EQ(std::get<std::uint64_t>(answers[2]), 5U);
  const auto refusal = [](const char* output) {
    return std::get<Breakdown>(parse_batch(output, 2).back()).cause;
  };
  EXPECT_EQ(refusal("2\n0 0 2 2\n0"), "counts 2, but lists 1");
  EXPECT_THAT(refusal("2\n0 0 2 2\noops\n0 0 2 4"), HasSubstr("line 3, 'oops'"));
  EXPECT_EQ(refusal("2\n"), "printed no count for this grid");
  EXPECT_THAT(refusal("0 0 2 2"), HasSubstr("line 1, '0 0 2 2', is not a lone count"));
  EXPECT_THAT(refusal("1\n2\n\n3"), HasSubstr("line 4, '3', follows the last answer"));
}

TEST(Program, ItsErrorsKeepTheirLettersAndLoseWhatCouldMislead) {
  const std::string reversing = {'\xe2', '\x80', '\xae'};
  EXPECT_THAT(quoted_errors("é€😀\t\xc2\x9b|\xc0\xaf|\xe2\x28|" + reversing + "\xf0"),
              testing::EndsWith(": é€😀 ?\?|?\?|?(|?\??\?"));
  EXPECT_THAT(quoted_errors("first" + std::string(9999, '.') + "last"),
              testing::MatchesRegex(".*: first.{595,605}last"));
}

TEST(Program, ReadsTheShapeAndThenTheRows) {
  const Solver solver =
      program_solver(R"sh(test "$(tr '\n' /)" = '2 3/0 1 2/3 4 5/' && echo 7)sh", Seconds(60));
  EXPECT_EQ(std::get<std::uint64_t>(solver.solve(Grid(2, 3, {0, 1, 2, 3, 4, 5}), 0)), 7U);
}

TEST(Program, EachBreakdownIsNamedThoughTheInputIsNeverRead) {
  EXPECT_EQ(breakdown_cause("echo 0; echo oops >&2; exit 3"),
            "exited with status 3; its standard error ends: oops");
  EXPECT_EQ(breakdown_cause("kill -s KILL $$"), "crashed with signal 9");
  EXPECT_THAT(breakdown_cause("exit 139"), HasSubstr("crash with signal 11"));
  EXPECT_EQ(breakdown_cause("sleep 600", 0.05), "timed out after 0.05 s");
  EXPECT_EQ(breakdown_cause("exec >&- 2>&-; sleep 600", 0.05), "timed out after 0.05 s");
  EXPECT_LT(breakdown_cause("yes >&2", 0.05).size(), 400U);
  EXPECT_THAT(breakdown_cause("yes"), HasSubstr("flooded its output"));
}

TEST(Program, LeavesNoProcessBehind) {
  for (const char* rest : {"echo 0", "wait", "yes"}) {
    std::array<int, 2> witness{};  // inherited by every process, so it closes when the last one has died
    ASSERT_EQ(pipe(witness.data()), 0);
    execute(std::string("(sleep 30; echo alive >/dev/fd/") + std::to_string(witness[1]) + ") & " + rest, "",
            Seconds(0.2), 100);
    close(witness[1]);
    char byte = 0;
    EXPECT_EQ(read(witness[0], &byte, 1), 0) << rest;
    close(witness[0]);
  }
}

TEST(Program, ACommandThatCannotStartIsAnError) {
  EXPECT_THROW(execute(std::string(1 << 22, ' '), "", Seconds(60), 100), Error);
}

TEST(Answer, ABatchThatEndsInsideAListIsUneven) {
  EXPECT_EQ(std::get<Breakdown>(parse_batch("2\n0 0 2 2\n", 1).front()).cause, "counts 2, but lists 1");
}

TEST(Answer, ABatchThatBreaksOffInsideALineLosesTheAnswerBeforeItToo) {
  const Grid grid(2, 2);
  const std::vector<Question> questions(3, {&grid, 1});
  const auto answered = [&](const std::string& output) {
    return program_solver("printf '" + output + "'; exit 3", Seconds(60), Protocol::batch)
               .solve_batch(questions)
               .size() -
           1;
  };
  EXPECT_EQ(answered(R"(1\n1\n1\n)"), 2U);
  EXPECT_EQ(answered(R"(1\n1\n1)"), 1U);
}

TEST(ProgramText, HidesWhatCouldControlATerminalOrReorderALine) {
  EXPECT_EQ(as_ascii("1\x7f"), "1?");
  EXPECT_EQ(quoted_errors("\n \na\x7f\xe2\x81\xa6z\xe2\x81\xa9\n"), "; its standard error ends: a????z???");
}

TEST(SolverProgram, IsBlamedForAStoppingSignalThatOnlyItGot) {
  EXPECT_EQ(breakdown_cause("kill -s TERM $$"), "crashed with signal 15");
  EXPECT_EQ(breakdown_cause("kill -s INT $$"), "crashed with signal 2");
  EXPECT_EQ(breakdown_cause("kill -s HUP $$"), "crashed with signal 1");
}

TEST(SolverProgram, IsNotWaitedForOnceItHasFailedOrClosedItsOutput) {
  for (const char* command : {"sleep 600 & exit 3", "sleep 600 >/dev/null & exit 0"}) {
    const Execution execution = execute(command, "", Seconds(600), 100, [](auto) {
      return Headway{0, false};
    });
    EXPECT_FALSE(execution.waited_in_vain) << command;
  }
}

}  // namespace
}  // namespace quartics::differential
