// The premises of section 4.4 that few generated grids hold, on grids built for them.
#include <gtest/gtest.h>

#include "harness/generators/closure.hpp"
#include "harness/generators/witnesses.hpp"
#include "proofs-notes/audit/trial.hpp"
#include "proofs-notes/checks/thick/intersection.hpp"
#include "proofs-notes/statements/all.hpp"

namespace quartics::checks::thick {
namespace {

using generators::anchored_region;
using generators::closure;

void expect_holds(const Check& check, const Subject& subject) {
  const Evidence evidence = audit::attempt(check.run, subject).evidence;
  EXPECT_GT(evidence.instances(), 0U) << check.id;
  EXPECT_FALSE(evidence.violation()) << check.id;
}

TEST(ThickChecks, SpanningCarriesAlongATrueSkyline) {
  const Position anchor{42, 24};
  const Subject subject(closure(
      105, 60, {anchored_region(42, 24, 4, 12), anchored_region(42, 24, 21, 2), {{42, 24, 3, 24}, 1, 1}}));
  ASSERT_EQ(undominated(subject.anchored(anchor)), (std::vector<Root>{{4, 12}, {21, 2}}));
  const Site site(subject, anchor);
  EXPECT_TRUE(site.spans({1, 1}, {4, 12}));
  EXPECT_TRUE(site.spans({1, 1}, {21, 2}));
  expect_holds(spanning_carries(), subject);
}

// The root 2×1 is read at level 2, which the printed range of the code of 22×2 leaves out (erratum E21).
TEST(ThickChecks, FindsAnIntersectionAboveTheLowestClass) {
  const Position anchor{44, 22};
  const Subject subject(closure(110, 55,
                                {anchored_region(44, 22, 4, 11),
                                 anchored_region(44, 22, 22, 2),
                                 {{44, 22, 6, 4}, 2, 1},
                                 {{44, 22, 8, 3}, 2, 1}}));
  ASSERT_EQ(undominated(subject.anchored(anchor)), (std::vector<Root>{{4, 11}, {22, 2}}));
  EXPECT_EQ(meeting_conditions(Site(subject, anchor), {{4, 11}, {22, 2}}), (std::vector<Point>{{1, 0}}));
  for (const Check& check : {intersection_test(), tabulation_step()}) expect_holds(check, subject);
}

TEST(SlowThickChecks, JoinTheChainsOfSeveralPieces) {
  const Subject subject(generators::find_witness("thick_intersection_of_two_roots")->grid());
  EXPECT_EQ(meeting_conditions(Site(subject, {82, 82}), {{8, 41}, {41, 8}}),
            (std::vector<Point>{{2, 2}, {0, 0}}));
  expect_holds(tabulation_step(), subject);
}

}  // namespace
}  // namespace quartics::checks::thick
