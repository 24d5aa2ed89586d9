// Each false form of a check on one small grid that exposes it. This is quick enough for instrumented builds,
// and so takes the sanitizers through the rare premises and the wording of each violation.
#include <map>

#include <gtest/gtest.h>

#include "cli/io/read.hpp"
#include "harness/generators/families.hpp"
#include "proofs-notes/audit/catalogue.hpp"
#include "proofs-notes/audit/trial.hpp"

namespace quartics::audit {
namespace {

/// The witness of an erratum, or else a stored case.
Grid witness_grid(const std::string& name) {
  const std::string folder = name.starts_with('E') ? "/proofs-notes/witnesses/" : "/tests/cases/";
  return io::read_file(QUARTICS_SOURCE_DIR + folder + name + ".txt").grid;
}

void expect_only_the_false_form_fails(const checks::Check& check, checks::Procedure false_form,
                                      const std::string& witness) {
  SCOPED_TRACE(std::string(check.id) + " on " + witness);
  const checks::Subject subject(witness_grid(witness));
  const Trial trial = attempt(false_form, subject);
  EXPECT_FALSE(trial.threw);
  EXPECT_NE(trial.evidence.violation().value_or(checks::Violation{}).detail, "");
  EXPECT_FALSE(trial.evidence.violation().value_or(checks::Violation{}).objects.empty());
  EXPECT_FALSE(attempt(check.run, subject).violated());
}

TEST(Checks, FailAsPrintedOnTheWitnessOfEachErratum) {
  for (const checks::Check& check : all_checks()) {
    for (const checks::Misprint& misprint : check.misprints) {
      expect_only_the_false_form_fails(check, misprint.run, std::string(misprint.erratum));
    }
  }
}

TEST(Checks, FailWhenWeakenedOnSmallWitnesses) {
  const std::map<std::string, std::vector<std::string>> exposed_by = {
      {"E1", {"4.9"}},

      {"E20", {"4.7"}},
      {"E10", {"4.13"}},
      {"E12", {"extreme-figure", "names"}},
      {"E13", {"3.4", "3.6"}},
      {"E14", {"stacked-runs"}},
      {"E15", {"4.11"}},
      {"E16", {"4.3", "4.12"}},
      {"E18", {"4.10"}},
      {"E22", {"2.1", "4.8"}},
      {"thick_chain_false_candidate", {"3.7", "dominated"}},
      {"thick_horizontal_chain", {"chains"}},
      {"thick_middle_strip", {"thin-case-1", "thin-heights", "skyline"}},
      {"thick_skyline_b1_minus_1", {"white-rectangles"}},
      {"thick_skyline_bstar_msb", {"3.8"}},
      {"thick_staircase", {"3.9", "3.10", "verification"}},
      {"thin_case1", {"4.1", "4.2", "4.4"}},
      {"thin_case2a_i", {"thin-case-2a"}},
      {"thin_case2b", {"2.2", "thin-case-2b"}},
      {"thin_four_in_one_canonical_set", {"3.2"}},
      {"thin_fourth_power_width", {"4.5", "thin-widths"}},
      {"thin_second_primitive_square", {"2.3", "2.4", "3.5", "4.6"}},
      {"thin_strictly_not_strongly", {"3.1"}}};
  for (const auto& [witness, ids] : exposed_by) {
    for (const checks::Check& check : selected(all_checks(), ids)) {
      expect_only_the_false_form_fails(
          check, check.corrupted.run != nullptr ? check.corrupted : check.weakened, witness);
    }
  }
}

TEST(Checks, OfAllThinQuarticsFailWithALinearBound) {
  const checks::Subject subject(generators::generate("square-rich", 27, 27, 1));
  EXPECT_TRUE(attempt(bounded_check(all_checks(), "3.3").weakened, subject).violated());
}

TEST(Checks, OfChainsHoldWithInstancesInBothDirections) {
  for (const char* witness : {"thick_horizontal_chain", "thick_vertical_chain"}) {
    const checks::Subject subject(witness_grid(witness));
    for (const checks::Check& check : selected(all_checks(), {"3.7", "3.8", "chains", "dominated"})) {
      const Trial trial = attempt(check.run, subject);
      EXPECT_GT(trial.evidence.instances(), 0U) << check.id << " on " << witness;
      EXPECT_FALSE(trial.violated()) << check.id << " on " << witness;
    }
  }
}

}  // namespace
}  // namespace quartics::audit
