#include "cli/commands/commands.hpp"
#include "proofs-notes/audit/catalogue.hpp"
#include "tests/cli/fixture.hpp"
#include "tests/support/toy_checks.hpp"

namespace quartics::cli {
namespace {

using testing::EndsWith;
using testing::Not;
using testing::StartsWith;

class Audit : public Cli {
 protected:
  Audit() { options.checks = toys::toy_checks(); }

  Outcome on(const std::string& grid, const std::vector<std::string>& only, bool terminal = false) {
    options.source.files = {write("grid", grid)};
    options.only = only;
    std::ostringstream out, err;
    const Status status = run_audit(options, common, {out, err, terminal});
    return {static_cast<int>(status), out.str(), err.str()};
  }

  static std::string saved() {
    std::ostringstream text;
    text << std::ifstream("saved").rdbuf();
    return text.str();
  }

  AuditOptions options;
  CommonOptions common;
};

TEST_F(Audit, ShowsEachWitnessAndThenTheTable) {
  const Outcome outcome = on("0 0 0\n0 1 1\n", {});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(outcome.out, R"(marks is violated as printed (E2) on grid, shrunk to 1 x 3
0 1 1
at (0, 0): 2 is above 1
  row: 1 x 3 at (0, 0)
repeat with: quartics audit grid --only E2 --as-printed

throws is violated on grid, shrunk to 2 x 1
0
0
at (0, 0): the check threw: two rows
  A: 2 x 1 at (0, 0)
repeat with: quartics audit grid --only throws

id      verdict   instances  observed  bound  as printed                        title
marks   holds     1          2         9      violated (E2), not reached (E10)  Few marks
small   holds     1          2         99     holds but not reached (E2)        Small grids
throws  violated  1          -         -      -                                 One row
not reached: these grids did not reach that erratum; proofs-notes/errata.md has one that does
never at risk, so these grids could not break the bound: marks small
)");
}

TEST_F(Audit, AMisprintSetsTheStatusOnlyWhenAsked) {
  options.save = "saved";
  EXPECT_EQ(on("0 1 1 1\n", {"marks"}).status, 0);
  EXPECT_EQ(saved(), "");
  options.as_printed = true;
  EXPECT_EQ(on("0 1 1 1\n", {"E10"}).status, 0);
  EXPECT_EQ(on("0 1 1 1\n", {"E10", "E2"}).status, 1);
  EXPECT_EQ(saved(), "0 1 1\n");
}

TEST_F(Audit, JsonNamesEachErratum) {
  common.format = OutputFormat::json;
  const std::string witness =
      R"("erratum":"E2","kind":"answer","reached":true,"verdict":"violated","instances":1,"witness":"0 1 1\n","rows":1,"cols":3,)"
      R"("minimal":true,"position":{"row":0,"col":0},"objects":[{"name":"row","row":0,"col":0,"height":1,"width":3}],)"
      R"("detail":"2 is above 1","found_in":"grid",)"
      R"("repeat":"quartics audit grid --only E2 --as-printed")";
  EXPECT_EQ(
      on("0 1 1\n", {"marks"}).out,
      R"({"statements":[{"id":"marks","title":"Few marks","verdict":"holds","instances":1,"observed":2,)"
      R"("bound":9,"formula":"9","at_risk":0,"stand_in":false,"grids":1,"skipped":0,"as_printed":{)" +
          witness +
          R"(,"errata":[{"erratum":"E10","kind":"time","reached":false,)"
          R"("verdict":"holds","instances":1},{)" +
          witness + "}]}}],\"left_out\":[]}\n");
}

TEST_F(Audit, ObservesZeroWhereNothingIsCounted) {
  common.format = OutputFormat::json;
  const std::string out = on("0 0 0\n", {}).out;
  EXPECT_THAT(
      out,
      HasSubstr(R"("verdict":"vacuous","instances":0,"reached_by":"quartics audit --suite --only marks",)"
                R"("observed":0,"bound":9,)"));
  EXPECT_THAT(out, HasSubstr(R"("observed":0,"bound":0,"formula":"9 * 11",)"));
}

TEST_F(Audit, CountsTheInstancesWithMoreCandidatesThanTheBound) {
  const std::string wide = "0 1 0 0 0 0 0 0 0 0\n0 0 0 0 0 0 0 0 0 0\n0 0 1 0 0 0 0 0 0 0\n";
  EXPECT_THAT(on(wide, {"marks"}).out, Not(HasSubstr("never at risk")));
  common.format = OutputFormat::json;
  EXPECT_THAT(on(wide, {"marks"}).out, HasSubstr(R"("at_risk":2,)"));
}

TEST_F(Audit, NamesWhatItLeftOut) {
  const std::string large = "0 1 1 0 0 0 0\n";
  const Outcome outcome = on(large, {});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("small   skipped"));
  EXPECT_THAT(outcome.out, EndsWith("small left out 1 of 1 grids: it affords 6 cells\n"));
  EXPECT_THAT(outcome.err, HasSubstr("--no-limit"));
  EXPECT_EQ(on(large, {"small"}).status, 2);
  common.format = OutputFormat::json;
  EXPECT_THAT(on(large, {}).out, EndsWith("\"left_out\":[\"small\"]}\n"));
  options.no_limit = true;
  EXPECT_THAT(on(large, {}).out, AllOf(EndsWith("\"left_out\":[]}\n"), HasSubstr("--as-printed --no-limit")));
}

TEST_F(Audit, ShowsProgressOnATerminalAndWipesIt) {
  EXPECT_THAT(on("0 1\n", {}, true).err, AllOf(HasSubstr("1 of 1 grids"), EndsWith("\033[K\r")));
}

TEST_F(Audit, ListsTheIdsThatItKnows) {
  EXPECT_THAT(
      [&] { on("0 1\n", {"E3"}); },
      testing::ThrowsMessage<Error>("there is no check of 'E3'; choose from marks small throws E2 E10"));
}

TEST_F(Audit, MaximizePrintsAndSavesTheBestGrid) {
  options.maximize = "marks";
  options.rounds = 1;
  options.save = "saved";
  EXPECT_EQ(on("0 1 0 1\n", {}).out, "marks: observed 2, bound 9, rounds 1, shrunk to 1 x 3\n0 1 1\n");
  EXPECT_EQ(saved(), "0 1 1\n");
  options.maximize = "small";
  EXPECT_THAT([&] { on("0 1 1 0 0 0 0\n", {}); },
              testing::ThrowsMessage<Error>(StartsWith("grid is over the 6 cells that small affords")));
}

TEST_F(Audit, MaximizeReportsABrokenBound) {
  options.maximize = "marks";
  const std::string crowded = "0 1 1 1 1 1 1 1 1 1 1\n";
  const Outcome outcome = on(crowded, {});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("violated at (0, 0): 10 is above 9\n"));
  common.format = OutputFormat::json;
  EXPECT_THAT(on(crowded, {}).out, HasSubstr(R"("rounds":1,"observed":10,"bound":9,)"));
}

