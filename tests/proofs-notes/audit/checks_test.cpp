// What every check of the paper must do.
#include <gmock/gmock.h>

#include "oracle/oracle.hpp"
#include "proofs-notes/audit/catalogue.hpp"
#include "proofs-notes/audit/maximize.hpp"
#include "proofs-notes/audit/runner.hpp"
#include "tests/support/cases.hpp"

namespace quartics::audit {
namespace {

/// The witnesses, then two samples of each family.
differential::Source witnesses_and_samples() {
  const std::vector<testing::Case> cases = testing::cases();
  const differential::Source samples = differential::family_source("all", 96, 40, 1);
  return {cases.size() + samples.count,
          [=](std::uint64_t k) { return k < cases.size() ? cases[k].grid : samples.grid(k - cases.size()); },
          [=](std::uint64_t k) {
            return k < cases.size() ? differential::Label{cases[k].name} : samples.label(k - cases.size());
          }};
}

std::string story_of(const Finding& finding, const Form& form) {
  std::string story = std::string(finding.check.id) + ' ' + std::string(form.erratum);
  if (form.witness) story += " on " + form.witness->found_in.name + ": " + form.witness->violation.detail;
  return story;
}

TEST(SlowChecks, HoldWithInstancesAndFailWhenWeakenedOrAsPrinted) {
  std::vector<checks::Check> checks = all_checks();
  for (checks::Check& check : checks) {
    check.misprints.push_back({"weakened", check.weakened});
    if (check.corrupted.run != nullptr) check.misprints.push_back({"corrupted", check.corrupted});
  }
  for (const Finding& finding : examine(checks, witnesses_and_samples(), 2)) {
    for (const Form& form : finding.forms) {
      SCOPED_TRACE(story_of(finding, form));
      EXPECT_EQ(name_of(form.verdict()), form.erratum.empty() ? "holds" : "violated");
      EXPECT_FALSE(form.witness && form.witness->shown.trial.threw);
      EXPECT_FALSE(form.witness && form.witness->violation.objects.empty());
      EXPECT_FALSE(form.example && form.example->instance.objects.empty());
      if (form.erratum == "weakened" && !finding.check.bound.empty()) {
        EXPECT_THAT(story_of(finding, form), ::testing::HasSubstr(" is above "));
      }
    }
    EXPECT_EQ(finding.corrected().bound.has_value(), !finding.check.bound.empty()) << finding.check.id;
  }
}

TEST(Checks, HoldAndNeverThrowOnSmallAndNarrowGrids) {
  for (const differential::Source& source :
       {differential::exhaustive_source(1, 1, 1), differential::exhaustive_source(1, 6, 2),
        differential::exhaustive_source(6, 1, 2), differential::family_source("all", 16, 40, 2)}) {
    for (const Finding& finding : examine(all_checks(), source, 1)) {
      for (const Form& form : finding.forms) {
        const bool fault = form.witness && (form.erratum.empty() || form.witness->shown.trial.threw);
        EXPECT_FALSE(fault) << story_of(finding, form);
      }
    }
  }
}

TEST(SlowChecks, AreReachedByTheCommandThatAVacuousOneNames) {
  std::vector<checks::Check> left = all_checks();
  const differential::Source suite = differential::suite_source(TestPlan::suite().size, 0, 1);
  for (std::uint64_t k = 0; k < suite.count && !left.empty(); ++k) {
    const checks::Subject subject(suite.grid(k));
    std::erase_if(left, [&](const checks::Check& check) {
      return affords(check, subject.grid()) && attempt(check.run, subject).evidence.instances() > 0;
    });
  }
  for (const checks::Check& check : left) ADD_FAILURE() << reaching_command({check}) << " is vacuous";
}

TEST(Checks, OfThinQuarticsObserveTheDistinctOnes) {
  const differential::Source source = differential::family_source("all", 20, 60, 3);
  for (std::uint64_t k = 0; k < source.count; ++k) {
    const checks::Subject subject(source.grid(k));
    EXPECT_EQ(attempt(bounded_check(all_checks(), "3.3").run, subject).evidence.observed(),
              oracle::find(subject.grid()).thin);
  }
}

TEST(SlowMaximize, FindsFourThinQuarticsInOneCanonicalSet) {
  const Peak peak =
      maximize(bounded_check(all_checks(), "3.2"), differential::family_source("all", 20, 200, 1),
               {.size = 20, .seed = 1, .rounds = 2000});
  EXPECT_EQ(peak.best.trial.evidence.observed(), 4);
}

}  // namespace
}  // namespace quartics::audit
