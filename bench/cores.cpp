// What `quartics count` would gain from more cores than this machine has. The tasks of reading a grid and of
// counting its quartics are measured on one thread, and then replayed on simulated cores.
#include <algorithm>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "bench/replay.hpp"
#include "cli/io/read.hpp"
#include "core/grid.hpp"
#include "harness/generators/families.hpp"
#include "optimized/optimal.hpp"

namespace quartics::bench {
namespace {

struct Simulation {
  std::vector<std::string> families = {"noise", "ruler", "dust"};
  std::vector<int> cores = {2, 8, 32};
  int side = 2048;
  int repeats = 3;
};

void print_row(const std::string& family, const Simulation& simulation) {
  const std::string text = to_text(generators::generate(family, simulation.side, simulation.side, 1));
  std::vector<MeasuredTask> runs;
  while (std::ssize(runs) < simulation.repeats)
    runs.push_back(measured(
        [&] { optimized::find(io::read_bytes(text, family, {.threads = 0}).grid, {.count_only = true}); }));
  std::cout << "| " << family;
  for (const int cores : simulation.cores) {
    std::vector<double> gains;
    gains.reserve(runs.size());
    for (const MeasuredTask& run : runs)
      gains.push_back(Replay::seconds(run, 1) / Replay::seconds(run, cores));
    std::ranges::sort(gains);
    std::cout << " | " << gains[gains.size() / 2] << " (" << gains.front() << ')';
  }
  std::cout << " |" << std::endl;
}

void print_table(const Simulation& simulation) {
  std::cout << "Simulated speed-up over one core: the median of the runs, and the least.\n\n| family";
  for (const int cores : simulation.cores) std::cout << " | " << cores << " simulated cores";
  std::cout << " |\n|---";
  for (std::size_t k = 0; k < simulation.cores.size(); ++k) std::cout << "|--:";
  std::cout << "|\n" << std::fixed << std::setprecision(1);
  for (const std::string& family : simulation.families) print_row(family, simulation);
}

}  // namespace
}  // namespace quartics::bench

int main(int argc, char** argv) try {
  quartics::bench::Simulation simulation;
  CLI::App app("Replays the measured tasks of `quartics count` on simulated cores.", "scripts/bench --cores");
  app.option_defaults()->always_capture_default();
  app.add_option("--families", simulation.families, "Names from `quartics generate --list`");
  app.add_option("--counts", simulation.cores, "The numbers of cores")->check(CLI::Range(1, 1024));
  app.add_option("--side", simulation.side, "Of the grids")->check(CLI::Range(2, 16384));
  app.add_option("--repeats", simulation.repeats, "Measured runs of each grid")->check(CLI::Range(1, 99));
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  quartics::bench::print_table(simulation);
} catch (const std::exception& error) {
  std::cerr << "error: " << error.what() << '\n';
  return 2;
}
