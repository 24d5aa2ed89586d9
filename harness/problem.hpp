// The two things that are found in a grid, and the table of the algorithms for 2D runs.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <quartics/quartics.hpp>

namespace quartics {

enum class Problem { quartics, runs };

/// "1 quartic", "2 runs".
std::string counted_in_words(std::uint64_t count, Problem problem);

/// The answer to the problem: distinct quartics or 2D runs, on this thread.
std::uint64_t count_of(Problem problem, const Grid& grid);

struct RunsAlgorithm {
  std::string_view name;
  std::vector<Run2D> (*find)(const Grid&);
  /// As in Algorithm; may be null.
  bool (*affords)(const Grid&);
};

/// The algorithm of this name. Those that find no runs of their own leave them to `crrwz`.
RunsAlgorithm runs_algorithm(std::string_view name);

/// The longest side up to which two algorithms afford the runs of every grid.
int longest_side_for_comparing_runs();

/// The algorithms that the tester compares, the simplest first. It takes a 2D run as a Quartic with the run's
/// periods for a root, and counts it as thin.
std::vector<Algorithm> algorithms_for(Problem problem);

}  // namespace quartics
