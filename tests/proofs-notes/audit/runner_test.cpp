#include "proofs-notes/audit/runner.hpp"

#include <new>
#include <tuple>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/grid.hpp"
#include "proofs-notes/audit/maximize.hpp"
#include "proofs-notes/checks/objects.hpp"
#include "tests/support/toy_checks.hpp"

namespace quartics::audit {
namespace {

using toys::marks_in_a_row;

differential::Source source_of(const std::vector<Grid>& grids) {
  return {grids.size(), [=](std::uint64_t k) { return grids[k]; },
          [](std::uint64_t k) { return differential::Label{std::to_string(k)}; }};
}

TEST(Examine, AddsUpInstancesAndKeepsThePeak) {
  const auto source = source_of({Grid(2, 2, {0, 1, 1, 1}), Grid(1, 4, {0, 1, 1, 1}), Grid(1, 2, {0, 1})});
  const Form form = examine(toys::toy_checks(), source, 1)[0].corrected();
  EXPECT_EQ(std::tie(form.grids, form.instances, form.observed, form.bound), std::tuple(3U, 4U, 3, 9));
}

TEST(Examine, StopsAMisprintAtItsFirstWitnessOnAnyNumberOfThreads) {
  for (const int threads : {1, 5}) {
    const Finding finding = examine(toys::toy_checks(), differential::exhaustive_source(2, 5, 2), threads)[0];
    const Form& printed = finding.as_printed();
    EXPECT_EQ(finding.corrected().grids, 1024U);
    EXPECT_EQ(std::tie(printed.erratum, printed.grids, printed.instances), std::tuple("E2", 4U, 3U));
    EXPECT_EQ(printed.witness.value_or(Witness{{}, {Grid(1, 1)}}).found_in.name, "case 3");
  }
}

TEST(Examine, ReadsNoGridAfterOneThatFails) {
  int reads = 0;
  const auto grid = [&](std::uint64_t) { return Grid(++reads < 3 ? 1 : 0, 1); };
  EXPECT_THROW(examine({}, {100, grid}, 4), Error);
  EXPECT_EQ(reads, 3);
}

TEST(Trial, LackOfMemoryIsNoViolation) {
  const checks::Procedure::Run greedy = [](const checks::Subject&, checks::Evidence&) {
    throw std::bad_alloc();
  };
  EXPECT_THROW(attempt(greedy, checks::Subject(Grid(1, 1))), std::bad_alloc);
}

TEST(ShrinkWitness, DoesNotTradeAFalseConclusionForAnException) {
  const checks::Procedure::Run fragile = [](const checks::Subject& subject, checks::Evidence& evidence) {
    if (subject.grid().rows() < 3) throw Error("too low");
    evidence.bounded(subject.grid().rows(), 0, 0, {}, [] { return checks::Objects{}; });
  };
  Witness witness{{}, {Grid(8, 8)}};
  shrink_witness(witness, fragile);
  EXPECT_EQ(witness.shown.grid, Grid(3, 1));
  EXPECT_EQ(witness.violation.detail, "3 is above 0");
}

TEST(Shrunk, StopsWhenTheEffortIsSpent) {
  std::int64_t calls = 0;
  const Specimen result =
      shrunk({Grid(400, 400)}, marks_in_a_row<1>, [&](const Trial&) { return ++calls < 0; });
  EXPECT_FALSE(result.minimal);
  EXPECT_EQ(result.grid, Grid(400, 400));
  EXPECT_LE(calls, 1 + shrinking_effort / (200 * 400));
}

TEST(Maximize, ClimbsFromOneCellToTheMostThatFits) {
  const Peak peak = maximize(toys::toy_checks()[0], source_of({Grid(1, 1)}), {.size = 7, .rounds = 500});
  EXPECT_EQ(peak.best.trial.evidence.observed(), 7);
  EXPECT_EQ(peak.rounds, 500U);
}

TEST(Maximize, TakesAStartInEachEarlyRoundAndThenInOneOfEight) {
  std::vector<Grid> starts(40, Grid(1, 1));
  starts[33] = Grid(1, 3, {0, 1, 1});
  const auto peak_after = [&](std::uint64_t rounds) {
    const Peak peak = maximize(toys::toy_checks()[0], source_of(starts), {.size = 1, .rounds = rounds});
    return peak.best.trial.evidence.observed();
  };
  EXPECT_LT(peak_after(40), 2);
  EXPECT_EQ(peak_after(41), 2);
}

TEST(Affords, ALongLineCostsItsSquare) {
  const checks::Check check{.most_cells = 100};
  EXPECT_TRUE(affords(check, Grid(1, 80)));
  EXPECT_FALSE(affords(check, Grid(1, 81)));
}

TEST(Maximize, StaysWithinWhatTheCheckAffords) {
  const Peak peak = maximize(toys::toy_checks()[1], source_of({Grid(1, 1)}), {.size = 30, .rounds = 500});
  EXPECT_LE(peak.best.grid.cells().size(), 6U);
}

TEST(Maximize, EndsAtAViolation) {
  const Peak peak = maximize(toys::toy_checks()[0], source_of({Grid(1, 1)}), {.size = 30});
  EXPECT_TRUE(peak.best.trial.violated());
  EXPECT_EQ(peak.best.trial.evidence.observed(), 10);
}

TEST(Shrunk, NeedsNoObserver) {
  const Grid grid(1, 5, {0, 1, 1, 1, 1});
  const Specimen found{grid, attempt(marks_in_a_row<1>, checks::Subject(grid))};
  EXPECT_EQ(shrunk(found, marks_in_a_row<1>, &Trial::violated).grid, Grid(1, 3, {0, 1, 1}));
}

TEST(Evidence, CutsObjectsToTheGridAndDropsThoseOutsideIt) {
  const auto run = [](const checks::Subject&, checks::Evidence& evidence) {
    evidence.instance(
        false, {}, [] { return "no"; },
        [] {
          return checks::Objects{{"below", {2, 0, 1, 1}},
                                 {"beside", {0, 2, 1, 1}},
                                 {"over", {-1, 1, 9, 9}},
                                 checks::position({1, 0})};
        });
  };
  const Trial trial = attempt(+run, checks::Subject(Grid(2, 2)));
  const checks::Objects objects = trial.evidence.violation().value().objects;
  ASSERT_EQ(objects.size(), 2U);
  EXPECT_EQ(objects[0].part, (Fragment{0, 1, 2, 1}));
  EXPECT_EQ(objects[1].part, (Fragment{1, 0, 1, 1}));
}

TEST(Finding, TakesAMisprintWithNoEntryForAFalseStatement) {
  const checks::Check check{"new", "New", marks_in_a_row<9>, {}, {}, {{"E999", marks_in_a_row<0>}}};
  const Finding finding = examine({check}, source_of({Grid(1, 2, {0, 1})}), 1).front();
  EXPECT_EQ(violation_text(check, finding.as_printed()), "new is violated as printed (E999)");
}

}  // namespace
}  // namespace quartics::audit
