// Searches for the grids that cost the optimal algorithm most. It changes textures at a small size, keeps
// what raises the cost, and then measures its best finds at a large size.
#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <map>
#include <new>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>
#include <malloc.h>

#include "core/grid.hpp"
#include "core/system/whole_files.hpp"
#include "harness/search/climb.hpp"
#include "harness/search/neighbours.hpp"
#include "optimized/optimal.hpp"

namespace {

std::size_t heap_bytes = 0;
std::size_t peak_heap_bytes = 0;

}  // namespace

void* operator new(std::size_t bytes) {
  void* const block = std::malloc(std::max<std::size_t>(bytes, 1));
  if (block == nullptr) throw std::bad_alloc();
  peak_heap_bytes = std::max(peak_heap_bytes, heap_bytes += malloc_usable_size(block));
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  heap_bytes -= malloc_usable_size(block);
  std::free(block);
}

void operator delete(void* block, std::size_t) noexcept { operator delete(block); }

namespace quartics {
namespace {

using Script = search::TextureScript;
/// Steps and the stages are for each cell and each bit of n, time in nanoseconds a cell, and bytes for each
/// cell.
using Costs = std::map<std::string, double>;

struct Attack {
  std::vector<std::string> goals = {"steps", "time", "bytes"};
  int side = 256;
  int large_side = 2048;
  int rows = 0;
  int rounds = 3000;
  int climbs = 6;
  std::uint64_t seed = 1;
  bool list = false;
  std::string folder;
};

Grid grid_of(const Script& script, int side, const Attack& attack) {
  const int rows = attack.rows > 0 ? attack.rows : side;
  return script.grid(rows, static_cast<int>(std::int64_t{side} * side / rows));
}

Costs costs_of(const Script& script, int side, const Attack& attack) {
  const Grid grid = grid_of(script, side, attack);
  const auto cells = static_cast<double>(grid.cells().size());
  const auto unit = static_cast<double>(optimized::cells_log_n(grid.rows(), grid.cols()));
  const std::size_t before = (peak_heap_bytes = heap_bytes) - grid.cells().size_bytes();
  const std::clock_t start = std::clock();
  optimized::StageSteps stages;
  const Result result = optimized::find_tuned(grid, {.threads = 1, .count_only = !attack.list}, {}, &stages);
  Costs costs{{"steps", result.steps / unit},
              {"time", 1e9 * (std::clock() - start) / CLOCKS_PER_SEC / cells},
              {"bytes", (peak_heap_bytes - before) / cells}};
  for (const auto& [stage, steps] : stages) costs[std::string(stage)] = steps / unit;
  return costs;
}

/// The best of some fresh scripts, and then of changes to a few bytes at a time.
Script climb(const std::string& goal, const Attack& attack, generators::Random& random) {
  const std::uint64_t rounds = attack.rounds / attack.climbs;
  const search::Landscape<Script, double> land{
      .fresh =
          [&](std::uint64_t age) { return age <= rounds / 5 ? std::optional(Script(random)) : std::nullopt; },
      .neighbour = [&](const Script& script) { return script.mutated(random); },
      .score = [&](const Script& script) { return costs_of(script, attack.side, attack).at(goal); }};
  return search::climb(land, {.rounds = rounds}, [](const auto&) { return true; }).state;
}

void run(const Attack& attack) {
  generators::Random random(attack.seed);
  std::cout.precision(3);
  std::cout << "goal\tsmall\tlarge\tsteps\ttime\tbytes\ttexture\n";
  for (const std::string& goal : attack.goals) {
    for (int k = 0; k < attack.climbs; ++k) {
      const Script best = climb(goal, attack, random);
      const Costs large = costs_of(best, attack.large_side, attack);
      std::cout << goal << '\t' << costs_of(best, attack.side, attack).at(goal);
      for (const std::string& cost : std::vector<std::string>{goal, "steps", "time", "bytes"})
        std::cout << '\t' << large.at(cost);
      std::cout << '\t' << to_text(best.texture()) << std::endl;
      if (attack.folder.empty()) continue;
      write_file(attack.folder + '/' + goal + '-' + std::to_string(k + 1) + ".txt",
                 to_text(grid_of(best, attack.large_side, attack)));
    }
  }
}

}  // namespace
}  // namespace quartics

int main(int argc, char** argv) try {
  quartics::Attack attack;
  CLI::App app(
      "Searches for the grids that cost the optimal algorithm most, and prints a row for each climb.",
      "scripts/bench --attack");
  app.option_defaults()->always_capture_default();
  app.add_option("--goals", attack.goals, "What to raise; the last four are the stages of the steps")
      ->check(CLI::IsMember({"steps", "time", "bytes", "runs", "thick", "thin", "equal"}));
  app.add_option("--side", attack.side, "Of the grids of the search")->check(CLI::Range(2, 16384));
  app.add_option("--large-side", attack.large_side, "At which each find is measured again")
      ->check(CLI::Range(2, 16384));
  app.add_option("--rows", attack.rows, "Makes the grids this tall, with the same number of cells")
      ->check(CLI::Range(2, 1 << 20));
  app.add_option("--rounds", attack.rounds, "Textures tried for each goal")->check(CLI::PositiveNumber);
  app.add_option("--climbs", attack.climbs, "Fresh starts that share those rounds")
      ->check(CLI::PositiveNumber);
  app.add_option("--seed", attack.seed, "Picks the search");
  app.add_flag("--list", attack.list, "Measures the list of quartics, and not their count");
  app.add_option("--save", attack.folder, "Writes each find at the large size into this folder")
      ->check(CLI::ExistingDirectory);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  quartics::run(attack);
} catch (const std::exception& error) {
  std::cerr << "error: " << error.what() << '\n';
  return 2;
}
