// The committed corpus, replayed without a fuzzing engine.
#include <filesystem>

#include <gmock/gmock.h>

#include "core/lemma.hpp"
#include "fuzz/finding/finding.hpp"

namespace quartics::fuzz {
namespace {

/// Expects the property to hold on each committed input of the target, and returns their tally.
std::string replayed(const std::string& name) {
  Tally total;
  for (const auto& entry : std::filesystem::directory_iterator(QUARTICS_SOURCE_DIR "/fuzz/corpus/" + name)) {
    const Outcome outcome = judge(target(name), specimen_in(entry.path(), target(name)));
    EXPECT_EQ(outcome.failure, std::nullopt) << entry.path();
    total.add(outcome.seen);
  }
  return total.text();
}

void expect_branches(const std::string& tally, std::initializer_list<const char*> branches) {
  for (const std::string branch : branches) {
    EXPECT_EQ(tally.find("branch " + branch + "\t") != std::string::npos, checked_build) << branch;
  }
}

TEST(Corpus, OfRawCellsPasses) {
  expect_branches(replayed("cells"), {"thin/case-2b", "distinct/fingerprints-collide"});
}

TEST(Corpus, OfRecipesPasses) {
  expect_branches(replayed("recipe"),
                  {"thick/intersection", "thick/middle-strip-rejects", "thick/chain-at-cutoff"});
}

TEST(SlowCorpus, OfAntichainsPasses) {
  expect_branches(replayed("antichain"), {"thick/skyline-of-three", "thick/intersection-stops"});
}

TEST(Corpus, OfDamagedGridsPasses) {
  expect_branches(replayed("damaged"), {"thin/transposed-pass", "thick/skyline-of-one"});
}

TEST(Corpus, OfVariedGridsPasses) { expect_branches(replayed("varied"), {"thick/skyline-of-one"}); }

TEST(Corpus, OfRunsPasses) { EXPECT_THAT(replayed("runs"), ::testing::HasSubstr("total grids")); }

TEST(Corpus, OfStepsPasses) { expect_branches(replayed("steps"), {"thick/skyline-of-two"}); }

TEST(Corpus, OfTheAuditPasses) { EXPECT_THAT(replayed("audit"), ::testing::HasSubstr("peak\tcheck 3.2\t")); }

TEST(Corpus, OfEachReaderHasFilesThatAreReadAndFilesThatAreRefused) {
  for (const char* name : {"text", "array", "notation", "png", "pnm", "npy", "answer"}) {
    EXPECT_THAT(replayed(name), ::testing::AllOf(::testing::HasSubstr("total accepted"),
                                                 ::testing::HasSubstr("total refused")))
        << name;
  }
}

}  // namespace
}  // namespace quartics::fuzz
