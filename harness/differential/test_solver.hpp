#pragma once

#include <limits>

#include "harness/differential/grid_source.hpp"
#include "harness/differential/solver.hpp"

namespace quartics::differential {

/// Compares the solver with the algorithms up to the first mismatch, and shrinks that. The solver is called
/// on this thread alone.
TestReport test_solver(const Source& source, const Solver& solver,
                       Seconds shrink_time = Seconds(std::numeric_limits<double>::infinity()));

}  // namespace quartics::differential
