#include "fuzz/targets.hpp"

#include <exception>
#include <vector>

#include "core/lemma.hpp"
#include "fuzz/properties/properties.hpp"
#include "harness/generators/scripted.hpp"

namespace quartics::fuzz {
namespace {

template <class Kind>
Target target_of(std::string_view name, Kind (*decode)(Bytes), void (*check)(const Kind&, Tally&)) {
  return {name, decode,
          [check](const Specimen& specimen, Tally& seen) { check(std::get<Kind>(specimen), seen); }};
}

template <int Side>
Grid recipe_within(Bytes bytes) {
  return generators::recipe_grid(bytes, Side);
}

void check_all_algorithms(const Grid& grid, Tally& seen) { check_agreement(grid, algorithms(), seen); }

Grid any_varied_grid(Bytes bytes) { return generators::varied_grid(bytes, Grid::max_cells); }

void check_with_paper(const Grid& grid, Tally& seen) {
  std::vector<Algorithm> contenders = algorithms();
  contenders.push_back(algorithm("paper"));
  check_agreement(grid, std::move(contenders), seen);
}

void tally_probes(Tally& seen) {
  for (const Probe* probe : probes()) {
    const std::string name =
        (probe->kind() == Probe::Kind::branch ? "branch " : "lemma ") + std::string(probe->id());
    seen.count(name, probe->hits());
    seen.peak(name, probe->peak());
  }
}

}  // namespace

std::span<const Target> targets() {
  static const std::vector<Target> table = {
      target_of("varied", any_varied_grid, check_with_paper),
      target_of("cells", generators::raw_grid, check_all_algorithms),
      target_of("recipe", recipe_within<96>, check_all_algorithms),
      target_of("antichain", generators::antichain_grid, check_all_algorithms),
      target_of("damaged", generators::damaged_grid, check_all_algorithms),
      target_of("steps", recipe_within<72>, check_steps),
      target_of("audit", recipe_within<36>, check_statements),
      target_of("runs", any_varied_grid, check_runs),
      target_of("text", raw_file, check_text),
      target_of("array", array_file, check_array),
      target_of("notation", notation_file, check_notations),
      target_of("png", png_file, check_image),
      target_of("pnm", pnm_file, check_image),
      target_of("npy", npy_file, check_image),
      target_of("answer", raw_file, check_answer),
  };
  return table;
}

const Target& target(std::string_view name) {
  for (const Target& entry : targets()) {
    if (entry.name == name) return entry;
  }
  std::string message = "there is no fuzz target '" + std::string(name) + "'; choose from";
  for (const Target& entry : targets()) message.append(" ").append(entry.name);
  throw Error(message);
}

Outcome judge(const Target& target, const Specimen& specimen) {
  for (Probe* probe : probes()) probe->reset();
  Outcome outcome;
  outcome.seen.count("total executions");
  try {
    target.check(specimen, outcome.seen);
  } catch (const Failure& failure) {
    outcome.failure = failure.what();
  } catch (const std::exception& error) {
    outcome.failure = gist_of(error.what()) + "\n" + error.what();
  }
  tally_probes(outcome.seen);
  return outcome;
}

}  // namespace quartics::fuzz