TEST_F(Audit, MaximizeStopsWhenTheTimeIsUp) {
  EXPECT_THAT(output_of({"audit", "--maximize", "3.2", "--seconds", "1e-9", "--size", "6", "--seed", "3"}),
              HasSubstr("rounds 1, partly shrunk to 6 x 6"));
}

TEST_F(Audit, PrintsTheSameBytesOnAnyNumberOfThreads) {
  const auto with = [](const std::string& threads) {
    return output_of({"audit", "--family", "all", "--size", "8", "--cases", "40", "--threads", threads});
  };
  EXPECT_EQ(with("1"), with("3"));
}

TEST_F(Audit, OnlyTakesOneIdAtATime) {
  EXPECT_THAT(output_of({"audit", "--only", "3.2", "small", "--only", "3.1"}),
              AllOf(HasSubstr("\n3.1 "), HasSubstr("\n3.2 "), Not(HasSubstr("\n3.3 "))));
}

// page_test.py has the page as a browser shows it.
TEST_F(Audit, WritesAPageInWhichAFileNameStaysText) {
  output_of({"audit", write("<i>&", "abab\nabab\n"), "--only", "3.4", "--only", "4.2", "--html", "saved"});
  EXPECT_THAT(saved(), AllOf(HasSubstr("&lt;i&gt;&amp;"), Not(HasSubstr("<i>&")), HasSubstr("<svg"),
                             HasSubstr("class='proof'"), HasSubstr("3.4 is violated as printed (E13)")));
}

