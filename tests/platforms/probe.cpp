// Prints what must be the same on every platform: a digest of generated grids, their counts, and how solvers
// end.
#include <iostream>

#include <quartics/quartics.hpp>

#include "core/grid.hpp"
#include "core/parallel.hpp"
#include "harness/differential/process.hpp"
#include "harness/generators/families.hpp"
#include "harness/generators/suite.hpp"

namespace {

using namespace quartics;

class Totals {
 public:
  /// The algorithms run on small grids alone, since the probe may be emulated.
  void add(const Grid& grid) {
    for (const unsigned char byte : to_text(grid)) digest_ = (digest_ ^ byte) * 0x100000001b3;
    if (grid.cells().size() > 2000) return;
    const Result result = find_quartics(grid, {.threads = 2});
    quartics_ += result.quartics.size();
    for (const char* name : {"oracle", "crrwz", "paper"}) {
      if (grid.cells().size() <= 400 && algorithm(name).find(grid, {}).quartics != result.quartics)
        ++disagreements_;
    }
  }

  void print(std::string_view name) const {
    std::cout << name << ": bytes " << digest_ << ", quartics " << quartics_ << ", disagreements "
              << disagreements_ << '\n';
  }

 private:
  std::uint64_t digest_ = 0xcbf29ce484222325;
  std::uint64_t quartics_ = 0;
  int disagreements_ = 0;
};

void print_generated() {
  for (const generators::Family& family : generators::families()) {
    Totals totals;
    for (int seed = 1; seed <= 5; ++seed) {
      const auto damage = seed == 5 ? generators::Damage::none : generators::damages[seed - 1];
      for (const int side : {18, 40, 150})
        totals.add(generators::generate(family.name, side, side + seed, seed, damage));
    }
    totals.print(family.name);
  }
  Totals totals;
  for (const generators::Recipe& recipe : generators::suite().first(911)) totals.add(recipe.grid());
  totals.print("suite");
  const Grid large = generators::generate("fibonacci", 800, 800, 1, generators::Damage::diagonal);
  std::cout << "large: " << find_quartics(large, {.threads = 2}).quartics.size() << '\n';
}

/// Side by side, so that a descriptor that leaked into another solver would keep an output open.
void print_solvers() {
  const std::vector<std::string> commands = {"cat", "tail -n 1; exit 3", "kill -s KILL $$", "exec sleep 600"};
  std::vector<differential::Execution> ends(commands.size());
  run_in_threads(static_cast<int>(ends.size()), 4, [&](int k) {
    ends[k] = differential::execute(commands[k], "first\nlast\n", Seconds(k == 3 ? 0.2 : 60), 100);
  });
  for (const differential::Execution& end : ends)
    std::cout << "solver: end " << static_cast<int>(end.end) << ", code " << end.code << ", bytes "
              << end.output.size() << '\n';
}

}  // namespace

int main() try {
  print_generated();
  print_solvers();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
