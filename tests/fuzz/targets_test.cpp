#include "fuzz/targets.hpp"

#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <future>
#include <sstream>

#include <gmock/gmock.h>
#include <unistd.h>

#include "core/lemma.hpp"
#include "core/system/whole_files.hpp"
#include "fuzz/engine/entry.hpp"
#include "fuzz/engine/pacer.hpp"
#include "fuzz/finding/finding.hpp"
#include "fuzz/properties/properties.hpp"
#include "harness/generators/random.hpp"
#include "harness/generators/scripted.hpp"

namespace quartics::fuzz {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string scratch_file(const std::string& name) {
  return ::testing::TempDir() + "quartics-" + name + "-" + std::to_string(::getpid());
}

TEST(Targets, AreThoseOfTheTable) {
  std::istringstream table(bytes_in(QUARTICS_SOURCE_DIR "/fuzz/targets.tsv"));
  std::string line;
  std::getline(table, line);
  for (const Target& entry : targets()) {
    std::getline(table, line);
    EXPECT_THAT(line, StartsWith(std::string(entry.name) + "\t"));
    EXPECT_EQ(judge(entry, entry.decode({})).failure, std::nullopt) << entry.name;
  }
  EXPECT_FALSE(std::getline(table, line));
}

// The variable is read on the first call, so this needs a process of its own.
TEST(TargetsDeathTest, EndBetweenTwoInputsWhenTheirTurnIsOver) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const auto run = [] {
    ::setenv("QUARTICS_FUZZ_MILLISECONDS", "1", 1);
    while (true) fuzz_one("cells", nullptr, 0);
  };
  EXPECT_EXIT(run(), ::testing::ExitedWithCode(0), "");
}

TEST(Targets, OfVariedGridsKeepTheirGrids) {
  generators::Random random(1);
  std::uint64_t digest = 0;
  for (int k = 0; k < 400; ++k) {
    std::vector<std::uint8_t> bytes(k % 60);
    for (std::uint8_t& byte : bytes) byte = random.below(256);
    const Grid grid = generators::varied_grid(bytes, k % 2 == 0 ? Grid::max_cells : 1 + k % 40);
    digest += grid.rows();
    for (const Symbol cell : grid.cells()) digest = (digest ^ digest >> 29 ^ cell) * 0xbf58476d1ce4e5b9;
  }
  EXPECT_EQ(digest, 2808763198326010806U);
}

TEST(Pacers, ReportAnInputThatSleepsOrSpinsForEver) {
  for (const bool spins : {false, true}) {
    std::promise<void> reported;
    const std::future<void> report = reported.get_future();
    Pacer pacer([&] { reported.set_value(); }, 2);
    for (int quick = 0; quick < 1000; ++quick) pacer.paced([] {});
    pacer.paced([&] {
      while (report.wait_for(std::chrono::hours(spins ? 0 : 1)) != std::future_status::ready) {
      }
    });
    EXPECT_EQ(report.wait_for(std::chrono::hours(0)), std::future_status::ready);
  }
}

TEST(Tallies, AddCountsAndKeepTheGreatestPeak) {
  Tally one;
  one.count("branch a", 2);
  one.count("branch never", 0);
  one.peak("lemma b", 5);
  Tally both = one;
  both.add(one);
  both.peak("lemma b", 3);
  EXPECT_EQ(both.text(), "count\tbranch a\t4\npeak\tlemma b\t5\n");
}

TEST(Tallies, MarkOtherCountersForADoubledCountOrAHigherPeak) {
  const auto marks = [](int hits, int peak) {
    Tally tally;
    tally.count("lemma b", hits);
    tally.peak("lemma b", peak);
    std::vector<std::uint8_t> counters(256);
    tally.mark(counters);
    return counters;
  };
  EXPECT_EQ(marks(4, 20), marks(7, 20));
  EXPECT_NE(marks(4, 20), marks(8, 20));
  EXPECT_NE(marks(4, 20), marks(4, 21));
}