TEST_F(Audit, TriesABoundOfTheUser) {
  options.bound = 2;
  const Outcome lower = on("0 1 1 1 1\n", {"marks"});
  EXPECT_EQ(lower.status, 1);
  EXPECT_THAT(lower.out, AllOf(StartsWith("marks is violated with the bound 2 on grid, shrunk to 1 x 4"),
                               HasSubstr("repeat with: quartics audit grid --only marks --bound 2\n")));
  options.bound = 10;
  EXPECT_EQ(on("0 1 1 1 1 1 1 1 1 1 1\n", {"marks"}).status, 0);
}

TEST_F(Audit, AVariantOfALemmaGetsACounterexampleWithItsObjects) {
  const Outcome bounded = invoke({"audit", "--only", "3.2", "--bound", "3", "--suite", "--size", "14"});
  EXPECT_EQ(bounded.status, 1);
  EXPECT_THAT(bounded.out,
              AllOf(HasSubstr("4 is above 3\n  Q_1: "), HasSubstr("\n  Q_4: "), Not(HasSubstr("Q_5"))));

  const std::string witness = QUARTICS_SOURCE_DIR "/tests/cases/thick_skyline_bstar_msb.txt";
  const Outcome weakened = invoke({"audit", witness, "--only", "3.8", "--weakened", "--html", "saved"});
  EXPECT_EQ(weakened.status, 1);
  EXPECT_THAT(weakened.out, AllOf(StartsWith("3.8 is violated in its weakened form"), HasSubstr("\n  R: "),
                                  HasSubstr("\n  M: "), HasSubstr("\n  horizontal span: "),
                                  HasSubstr("--only 3.8 --weakened\n")));
  EXPECT_THAT(saved(), Not(HasSubstr("Proved in Coq")));
}

TEST_F(Audit, WordsAVerdictToMatchTheKindOfItsErratum) {
  const auto said_of = [](const std::string& erratum, const std::string& id) {
    return output_of({"audit", QUARTICS_SOURCE_DIR "/proofs-notes/witnesses/" + erratum + ".txt", "--only",
                      id, "--shrink-seconds", "0"});
  };
  EXPECT_THAT(said_of("E14", "3.9"), AllOf(StartsWith("3.9 stands, but a step of its proof is violated"),
                                           HasSubstr("violated in a proof step (E14)")));
  EXPECT_THAT(said_of("E13", "3.4"), StartsWith("3.4 is violated as printed (E13)"));
  EXPECT_THAT(said_of("E10", "E10"), StartsWith("dominated gives right answers, but"));
}

TEST_F(Audit, TheCommandThatReachesAVacuousVariantKeepsTheVariant) {
  EXPECT_THAT(output_of({"audit", "small", "--only", "3.8", "--weakened"}),
              HasSubstr(": quartics audit --suite --only 3.8 --weakened\n"));
  EXPECT_THAT(output_of({"audit", "small", "--only", "3.6", "--bound", "7"}),
              HasSubstr(": quartics audit --suite --only 3.6 --bound 7\n"));
  EXPECT_THAT(output_of({"audit", "small", "--only", "E10"}), HasSubstr("vacuous and not reached (E10)"));
}

