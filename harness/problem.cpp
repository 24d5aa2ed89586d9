#include "harness/problem.hpp"

#include <array>

#include "oracle/oracle.hpp"
#include "reference/crrwz/runs_2d.hpp"

namespace quartics {
namespace {

constexpr std::array<RunsAlgorithm, 2> runs_table = {
    {{"oracle", oracle::runs_2d, oracle::affords_runs}, {"crrwz", crrwz::runs_2d, nullptr}}};

/// Keeps the order of the list, so that it is compared too.
Result as_result(const std::vector<Run2D>& runs) {
  Result result;
  for (const auto& [row, col, height, width, down, across] : runs)
    result.quartics.push_back({row, col, height, width, down, across});
  result.thin = runs.size();
  return result;
}

}  // namespace

std::string counted_in_words(std::uint64_t count, Problem problem) {
  return std::to_string(count) + (problem == Problem::runs ? " run" : " quartic") + (count == 1 ? "" : "s");
}

std::uint64_t count_of(Problem problem, const Grid& grid) {
  return problem == Problem::runs ? find_runs(grid).size()
                                  : find_quartics(grid, {.threads = 1, .count_only = true}).distinct();
}

RunsAlgorithm runs_algorithm(std::string_view name) {
  for (const RunsAlgorithm& entry : runs_table) {
    if (entry.name == name) return entry;
  }
  return runs_table.back();
}

int longest_side_for_comparing_runs() { return oracle::longest_square_for_runs; }

std::vector<Algorithm> algorithms_for(Problem problem) {
  if (problem == Problem::quartics) return algorithms();
  std::vector<Algorithm> table;
  table.reserve(runs_table.size());
  for (const RunsAlgorithm& entry : runs_table) {
    const auto find = [entry](const Grid& grid, const Options&) { return as_result(entry.find(grid)); };
    table.push_back({std::string(entry.name), find, entry.affords});
  }
  return table;
}

std::vector<Run2D> find_runs(const Grid& grid) { return crrwz::runs_2d(grid); }

}  // namespace quartics
