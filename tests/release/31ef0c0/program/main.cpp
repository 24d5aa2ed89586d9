// Uses every name that release 31ef0c0 added to the public header. A later release must take this file as it
// is.
#include <array>
#include <cstdint>
#include <iostream>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <quartics/quartics.hpp>

namespace {

using quartics::Algorithm;
using quartics::Grid;
using quartics::Options;
using quartics::TestPlan;
using quartics::TestReport;

int failures = 0;

void expect(bool holds, const std::string& what) {
  if (!holds) std::cerr << "failed: " << what << '\n';
  failures += holds ? 0 : 1;
}

/// FNV-1a over the shape and the cells.
std::uint64_t checksum(const Grid& grid) {
  std::uint64_t hash = 0xcbf29ce484222325;
  const auto add = [&](std::uint64_t value) { hash = (hash ^ value) * 0x100000001b3; };
  add(grid.rows());
  add(grid.cols());
  for (const quartics::Symbol cell : grid.cells()) add(cell);
  return hash;
}

/// A right algorithm that notes the checksum of each grid that it is given.
Algorithm spy(std::set<std::uint64_t>& seen) {
  return {"spy", [&seen](const Grid& grid, const Options& options) {
            seen.insert(checksum(grid));
            return quartics::find_quartics(grid, options);
          }};
}

Algorithm blind() {
  return {"blind", [](const Grid&, const Options&) { return std::vector<quartics::Quartic>(); }};
}

void use_paper() {
  const Grid grid = Grid::from_rows({"ababcc", "ababcc", "bbaacc"});
  const Algorithm paper = quartics::algorithm("paper");
  expect(paper.name == "paper" && paper.find(grid, {}).quartics == quartics::find_quartics(grid).quartics,
         "the paper's algorithm");
  expect(paper.find(Grid(6, 6), {}).thick == 1, "a thick quartic by the paper's algorithm");
}

void use_suite() {
  const TestPlan whole = TestPlan::suite();
  expect(whole.family == "suite" && whole.size == Grid::max_cells && TestPlan::suite(8).size == 8,
         "the plan of the suite");

  // A later release may give more grids.
  constexpr std::array<std::uint64_t, 15> released = {
      0x6b39fc8d5437bb0,  0x32efafe1396d319d, 0x3d1dc8268f61de30, 0x44de01c380cbcdea, 0x5db327a756fefa43,
      0x7349bd0fad856755, 0x8471539045518e6c, 0xaa6f8bb5001fd275, 0xac1001ce8fcca0e2, 0xbd87cf89bc2feaa9,
      0xbe7dc077516854ba, 0xc1ab30e359beaeaa, 0xce5a140dd70e190d, 0xd0a6fd18672a1435, 0xe09a0dd0a1732c59};
  std::set<std::uint64_t> seen;
  expect(quartics::test_algorithm(spy(seen), TestPlan::suite(8)).passed, "a right algorithm on the suite");
  for (const std::uint64_t grid : released)
    expect(seen.contains(grid), "the suite's grid " + std::to_string(grid));

  const TestReport failed = quartics::test_algorithm(blind(), TestPlan::suite(8));
  expect(!failed.passed && failed.counterexample == std::optional(Grid(2, 2)),
         "a wrong algorithm on the suite");
}

struct FuzzedGrid {
  std::vector<std::uint8_t> input;
  /// Or else the default.
  std::optional<int> longest_side;
  std::uint64_t checksum;
};

void use_fuzzer() {
  const std::vector<FuzzedGrid> released = {
      {{}, std::nullopt, 0xd4197078b3cb564e},
      {{159}, std::nullopt, 0xbf71ab1f92da8324},
      {{57, 216, 100, 65}, std::nullopt, 0xa09a886887ebaacf},
      {{153, 192, 229, 189, 188, 251, 200, 91}, std::nullopt, 0x19b6c15a663d6646},
      {{206, 145, 203}, 1, 0xd0a6fd18672a1435},
      {{222, 31, 193, 176, 241}, 3, 0xcf3ce9d0979a8c54},
      {{48, 67, 109, 215, 105, 189}, 7, 0x575b6a06c853232c},
      {{158, 140, 235, 166, 125, 29, 236}, 20, 0x7c36f3188a40444c},
      {{39, 177, 176, 135, 239, 226, 108, 7}, 64, 0x3643523720399768},
      {{255, 13, 33, 215, 219, 11, 51, 119}, 120, 0xa39ca149d9293703},
      {{119, 56, 165, 198, 116, 211, 127, 241}, 1000, 0x7040f34ae22934ab},
      {{54, 234, 193, 63, 85, 50, 35, 166}, std::nullopt, 0x6bb8a05327f5feb1},
      {{56, 65, 70, 13, 106, 161, 230}, std::nullopt, 0x363f1abe5e9909a7},
  };
  for (const FuzzedGrid& each : released) {
    std::set<std::uint64_t> seen;
    const TestReport report = each.longest_side
                                  ? quartics::fuzz_algorithm(spy(seen), each.input, *each.longest_side)
                                  : quartics::fuzz_algorithm(spy(seen), each.input);
    expect(report.passed && !report.counterexample && seen == std::set{each.checksum},
           "the fuzzer's grid " + std::to_string(each.checksum));
  }

  const TestReport failed = quartics::fuzz_algorithm(blind(), released.back().input);
  expect(!failed.passed && failed.counterexample && !failed.text.empty(), "a wrong algorithm under a fuzzer");
  try {
    quartics::fuzz_algorithm(blind(), {}, 0);
    expect(false, "a longest side of 0 is refused");
  } catch (const quartics::Error& error) {
    expect(*error.what() != '\0', "the cause of a refusal");
  }
}

}  // namespace

int main() try {
  use_paper();
  use_suite();
  use_fuzzer();
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "failed: " << error.what() << '\n';
  return 1;
}