TEST_F(Audit, MaximizeSaysInJsonThatItWasCutShort) {
  const Outcome outcome = invoke({"audit", "--maximize", "3.2", "small", "absent", "--format", "json"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.out, testing::ContainsRegex(R"("rounds":1,.*"unfinished":"[^"]*absent)"));
}

TEST_F(Audit, ExplainsAnErratumThatHasNoCheck) {
  EXPECT_THAT(complaint_of({"audit", "small", "--only", "E25"}),
              AllOf(HasSubstr("E25 has no check"), HasSubstr("Place: The proof of Lemma 3.8, the four"),
                    HasSubstr("Correction: Rows start"), HasSubstr("--only 3.8")));
}

TEST_F(Audit, RefusesAVariantOfNothing) {
  EXPECT_THAT(complaint_of({"audit", "small", "--bound", "3"}), HasSubstr("requires --only"));
  EXPECT_THAT(complaint_of({"audit", "small", "--only", "3.8", "--bound", "3"}),
              HasSubstr("no bounded quantity in '3.8'"));
  EXPECT_THAT(complaint_of({"audit", "small", "--only", "3.1", "--only", "3.2", "--bound", "3"}),
              HasSubstr("one statement"));
  EXPECT_THAT(complaint_of({"audit", "small", "--only", "E14", "--weakened"}),
              HasSubstr("E14 is an erratum"));
  EXPECT_THAT(complaint_of({"audit", "small", "--only", "3.2", "--weakened", "--bound", "3"}),
              HasSubstr("excludes"));
}

TEST_F(Audit, RefusesWrongUsage) {
  EXPECT_THAT(complaint_of({"audit"}), HasSubstr("a FILE, --family or --exhaustive is required"));
  EXPECT_THAT(complaint_of({"audit", "small", "absent"}), HasSubstr("absent"));
  EXPECT_THAT(complaint_of({"audit", "small", "--seed", "2"}),
              HasSubstr("--seed requires --family or --maximize"));
  EXPECT_THAT(complaint_of({"audit", "small", "--rounds", "2"}), HasSubstr("requires --maximize"));
  EXPECT_THAT(complaint_of({"audit", "--maximize", "9.9"}), HasSubstr("no bounded quantity in '9.9'"));
  EXPECT_THAT(complaint_of({"audit", "--maximize", "3.2", "--seconds", "0"}), HasSubstr("positive number"));
  EXPECT_THAT(complaint_of({"audit", "--maximize", "3.2", "small", "--shard", "1/2"}), HasSubstr("no grid"));
}

TEST_F(Audit, AVariantTakesTheSuiteWhenNoGridsAreNamed) {
  EXPECT_THAT(invoke({"audit", "--only", "3.2", "--bound", "3", "--case", "130", "--format", "json"}).out,
              AllOf(HasSubstr(R"("variant":"with the bound 3")"), HasSubstr("audit --suite --case 130")));
  EXPECT_THAT(invoke({"audit", "--only", "3.2", "--weakened", "--case", "130", "--format", "json"}).out,
              HasSubstr(R"("observed":4,"bound":3,"formula":"3")"));
  EXPECT_THAT(invoke({"audit", "small", "--only", "3.3", "--weakened", "--format", "json"}).out,
              HasSubstr(R"("formula":"that of the weakened form")"));
  EXPECT_THAT(output_of({"audit", write("none", "01\n"), "--only", "3.2", "--bound", "9"}),
              HasSubstr("--only 3.2 --bound 9\n"));
}

TEST_F(Audit, AnUnreadableGridEndsItWithWhatIsKnown) {
  write("ragged", "ab\nabc\n");
  EXPECT_THAT(complaint_of({"audit", "ragged", "--only", "3.2"}), HasSubstr("ragged"));
  const Outcome later =
      invoke({"audit", "small", "ragged", "--only", "3.2", "--format", "json", "--threads", "1"});
  EXPECT_EQ(later.status, 2);
  EXPECT_THAT(later.out, AllOf(HasSubstr(R"("verdict":"holds")"), HasSubstr(R"("unfinished":"ragged)")));
}

TEST_F(Audit, ThePageSaysWhatWasAtRiskUnreachedOrLeftOut) {
  options.html = "saved";
  common.input.keep_labels = true;  // so that no command repeats the audit
  options.checks = {audit::selected(audit::all_checks(), {"3.2"}).front(),
                    audit::selected(audit::all_checks(), {"thin-widths"}).front(),
                    audit::selected(audit::all_checks(), {"3.3"}).front()};
  options.checks.front() = audit::with_own_bound(options.checks.front(), 0);
  options.checks.back().most_cells = 1;
  EXPECT_EQ(on("0 0\n0 0\n", {}).status, 1);
  EXPECT_THAT(saved(), AllOf(HasSubstr("At risk: 1."), HasSubstr("&nbsp;<span class='vacuous'>not reached"),
                             HasSubstr("Grids left out as too large: 1."),
                             Not(HasSubstr("<pre>quartics audit grid"))));
}

TEST_F(Audit, MaximizeSavesAViolationAndShrinksItEvenOfAGivenShape) {
  options.maximize = "marks";
  options.checks.front().run = toys::marks_in_a_row<1>;
  options.source.exhaustive = "2x3";
  options.save = "saved";
  std::ostringstream out;
  EXPECT_EQ(run_audit(options, common, {out, out}), Status::finding);
  EXPECT_THAT(out.str(), HasSubstr(", shrunk to 1 x 3\n0 1 1\n"));
  EXPECT_EQ(saved(), "0 1 1\n");
}

TEST_F(Audit, NamesAStandInAlone) {
  EXPECT_THAT(output_of({"audit", "small", "--only", "4.2"}),
              EndsWith("\nrun on a stand-in for what the paper cites: 4.2\n"));
}

}  // namespace
}  // namespace quartics::cli
