// Single steps of the optimal algorithm, on one thread. Each is timed on what the steps before it produce.
#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

#include "cli/io/read.hpp"
#include "core/grid.hpp"
#include "harness/generators/families.hpp"
#include "optimized/distinct/powers.hpp"
#include "optimized/thick/white_rectangles.hpp"
#include "optimized/thin/thin_quartics.hpp"

namespace quartics::optimized {
namespace {

using benchmark::State;

/// Times `step(work)`, with the release of its result, and reports its tally for each cell.
template <class Step>
void measure(State& state, const Grid& grid, Step step) {
  Work work;
  for ([[maybe_unused]] const auto turn : state) benchmark::DoNotOptimize(step(work));
  const std::int64_t cells = state.iterations() * std::ssize(grid.cells());
  state.counters["cells"] = {static_cast<double>(cells), benchmark::Counter::kIsRate};
  state.counters["steps/cell"] = static_cast<double>(work.steps) / cells;
}

/// The inputs of the later steps.
struct Prepared {
  explicit Prepared(const Grid& cells) : grid(cells), across(grid, work), down(transposed(grid), work) {}

  std::vector<Pillars> thin(Work& tally) const {
    return thin_pillars(grid, across, down, Pass::upright, tally);
  }
  std::vector<RootName> names(const std::vector<Pillars>& segments, Work& tally) const {
    return name_roots(
        grid, across, segments.size(), [&](int k) { return segments[k].root; }, tally);
  }
  std::vector<WhiteSegment> white() { return white_cells(across, down, work); }

  const Grid& grid;
  Work work;
  Strips across;
  Strips down;
};

void time_reading(State& state, const Grid& grid) {
  const std::string text = to_text(grid);
  measure(state, grid, [&](Work&) { return io::read_bytes(text, "grid"); });
}

void time_transposing(State& state, const Grid& grid) {
  measure(state, grid, [&](Work&) { return transposed(grid); });
}

void time_strips(State& state, const Grid& grid) {
  measure(state, grid, [&](Work& work) { return Strips(grid, work); });
}

void time_thin_pillars(State& state, const Grid& grid) {
  const Prepared input(grid);
  measure(state, grid, [&](Work& work) { return input.thin(work); });
}

void time_white_cells(State& state, const Grid& grid) {
  const Prepared input(grid);
  measure(state, grid, [&](Work& work) { return white_cells(input.across, input.down, work); });
}

void time_white_rectangles(State& state, const Grid& grid) {
  const std::vector<WhiteSegment> segments = Prepared(grid).white();
  measure(state, grid,
          [&](Work& work) { return white_rectangles(segments, grid.cols(), Pass::upright, work); });
}

void time_name_roots(State& state, const Grid& grid) {
  Prepared input(grid);
  const std::vector<Pillars> segments = input.thin(input.work);
  measure(state, grid, [&](Work& work) { return input.names(segments, work); });
}

void time_distinct_thin(State& state, const Grid& grid) {
  Prepared input(grid);
  const std::vector<Pillars> segments = input.thin(input.work);
  const std::vector<RootName> names = input.names(segments, input.work);
  measure(state, grid,
          [&](Work& work) { return distinct_thin(segments, names, Pass::upright, nullptr, work); });
}

struct Timer {
  const char* step;
  void (*run)(State&, const Grid&);
};

constexpr auto timers = std::to_array<Timer>({
    {"read", time_reading},
    {"transposed", time_transposing},
    {"Strips", time_strips},
    {"thin_pillars", time_thin_pillars},
    {"white_cells", time_white_cells},
    {"white_rectangles", time_white_rectangles},
    {"name_roots", time_name_roots},
    {"distinct_thin", time_distinct_thin},
});

/// Benchmarks are named STEP/FAMILY/DAMAGE/SIDE.
bool register_benchmarks() {
  for (const Timer& timer : timers) {
    for (const std::string family : {"noise", "dots", "fibonacci", "sixth-powers", "ruler"}) {
      for (const auto damage : {generators::Damage::none, generators::Damage::mixed}) {
        const auto run = [timer, family, damage](State& state) {
          const int side = static_cast<int>(state.range());
          timer.run(state, generators::generate(family, side, side, 1, damage));
        };
        const std::string name = timer.step + ("/" + family + "/").append(name_of(damage));
        benchmark::RegisterBenchmark(name.c_str(), run)->Arg(256)->Arg(1024)->Unit(benchmark::kMillisecond);
      }
    }
  }
  return true;
}

[[maybe_unused]] const bool registered = register_benchmarks();

}  // namespace
}  // namespace quartics::optimized