/// The optimal algorithm, with `spoil` applied to its list, against the others.
Target target_with_fault(const std::function<void(std::vector<Quartic>&)>& spoil) {
  std::vector<Algorithm> contenders = algorithms();
  contenders.push_back({"faulty", [spoil](const Grid& grid, const Options&) {
                          std::vector<Quartic> list = find_quartics(grid).quartics;
                          spoil(list);
                          return list;
                        }});
  return {"planted", generators::raw_grid, [contenders](const Specimen& specimen, Tally& seen) {
            check_agreement(std::get<Grid>(specimen), contenders, seen);
          }};
}

TEST(Findings, StartWithALineThatNamesTheFaultAndNoPosition) {
  const auto failure = [](const Target& faulty) { return judge(faulty, Grid(4, 4)).failure.value_or(""); };
  EXPECT_THAT(failure(target_with_fault([](auto& list) { list.pop_back(); })),
              StartsWith("faulty misses a quartic\n"));
  EXPECT_THAT(failure(target_with_fault([](auto& list) { list.push_back(list[0]); })),
              StartsWith("faulty invents a quartic\n"));
  const auto violate = [](auto&...) { throw LemmaViolation("statement 4.5 is violated at (1, 2)"); };
  EXPECT_THAT(failure(target_with_fault(violate)),
              ::testing::ContainsRegex("^faulty [^(]*4.5 is violated\n"));
  EXPECT_THAT(failure({"planted", generators::raw_grid, violate}), StartsWith("statement 4.5 is violated\n"));
}

TEST(Findings, ShrinkToASmallGrid) {
  const std::string path = scratch_file("grid");
  shrink_into(path, target_with_fault([](auto& list) { list.clear(); }), Grid(5, 7));
  EXPECT_EQ(bytes_in(path), "0 0\n0 0\n");
  std::filesystem::remove(path);
}

TEST(Findings, ShrinkToAShortFileEvenWhenTheyEndTheProcess) {
  const std::string path = scratch_file("file");
  const auto die_on_x = [](const Specimen& file, Tally&) {
    if (std::get<std::string>(file).find('x') != std::string::npos) std::raise(SIGUSR2);
  };
  shrink_into(path, {"planted", raw_file, die_on_x}, "a text, and more");
  EXPECT_EQ(bytes_in(path), "x");
  std::filesystem::remove(path);
}

TEST(Findings, AreWrittenAndRepeatedByTheProgram) {
  const std::string path = scratch_file("input");
  std::ostringstream out;
  write_file(path, "\1\1abba");
  EXPECT_EQ(run_finding({"shrink", "cells", path, path}, out), 0);
  EXPECT_EQ(bytes_in(path), "0 2\n2 0\n");
  EXPECT_EQ(run_finding({"repeat", "cells", path}, out), 0);
  EXPECT_EQ(run_finding({"repeat", "text", path}, out), 0);
  EXPECT_EQ(out.str(), "the property holds\nthe property holds\n");
  std::filesystem::remove(path);
  EXPECT_EQ(run_finding({"repeat", "text", path}, out), 2);
  EXPECT_EQ(run_finding({"repeat", "nothing", path}, out), 2);
  EXPECT_EQ(run_finding({}, out), 2);
  EXPECT_THAT(out.str(), ::testing::ContainsRegex("cannot read.*no fuzz target 'nothing'.*usage"));
}

TEST(EngineDeathTest, SavesItsTotalsWhenTheProcessEnds) {
  const std::string path = scratch_file("tally");
  const auto fuzz_twice = [&] {
    ::setenv("QUARTICS_FUZZ_TALLY", path.c_str(), 1);
    for (const std::uint8_t byte : {'7', 'x'}) fuzz_one("answer", &byte, 1);
    std::exit(0);
  };
  EXPECT_EXIT(fuzz_twice(), ::testing::ExitedWithCode(0), "");
  EXPECT_EQ(bytes_in(path),
            "count\ttotal accepted\t1\ncount\ttotal executions\t2\ncount\ttotal refused\t1\n");
  std::filesystem::remove(path);
}

}  // namespace
}  // namespace quartics::fuzz
